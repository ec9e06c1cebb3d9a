import { EARLY_PHRASE, EXTENSION } from './dialects.js';
import type { Delta, ExtraPhrase, RcsFile } from './model.js';
import { readPhrase } from './phrases.js';
import { AT, RcsString } from './rcs-string.js';
import { COLON, SEMICOLON, type Scanner } from './scanner.js';
import { decodeText } from './text.js';
import { readSymbolsFast } from './symbols-fast-path.js';

/** Stands in for a value that has not been read. */
export const UNREAD = RcsString.from(new Uint8Array());

/** For each keyword, what reads the value after it, up to the semicolon. */
export type FieldReaders<T> = Record<string, (scanner: Scanner) => Partial<T>>;

function required(scanner: Scanner, what: string, value: string): string {
  if (value === '') throw scanner.error(`missing ${what}`);
  return value;
}

function readPairs<T>(scanner: Scanner, what: string, pair: (name: string, number: string) => T): T[] {
  const pairs: T[] = [];
  for (let name = scanner.word(); name !== ''; name = scanner.word()) {
    if (scanner.bytes[scanner.position] !== COLON) scanner.hasOddSpacing = true;
    if (!scanner.take(COLON)) throw scanner.error(`missing ':' in ${what} definition`);
    pairs.push(pair(name, required(scanner, 'branch or revision number', scanner.number())));
  }
  return pairs;
}

function readList(next: () => string): string[] {
  const items: string[] = [];
  for (let item = next(); item !== ''; item = next()) items.push(item);
  return items;
}

/** CVS writes names with spaces, and CVSNT quotes some. */
export function readAuthor(scanner: Scanner): string {
  const isQuoted = scanner.peek() === AT;
  const start = scanner.position;
  if (isQuoted) {
    scanner.string('author');
  } else {
    const word = required(scanner, 'author', scanner.word());
    if (scanner.bytes[scanner.position] !== 0x20) return word;
    let end = scanner.position;
    while (scanner.bytes[end] === 0x20 && scanner.bytes[end + 1]! > 0x20 && scanner.word()) end = scanner.position;
    scanner.position = end;
  }
  return decodeText(scanner.bytes.subarray(start, scanner.position));
}

export const HEADER_FIELDS: FieldReaders<RcsFile> = {
  head: (scanner) => ({ head: scanner.number() || undefined }),
  branch: (scanner) => ({ branch: scanner.number() || undefined }),
  access: (scanner) => ({ access: readList(() => scanner.word()) }),
  symbols: (scanner) => ({
    symbols: readSymbolsFast(scanner) ?? readPairs(scanner, 'symbolic name', (name, number) => ({ name, number })),
  }),
  locks: (scanner) => ({ locks: readPairs(scanner, 'locker', (login, revision) => ({ login, revision })) }),
  strict: () => ({ strict: true }),
  integrity(scanner) {
    const start = scanner.position;
    const integrity = scanner.optionalString();
    if (integrity?.escapes) throw scanner.error("spurious '@' in `integrity' value");
    if (integrity) integrity.leadStart = start;
    return { integrity };
  },
  comment: (scanner) => ({ comment: scanner.optionalString() }),
  expand(scanner) {
    // CVSNT has modes of its own, so which ones make sense is for the caller to say.
    const mode = scanner.optionalString();
    if (mode && mode.length > 64) throw scanner.error('invalid expand mode');
    return { expand: mode && decodeText(mode.bytes) };
  },
};

export const NODE_FIELDS: FieldReaders<Delta> = {
  date: (scanner) => ({ stamp: required(scanner, 'date', scanner.number()) }),
  author: (scanner) => ({ author: readAuthor(scanner) }),
  state: (scanner) => ({ state: scanner.word() }),
  branches: (scanner) => ({ branches: readList(() => scanner.number()) }),
  next: (scanner) => ({ next: scanner.number() || undefined }),
  commitid: (scanner) => ({ commitId: required(scanner, 'commitid', scanner.word()) }),
};

