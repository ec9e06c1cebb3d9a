// The fast path for a large file: the head's text stays on disk until something asks for it.
import { FormatError, lineAt, parse, RcsString, type RcsFile } from '@commav/format-grammar';
import type { HistorySource } from '@commav/format-grammar/revisions/internal';
import type { LongText } from '../files/long-text.js';

export interface Parsed {
  file: RcsFile;
  source: HistorySource;
}

/**
 * Parses all but the long text, and returns the same model as parsing the whole file would. Returns undefined if the
 * text is not the head's, or if the file is damaged or has been through an editor. The caller then reads it whole.
 */
export function parseAroundHead(text: LongText): Parsed | undefined {
  const outline = text.readOutline();
  if (!outline) return undefined;
  let file: RcsFile;
  try {
    file = parse(outline);
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
  const head = file.deltas.find((delta) => delta.text.offset === text.start);
  if (!head || head.number !== file.head || file.quirks) return undefined;

  let whole: RcsString | undefined;
  Object.defineProperty(head, 'text', { get: () => (whole ??= RcsString.from(text.readWhole())) });
  const source: HistorySource = {
    lineAt: (offset) => lineAt(outline, offset) + (offset > text.start ? text.newlineCount : 0),
    piecesOf: (delta, wholeLines) => (delta === head ? text.pieces(wholeLines) : undefined),
  };
  return { file, source };
}
