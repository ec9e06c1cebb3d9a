import { COLON, DOLLAR, NEWLINE } from './bytes.js';

export const KEYWORDS = [
  'Author',
  'Date',
  'Header',
  'Id',
  'Locker',
  'Log',
  'Name',
  'RCSfile',
  'Revision',
  'Source',
  'State',
] as const;

export type Keyword = (typeof KEYWORDS)[number];

export interface Occurrence {
  keyword: Keyword;
  /** The opening `$`. */
  start: number;
  /** Just past the closing `$`; -1 if the line ends first. */
  end: number;
}

function keywordAt(text: Uint8Array, position: number): Keyword | undefined {
  const first = text[position];
  if (first === undefined || first < 0x41 || first > 0x53) return undefined;
  return KEYWORDS.find((keyword) => {
    const after = text[position + keyword.length];
    if (after !== DOLLAR && after !== COLON) return false;
    for (let index = 0; index < keyword.length; index++) {
      if (text[position + index] !== keyword.charCodeAt(index)) return false;
    }
    return true;
  });
}

/** The next `$Keyword$` or `$Keyword:` at or after `from`, closed or not. */
export function findOpening(text: Uint8Array, from: number): Occurrence | undefined {
  for (let start = text.indexOf(DOLLAR, from); start >= 0; start = text.indexOf(DOLLAR, start + 1)) {
    const keyword = keywordAt(text, start + 1);
    if (!keyword) continue;
    let close = start + 1 + keyword.length;
    while (close < text.length && text[close] !== DOLLAR && text[close] !== NEWLINE) close++;
    return { keyword, start, end: text[close] === DOLLAR ? close + 1 : -1 };
  }
  return undefined;
}

/** The next complete keyword string. One that is never closed is ordinary text. */
export function findKeyword(text: Uint8Array, from: number): Occurrence | undefined {
  let found = findOpening(text, from);
  while (found && found.end < 0) found = findOpening(text, found.start + 1);
  return found;
}
