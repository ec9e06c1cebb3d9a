import { lineAt, type Delta } from '@commav/format-grammar';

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