function readOptional<T extends object>(scanner: Scanner, readers: FieldReaders<T>, keyword: string, into: T): boolean {
  if (!scanner.takeKeyword(keyword)) return false;
  Object.assign(into, readers[keyword]!(scanner));
  scanner.endField(keyword);
  return true;
}

function readRequired<T extends object>(scanner: Scanner, readers: FieldReaders<T>, keywords: string[], into: T): void {
  for (const keyword of keywords) {
    if (!readOptional(scanner, readers, keyword, into)) throw scanner.error(`missing \`${keyword}' keyword`);
  }
}

export function atExtension(scanner: Scanner): boolean {
  return (
    scanner.atKeyword(EXTENSION) &&
    scanner.lookAhead(
      () => scanner.takeKeyword(EXTENSION) && scanner.optionalString() !== undefined && scanner.peek() !== SEMICOLON,
    )
  );
}

/** Reads optional fields, each at most once, and extra phrases, up to the next node or the description. */
function readRest<T extends Pick<Delta, 'phrases'>>(
  scanner: Scanner,
  readers: FieldReaders<T>,
  optional: string[],
  into: T,
): void {
  let unread = optional;
  while (!scanner.atNumber() && !scanner.atKeyword('desc') && !atExtension(scanner)) {
    const found = unread.find((keyword) => readOptional(scanner, readers, keyword, into));
    if (found) unread = unread.filter((keyword) => keyword !== found);
    else (into.phrases ??= []).push(readPhrase(scanner, 'desc'));
  }
}

export function readHeader(scanner: Scanner, file: RcsFile): void {
  readRequired(scanner, HEADER_FIELDS, ['head'], file);
  readOptional(scanner, HEADER_FIELDS, 'branch', file);
  readRequired(scanner, HEADER_FIELDS, ['access', 'symbols'], file);
  if (scanner.atKeyword(EARLY_PHRASE)) file.phrases = [{ ...readPhrase(scanner, 'locks'), isBeforeLocks: true }];
  readRequired(scanner, HEADER_FIELDS, ['locks'], file);
  readRest(scanner, HEADER_FIELDS, ['strict', 'integrity', 'comment', 'expand'], file);
}

export function blankNode(number: string, offset?: number): Delta {
  return { number, stamp: '', author: '', state: '', branches: [], next: undefined, log: UNREAD, text: UNREAD, offset };
}

export function readNode(scanner: Scanner): Delta {
  const offset = scanner.position;
  const delta = blankNode(scanner.number(), offset);
  readRequired(scanner, NODE_FIELDS, ['date', 'author', 'state', 'branches', 'next'], delta);
  readRest(scanner, NODE_FIELDS, ['commitid'], delta);
  return delta;
}

export type TextBlock = Pick<Delta, 'number' | 'log' | 'text' | 'textPhrases'>;

/** `start` is where the previous string ended. */
export function readTextBlock(scanner: Scanner, start: number): TextBlock {
  const number = scanner.number();
  scanner.keyword('log');
  const log = scanner.string('log');
  let textPhrases: ExtraPhrase[] | undefined;
  while (!scanner.takeKeyword('text')) (textPhrases ??= []).push(readPhrase(scanner, 'text'));
  const text = scanner.string('text');
  log.leadStart = start;
  if (!textPhrases) text.leadStart = log.end + 1;
  return { number, log, text, textPhrases };
}

/** Anything but a number after a string means that the string was cut short by a stray `@`. */
export function requireBlockEnd(scanner: Scanner): void {
  const end = scanner.position;
  const byte = scanner.peek();
  if (byte >= 0 && (scanner.position === end || !scanner.atNumber())) {
    throw scanner.error(
      `junk at end of file: '${byte > 32 && byte < 127 ? String.fromCharCode(byte) : `\\x${byte.toString(16)}`}'`,
    );
  }
  scanner.position = end;
}

export function giveText(delta: Delta, { log, text, textPhrases }: TextBlock): void {
  delta.log = log;
  delta.text = text;
  log.owner = text.owner = delta.number;
  if (textPhrases) delta.textPhrases = textPhrases;
}
