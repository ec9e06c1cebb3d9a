import { departures } from './departures.js';
import { deltaDate } from './dialects.js';
import { FormatError } from './error.js';
import { inputs } from './input.js';
import type { Delta, ExtraPhrase, RcsFile } from './model.js';
import { hasUnsortedBranches } from './node-order.js';
import { skipPhraseValue } from './phrases.js';
import { readAuthor } from './read-sections.js';
import { recover } from './recovery/recover.js';
import { Scanner, SEMICOLON } from './scanner.js';
import { scriptFaults } from './script-faults.js';
import { encodeText } from './text.js';
import { checkTree } from './tree.js';

// Each check passes its value through, and throws if it would not be read back as that one value.

const WORD = /^[^\0-\x20\x7f:;]+$/;

function invalid(what: string, value: string): FormatError {
  return new FormatError('invalid-value', `invalid ${what} ${JSON.stringify(value)}`);
}

export function checkedWord(what: string, value: string): string {
  if (typeof value !== 'string' || !WORD.test(value)) throw invalid(what, value);
  return value;
}

export function checkedNumber(what: string, value: string): string {
  if (typeof value !== 'string' || !/^[\d.]+$/.test(value)) throw invalid(what, value);
  return value;
}

function readsWhole(value: Uint8Array, read: (scanner: Scanner) => unknown): boolean {
  const bytes = new Uint8Array(value.length + 1).fill(SEMICOLON);
  bytes.set(value);
  const scanner = new Scanner(bytes);
  try {
    read(scanner);
  } catch (error) {
    if (error instanceof FormatError) return false;
    throw error;
  }
  return scanner.position === value.length;
}

export function checkedAuthor(author: string): string {
  if (typeof author !== 'string') throw invalid('author', author);
  const isPlain = WORD.test(author) && !author.startsWith('@');
  if (!isPlain && (/^[\0- ]/.test(author) || !readsWhole(encodeText(author), readAuthor))) {
    throw invalid('author', author);
  }
  return author;
}

export function checkedPhrase(phrase: ExtraPhrase): ExtraPhrase {
  const isSeparated = phrase.value.length === 0 || phrase.value[0]! <= 0x20 || phrase.value[0] === 0x3a;
  if (!isSeparated || !readsWhole(phrase.value, (scanner) => skipPhraseValue(scanner, phrase.keyword))) {
    throw invalid('value of the phrase', phrase.keyword);
  }
  checkedWord('phrase keyword', phrase.keyword);
  return phrase;
}

function hasDate(delta: Delta): boolean {
  try {
    return Boolean(deltaDate(delta));
  } catch {
    return false;
  }
}

function revisionFaults(file: RcsFile): string[] {
  return [
    // GNU RCS takes 1.02 and 1.2 for one revision.
    ...(file.deltas.some(({ number }) => /\b0\d/.test(number)) ? ['a revision number has a leading zero'] : []),
    ...file.deltas.filter(hasUnsortedBranches).map(({ number }) => `the branches of ${number} are not in rising order`),
    ...file.deltas.filter((delta) => !hasDate(delta)).map(({ stamp }) => `the impossible date ${stamp}`),
    ...scriptFaults(file),
  ];
}

function unreadableByGnu(file: RcsFile, trustsRevisions: boolean): string[] {
  const treeFaults = checkTree(file).map(({ message }) => message);
  const isRepeating = new Set(file.deltas.map(({ number }) => number)).size < file.deltas.length;
  return [
    ...departures(file).map(({ message }) => message),
    ...treeFaults,
    ...(isRepeating ? ['a revision is listed twice'] : []),
    ...(trustsRevisions ? [] : revisionFaults(file)),
  ];
}

/** We write only what GNU RCS reads, unless the input already held more. */
export function requireNothingNew(file: RcsFile, trustsRevisions: boolean): void {
  const faults = unreadableByGnu(file, trustsRevisions);
  const input = inputs.get(file);
  const held = new Set(input && faults.length > 0 ? unreadableByGnu(recover(input).file, trustsRevisions) : []);
  const fault = faults.find((each) => !held.has(each));
  if (fault) throw new FormatError('invalid-value', `GNU RCS could not read the result: ${fault}`);
}
