import { FormatError } from './error.js';
import type { ExtraPhrase } from './model.js';
import { readAuthor, skipPhraseValue } from './read-sections.js';
import { Scanner, SEMICOLON } from './scanner.js';
import { encodeText } from './text.js';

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
  if (!/^[\d.]+$/.test(value)) throw invalid(what, value);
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
