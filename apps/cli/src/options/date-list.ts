import type { DateCondition } from '@commav/commands';
import { DateError } from '@commav/datetime';
import { splitList } from './shared-rows.js';

type ReadDate = (text: string) => Date;

function parseItem(item: string, readDate: ReadDate): DateCondition {
  const [, left = '', sign, equals, right = ''] = /^([^<>]*)(?:([<>])(=?)(.*))?$/s.exec(item)!;
  if (!sign) return { latestAt: readDate(left.trim()) };
  const [first, second] = [left.trim(), right.trim()].map((text) => (text ? readDate(text) : undefined));
  return { after: sign === '<' ? first : second, before: sign === '<' ? second : first, inclusive: equals === '=' };
}

/** Dates may hold commas and spaces, so those split only a piece that is not one item. */
function parsePiece(piece: string, readDate: ReadDate, delimiters: RegExp[]): DateCondition[] {
  try {
    return [parseItem(piece, readDate)];
  } catch (error) {
    const [delimiter, ...weaker] = delimiters;
    if (!(error instanceof DateError) || !delimiter) throw error;
    try {
      const parts = splitList(piece, delimiter).filter((part) => part.trim());
      if (parts.length === 0) throw error;
      return parts.flatMap((part) => parsePiece(part, readDate, weaker));
    } catch {
      throw error;
    }
  }
}

/** Reads the list of `rlog -d`, such as `2020-01-01<2020-06-01; >=2021-01-01`. */
export function parseDateList(list: string, readDate: ReadDate): DateCondition[] {
  const pieces = splitList(list, /;/).filter((piece) => piece.trim());
  // Blanks part two items only before a full date: a mistyped `Feb 30 2020` must not pass as three.
  return pieces.flatMap((piece) =>
    parsePiece(piece, readDate, [/,(?=\s*[<>=]*\s*\d{4}[-/])|(?<=[<>=]),/, /(?<![<>=\s])\s+(?=[<>=]*\d{4}[-/])/, /,/]),
  );
}
