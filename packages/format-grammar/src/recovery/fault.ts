import { FormatError, type FormatErrorCode } from '../error.js';

/** One fault in a file, and what {@link recover} made of it. */
export interface Fault {
  /** The cause and the line. */
  error: FormatError;
  /** The part that it lies in. `junk` belongs to none. */
  part: 'header' | 'node' | 'description' | 'log' | 'text' | 'junk';
  /** The revision whose node, log or text that is, if it is known. */
  revision?: string | undefined;
  /** What was done about it, such as `left out that field`. */
  remedy: string;
  /** Whether something was left out, or taken on trust. */
  isLossy: boolean;
}

/** A fault that is placed by its offset, since finding a line costs a pass over the file. */
export interface Finding extends Omit<Fault, 'error'> {
  reason: string;
  offset: number;
  code?: FormatErrorCode;
}

export function attempt<T>(read: () => T): T | FormatError {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}

/** Gives all their lines in one pass. */
export function toFaults(bytes: Uint8Array, findings: Finding[]): Fault[] {
  let line = 1;
  let lineEnd = bytes.indexOf(10);
  return findings
    .toSorted((a, b) => a.offset - b.offset)
    .map(({ reason, offset, code = 'syntax', ...rest }) => {
      for (; lineEnd >= 0 && lineEnd < offset; lineEnd = bytes.indexOf(10, lineEnd + 1)) line++;
      return { ...rest, error: new FormatError(code, reason, line) };
    });
}
