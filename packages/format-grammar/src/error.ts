/**
 * What is wrong: the grammar, the set of revision texts, or a model that cannot be written. Only the entry
 * `revisions` gives the last four codes. Later releases may add more.
 */
export type FormatErrorCode =
  | 'syntax'
  | 'truncated'
  | 'too-large'
  | 'duplicate-revision'
  | 'duplicate-text'
  | 'missing-text'
  | 'stray-text'
  | 'invalid-value'
  | 'no-such-revision'
  | 'damaged'
  | 'unsupported'
  | 'verification-failed';

/** A `,v` file that cannot be read, a revision that cannot be found or rebuilt, or a model that cannot be written. */
export class FormatError extends Error {
  /** Always `FormatError`. */
  override readonly name = 'FormatError';

  constructor(
    /** The kind of fault. */
    readonly code: FormatErrorCode,
    /** The cause, without the line. */
    readonly reason: string,
    /** The line of the input, from 1. Undefined when writing. */
    readonly line?: number,
  ) {
    super(line === undefined ? reason : `line ${line}: ${reason}`);
  }
}

/** The line, from 1, that holds a byte offset such as {@link Delta.offset}. */
export function lineAt(bytes: Uint8Array, offset: number): number {
  let line = 1;
  for (let end = bytes.indexOf(10); end >= 0 && end < offset; end = bytes.indexOf(10, end + 1)) line++;
  return line;
}
