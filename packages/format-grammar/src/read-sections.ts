import type { Delta, ExtraPhrase, RcsFile } from './model.js';
import { AT, RcsString } from './rcs-string.js';
import { COLON, SEMICOLON, type Scanner } from './scanner.js';
import { decodeText } from './text.js';

/** Stands in for a value that has not been read. */
export const UNREAD = RcsString.from(new Uint8Array());

const RESERVED = new Set('head branch access symbols locks date author state branches next desc log text'.split(' '));

/** Skips the words, strings and colons of an extra phrase, up to its semicolon. */
export function skipPhraseValue(scanner: Scanner, keyword: string): void {
  while (scanner.peek() !== SEMICOLON) {
    const isSkipped = scanner.optionalString() ?? (scanner.take(COLON) || scanner.word());
    if (!isSkipped) scanner.endField(keyword);
  }
}

function readPhrase(scanner: Scanner, expected: string): ExtraPhrase {
  const keyword = scanner.peek() === AT || scanner.atNumber() ? '' : scanner.word();
  if (keyword === '' || RESERVED.has(keyword)) throw scanner.error(`missing \`${expected}' keyword`);
  const start = scanner.position;
  skipPhraseValue(scanner, keyword);
  return { keyword, value: scanner.bytes.subarray(start, scanner.position++) };
}

function atNodeOrDescription(scanner: Scanner): boolean {
  if (scanner.atNumber()) return true;
  const { position } = scanner;
  const isDescription = scanner.takeKeyword('desc');
  scanner.position = position;
  return isDescription;
}

function field<T>(scanner: Scanner, keyword: string, value: T): T {
  scanner.endField(keyword);
  return value;
}

function readPairs(scanner: Scanner, keyword: string, add: (name: string, number: string) => void): void {
  scanner.keyword(keyword);
  for (let name = scanner.word(); name !== ''; name = scanner.word()) {
    if (!scanner.take(COLON)) {
      throw scanner.error(`missing ':' in ${keyword === 'locks' ? 'locker' : 'symbolic name'} definition`);
    }
    const number = scanner.number();
    if (number === '') throw scanner.error('missing branch or revision number');
    add(name, number);
  }
  scanner.endField(keyword);
}

function readOptionalField(scanner: Scanner, file: RcsFile): void {
  if (scanner.takeKeyword('strict')) {
    file.strict = field(scanner, 'strict', true);
  } else if (scanner.takeKeyword('integrity')) {
    file.integrity = field(scanner, 'integrity', scanner.optionalString());
  } else if (scanner.takeKeyword('comment')) {
    file.comment = field(scanner, 'comment', scanner.optionalString());
  } else if (scanner.takeKeyword('expand')) {
    // CVSNT has modes of its own, so which ones make sense is for the caller to say.
    const mode = field(scanner, 'expand', scanner.optionalString());
    if (mode && mode.length > 64) throw scanner.error('invalid expand mode');
    file.expand = mode && decodeText(mode.bytes);
  } else {
    (file.phrases ??= []).push(readPhrase(scanner, 'desc'));
  }
}

export function readHeader(scanner: Scanner, file: RcsFile): void {
  scanner.keyword('head');
  file.head = field(scanner, 'head', scanner.number() || undefined);
  if (scanner.takeKeyword('branch')) file.branch = field(scanner, 'branch', scanner.number() || undefined);
  scanner.keyword('access');
  for (let login = scanner.word(); login !== ''; login = scanner.word()) file.access.push(login);
  scanner.endField('access');
  readPairs(scanner, 'symbols', (name, number) => file.symbols.push({ name, number }));
  readPairs(scanner, 'locks', (login, revision) => file.locks.push({ login, revision }));
  while (!atNodeOrDescription(scanner)) readOptionalField(scanner, file);
}

/** CVS writes names with spaces, and CVSNT quotes some. */
export function readAuthor(scanner: Scanner): string {
  const isQuoted = scanner.peek() === AT;
  const start = scanner.position;
  if (isQuoted) {
    scanner.string('author');
  } else {
    const word = scanner.word();
    if (word === '') throw scanner.error('missing author');
    if (scanner.bytes[scanner.position] !== 0x20) return word;
    let end = scanner.position;
    while (scanner.bytes[end] === 0x20 && scanner.bytes[end + 1]! > 0x20 && scanner.word()) end = scanner.position;
    scanner.position = end;
  }
  return decodeText(scanner.bytes.subarray(start, scanner.position));
}

export function readNode(scanner: Scanner): Delta {
  const offset = scanner.position;
  const number = scanner.number();
  scanner.keyword('date');
  const stamp = scanner.number();
  if (stamp === '') throw scanner.error('missing date');
  scanner.endField('date');
  scanner.keyword('author');
  const author = field(scanner, 'author', readAuthor(scanner));
  scanner.keyword('state');
  const state = field(scanner, 'state', scanner.word());
  scanner.keyword('branches');
  const branches: string[] = [];
  while (scanner.atNumber()) branches.push(scanner.number());
  scanner.endField('branches');
  scanner.keyword('next');
  const next = field(scanner, 'next', scanner.number() || undefined);
  const delta: Delta = { number, stamp, author, state, branches, next, log: UNREAD, text: UNREAD, offset };
  while (!atNodeOrDescription(scanner)) {
    if (scanner.takeKeyword('commitid')) delta.commitId = field(scanner, 'commitid', scanner.word() || undefined);
    else (delta.phrases ??= []).push(readPhrase(scanner, 'desc'));
  }
  return delta;
}

export type TextBlock = Pick<Delta, 'number' | 'log' | 'text' | 'textPhrases'>;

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
