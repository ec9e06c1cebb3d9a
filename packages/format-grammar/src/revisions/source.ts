import { lineAt, parse, RcsString, revive, type Delta, type RcsFile } from '../index.js';

/** What a history was parsed from. */
export interface HistorySource {
  /** The line of the RCS file that holds one of the model's offsets. */
  lineAt(offset: number): number;
  /**
   * A revision's stored text in pieces, if that takes less memory than `delta.text`. Each piece is valid until the next
   * is asked for. With `wholeLines`, none ends within a line.
   */
  piecesOf?(delta: Delta, wholeLines: boolean): Iterable<Uint8Array> | undefined;
}

export function sourceInMemory(bytes: Uint8Array): HistorySource {
  return { lineAt: (offset) => lineAt(bytes, offset) };
}

/** Parses bytes, and revives a model that has been through JSON or `structuredClone`. */
export function modelOf(input: RcsFile | Uint8Array | ArrayBuffer): { file: RcsFile; source?: HistorySource } {
  const bytes = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  if (ArrayBuffer.isView(bytes)) return { file: parse(bytes), source: sourceInMemory(bytes) };
  const isWhole =
    bytes?.description instanceof RcsString &&
    bytes.head !== null &&
    bytes.deltas.every(({ text, next }) => text instanceof RcsString && next !== null);
  return { file: isWhole ? bytes : revive(bytes) };
}
