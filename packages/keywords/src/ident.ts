import { COLON, DOLLAR, join, NEWLINE, SPACE } from './bytes.js';

/** A `$keyword: value $` string, with any keyword. */
export interface IdentMatch {
  /** All of it, from `$` to `$`. */
  text: Uint8Array;
  /** The keyword. */
  keyword: Uint8Array;
  /** The value, without the padding around it. */
  value: Uint8Array;
}

const HASH = 0x23;
const NO_MATCH = -1;
const NEEDS_MORE = -2;
/** Bounds the memory that an unclosed keyword in an endless line can take. */
const LONGEST_MATCH = 1 << 24;

function isLetter(byte: number): boolean {
  return byte >= 0x80 || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a);
}

function isValueByte(byte: number): boolean {
  return byte >= SPACE ? byte !== 0x7f && byte !== DOLLAR : byte >= 8 && byte <= 13 && byte !== NEWLINE;
}

/** The position of the `$` that closes the string starting at `start`. */
function findClose(bytes: Uint8Array, start: number): number {
  let position = start + 1;
  while (position < bytes.length && isLetter(bytes[position]!)) position++;
  if (position + 2 >= bytes.length) return NEEDS_MORE;
  if (position === start + 1 || bytes[position++] !== COLON) return NO_MATCH;
  const isFixedWidth = bytes[position] === COLON;
  if (bytes[isFixedWidth ? ++position : position] !== SPACE) return NO_MATCH;
  while (position < bytes.length && isValueByte(bytes[position]!)) position++;
  if (position === bytes.length) return NEEDS_MORE;
  const last = bytes[position - 1];
  return bytes[position] === DOLLAR && (last === SPACE || (isFixedWidth && last === HASH)) ? position : NO_MATCH;
}

function describe(text: Uint8Array): IdentMatch {
  let start = text.indexOf(SPACE);
  let end = text.length - 2;
  while (start < end && text[start] === SPACE) start++;
  while (end > start && text[end - 1] === SPACE) end--;
  return { text, keyword: text.subarray(1, text.indexOf(COLON)), value: text.subarray(start, end) };
}

/** Finds keyword strings in a stream, as `ident` does, Subversion's `$keyword:: value #$` included. */
export class IdentScanner {
  private unfinished: Uint8Array = new Uint8Array();

  /** Takes the next chunk, which the caller may then reuse, and gives the strings that end in it. */
  push(chunk: Uint8Array): IdentMatch[] {
    const bytes = this.unfinished.length === 0 ? chunk : join([this.unfinished, chunk]);
    const matches: IdentMatch[] = [];
    let start = bytes.indexOf(DOLLAR);
    while (start >= 0) {
      const close = findClose(bytes, start);
      if (close === NEEDS_MORE && bytes.length - start < LONGEST_MATCH) break;
      if (close >= 0) matches.push(describe(join([bytes.subarray(start, close + 1)])));
      start = bytes.indexOf(DOLLAR, Math.max(start, close) + 1);
    }
    this.unfinished = join(start < 0 ? [] : [bytes.subarray(start)]);
    return matches;
  }
}
