// Extra phrases, and how they are told from a field that has been damaged.
import { KNOWN_PHRASES } from './dialects.js';
import type { ExtraPhrase } from './model.js';
import { AT } from './rcs-string.js';
import { COLON, SEMICOLON, type Scanner } from './scanner.js';

export const GRAMMAR_KEYWORDS =
  'head branch access symbols locks strict integrity comment expand date author state branches next commitid desc log text'.split(
    ' ',
  );

/** Whether at most one added, lost, changed or swapped letter parts two words. */
function isWithinOneSlip(left: string, right: string): boolean {
  let same = 0;
  while (same < left.length && left[same] === right[same]) same++;
  const [a, b] = [left.slice(same), right.slice(same)];
  const isSwap = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || isSwap;
}

/** The keyword that the bytes at an offset nearly spell, and where that spelling ends. An exact one comes first. */
export function nearKeyword(
  bytes: Uint8Array,
  offset: number,
  keywords: string[],
): { keyword: string; end: number } | undefined {
  const text = String.fromCharCode(...bytes.subarray(offset, offset + 12)).toLowerCase();
  const word = /^[a-z]*/.exec(text)![0];
  if (KNOWN_PHRASES.has(word)) return undefined;
  if (keywords.includes(word) && /^(?:$|[\s;@])/.test(text.slice(word.length))) {
    return { keyword: word, end: offset + word.length };
  }
  for (const keyword of keywords) {
    for (const length of [keyword.length + 1, keyword.length, keyword.length - 1]) {
      const isWhole = /^(?:$|[\s;@])/.test(text.slice(length)) && !/\s$|^\s/.test(text.slice(0, length));
      if (isWhole && isWithinOneSlip(text.slice(0, length), keyword)) return { keyword, end: offset + length };
    }
  }
  return undefined;
}

/** A value may be any word, as in `filename log;`. But a keyword that starts a line shows that a semicolon is lost. */
function isSwallowed(word: string, startsLine: boolean, phrase: string): boolean {
  if (startsLine && KNOWN_PHRASES.has(word)) return true;
  return GRAMMAR_KEYWORDS.includes(word) && (startsLine || (!KNOWN_PHRASES.has(phrase) && word !== 'text'));
}

/** Skips the words, strings and colons of an extra phrase, up to its semicolon. */
export function skipPhraseValue(scanner: Scanner, keyword: string): void {
  while (scanner.peek() !== SEMICOLON) {
    if (scanner.optionalString() ?? scanner.take(COLON)) continue;
    const { position } = scanner;
    const word = scanner.word();
    if (word === '') scanner.endField(keyword);
    if (isSwallowed(word, scanner.bytes[position - 1] === 10, keyword)) {
      throw scanner.error(`missing semicolon after \`${keyword}': it swallows \`${word}'`, 'syntax', position);
    }
  }
}

/** `expected` is the keyword that would have come here without the phrase. */
export function readPhrase(scanner: Scanner, expected: string): ExtraPhrase {
  const keyword = scanner.peek() === AT || scanner.atNumber() ? '' : scanner.word();
  const start = scanner.position;
  if (!KNOWN_PHRASES.has(keyword)) {
    if (!/^[!-?A-~]+$/.test(keyword) || GRAMMAR_KEYWORDS.includes(keyword)) {
      throw scanner.error(`missing \`${expected}' keyword`);
    }
    const near = nearKeyword(scanner.bytes, start - keyword.length, GRAMMAR_KEYWORDS);
    if (near) {
      throw scanner.error(`missing \`${expected}' keyword: \`${keyword}' looks like a damaged \`${near.keyword}'`);
    }
  }
  skipPhraseValue(scanner, keyword);
  return { keyword, value: scanner.bytes.subarray(start, scanner.position++) };
}
