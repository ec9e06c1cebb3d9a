import { isBlank } from './bytes.js';
import { findOpening, type Keyword } from './find.js';

/** A keyword string whose value cannot be read back. */
export class KeywordError extends Error {
  /** Always `KeywordError`. */
  override readonly name = 'KeywordError';
  /** The kind of fault. */
  readonly code = 'bad-keyword';
}

/** What the keywords of a working file say. Where several say it, the last counts. */
export interface ReadValues {
  /** From `$Revision`, `$Id` or `$Header`. */
  revision?: string;
  /** From `$Date`, `$Id` or `$Header`, as shown there; a two-digit year is made 19xx. */
  date?: string;
  /** From `$Author`, `$Id` or `$Header`. */
  author?: Uint8Array;
  /** From `$State`, `$Id` or `$Header`. */
  state?: Uint8Array;
  /** From `$Name`. */
  name?: Uint8Array;
}

type Word = 'revision' | 'day' | 'time' | 'author' | 'state' | 'name' | 'other';

const HEADER: [Word[], Word[]] = [
  ['other', 'revision', 'day', 'time', 'author', 'state'],
  ['other', 'other'],
];

/** The words that each keyword must have, and those that may follow. */
const LAYOUTS: Record<Keyword, [Word[], Word[]]> = {
  Author: [['author'], []],
  Date: [['day', 'time'], []],
  Header: HEADER,
  Id: HEADER,
  Locker: [[], ['other']],
  Log: [[], ['other']],
  Name: [[], ['name']],
  RCSfile: [[], ['other']],
  Revision: [['revision'], []],
  Source: [[], ['other']],
  State: [['state'], []],
};

function splitWords(value: Uint8Array, most: number): Uint8Array[] {
  const words: Uint8Array[] = [];
  for (let start = 0, end = 0; end < value.length && words.length <= most; end++) {
    if (!isBlank(value[end])) continue;
    if (end > start) words.push(value.subarray(start, end));
    start = end + 1;
  }
  return words;
}

function store(values: ReadValues, kind: Word, word: Uint8Array): void {
  const text = String.fromCharCode(...word.subarray(0, 4096));
  if (kind === 'revision') {
    if (!/^\d+\.\d+(?:\.\d+\.\d+)*$/.test(text)) throw new KeywordError(`${text} is not a revision number`);
    values.revision = text;
  } else if (kind === 'day') {
    values.date = /^\d\d\D/.test(text) ? `19${text}` : text;
  } else if (kind === 'time') {
    values.date += ` ${text}`;
  } else if (kind !== 'other') {
    values[kind] = word;
  }
}

/**
 * Reads a revision's particulars back from its expanded keywords, as `ci -k` and the revision `$` need.
 *
 * @throws {@link KeywordError}
 */
export function readKeywords(text: Uint8Array): ReadValues {
  const values: ReadValues = {};
  for (let found = findOpening(text, 0); found; found = findOpening(text, Math.max(found.end, found.start + 1))) {
    const valueStart = found.start + found.keyword.length + 2;
    if (found.end === valueStart || !isBlank(text[valueStart])) continue;
    const [required, optional] = LAYOUTS[found.keyword];
    const kinds = [...required, ...optional];
    const words = found.end < 0 ? [] : splitWords(text.subarray(valueStart, found.end), kinds.length);
    if (found.end < 0 || words.length < required.length) throw new KeywordError('badly terminated keyword value');
    if (words.length > kinds.length) throw new KeywordError('closing $ missing on keyword');
    if (!isBlank(text[found.end - 2])) throw new KeywordError('badly terminated keyword value');
    words.forEach((word, index) => store(values, kinds[index]!, word));
  }
  return values;
}
