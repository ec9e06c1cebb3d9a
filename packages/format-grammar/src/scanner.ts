import { FormatError, lineAt, type FormatErrorCode } from './error.js';
import { AT, RcsString } from './rcs-string.js';
import { decodeText } from './text.js';

export const SEMICOLON = 0x3b;
export const COLON = 0x3a;
const BACKSPACE = 8;
const LONGEST_WORD = 1 << 20;
/** Up to this length, adding characters one by one is the fastest way to a string. */
const LONGEST_FLAT = 12;
const SHORT_STRING = 32;

const SPACE = 1;
const WORD = 2;
const NUMERIC = 4;
const CLASSES = new Uint8Array(256)
  .fill(SPACE, 8, 14)
  .fill(WORD, 0x21)
  .fill(WORD | NUMERIC, 0x30, 0x3a);
CLASSES[0x20] = SPACE;
CLASSES[0x2e] = WORD | NUMERIC;
CLASSES[COLON] = CLASSES[SEMICOLON] = CLASSES[0x7f] = 0;

/** Reads the tokens of a `,v` file. Methods first skip white space, unless they say otherwise. */
export class Scanner {
  position = 0;
  hasOddSpacing = false;

  constructor(
    readonly bytes: Uint8Array,
    private readonly findsLines = true,
  ) {}

  error(reason: string, code: FormatErrorCode = 'syntax', offset = this.position): FormatError {
    const line = this.findsLines ? lineAt(this.bytes, offset) : undefined;
    return code === 'syntax' && offset >= this.bytes.length
      ? new FormatError('truncated', 'unexpected end of file', line)
      : new FormatError(code, reason, line);
  }

  /** The next byte, or -1 at the end. */
  peek(): number {
    const { bytes } = this;
    let { position } = this;
    while (position < bytes.length && CLASSES[bytes[position]!] === SPACE) position++;
    this.position = position;
    return position < bytes.length ? bytes[position]! : -1;
  }

  take(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.position++;
    return true;
  }

  endField(keyword: string): void {
    if (!this.take(SEMICOLON)) throw this.error(`missing semicolon after \`${keyword}'`);
  }

  takeKeyword(keyword: string): boolean {
    this.peek();
    const { bytes } = this;
    const end = this.position + keyword.length;
    const goesOn = end < bytes.length && CLASSES[bytes[end]!]! & WORD && bytes[end] !== AT;
    return !goesOn && this.takeExactly(keyword);
  }

  atKeyword(keyword: string): boolean {
    const { position } = this;
    const isThere = this.takeKeyword(keyword);
    this.position = position;
    return isThere;
  }

  /** Reads without moving on. */
  lookAhead<T>(read: () => T): T {
    const { position } = this;
    try {
      return read();
    } finally {
      this.position = position;
    }
  }

  keyword(keyword: string): void {
    if (!this.takeKeyword(keyword)) throw this.error(`missing \`${keyword}' keyword`);
  }

  atNumber(): boolean {
    const byte = this.peek();
    return byte >= 0 && (CLASSES[byte]! & NUMERIC) !== 0;
  }

  /** Digits and dots; empty if there are none. */
  number(): string {
    return this.run(NUMERIC);
  }

  skipNumber(): boolean {
    if (!this.atNumber()) return false;
    while (this.position < this.bytes.length && CLASSES[this.bytes[this.position]!]! & NUMERIC) this.position++;
    return true;
  }

  /** A name; empty if there is none. */
  word(): string {
    return this.run(WORD);
  }

  private run(wanted: number): string {
    this.peek();
    const { bytes, position: start } = this;
    let end = start;
    let allBits = 0;
    while (end < bytes.length && CLASSES[bytes[end]!]! & wanted) allBits |= bytes[end++]!;
    if (end - start > LONGEST_WORD) throw this.error('a name or number is longer than 1 MiB');
    if (bytes[start - 1] === BACKSPACE || bytes[end] === BACKSPACE) this.hasOddSpacing = true;
    this.position = end;
    if (allBits >= 0x80 || end - start > LONGEST_FLAT) return decodeText(bytes.subarray(start, end));
    let text = '';
    for (let index = start; index < end; index++) text += String.fromCharCode(bytes[index]!);
    return text;
  }

  optionalString(): RcsString | undefined {
    return this.take(AT) ? this.restOfString() : undefined;
  }

  /** Steps over exactly this text, white space and all, if it comes next. */
  takeExactly(text: string): boolean {
    const { bytes, position } = this;
    if (position + text.length > bytes.length) return false;
    for (let index = 0; index < text.length; index++) {
      if (bytes[position + index] !== text.charCodeAt(index)) return false;
    }
    this.position += text.length;
    return true;
  }

  /** A string whose opening `@` has been read. */
  restOfString(): RcsString {
    const { bytes, position: start } = this;
    let escapes = 0;
    // Most strings are short, and end before a call to indexOf would have begun.
    let end = start;
    const near = Math.min(start + SHORT_STRING, bytes.length);
    while (end < near && bytes[end] !== AT) end++;
    if (end === near) end = bytes.indexOf(AT, end);
    for (; end >= 0 && end + 1 < bytes.length && bytes[end + 1] === AT; escapes++) end = bytes.indexOf(AT, end + 2);
    if (end < 0) throw this.error('', 'syntax', bytes.length);
    this.position = end + 1;
    return new RcsString(bytes, start, end, escapes);
  }

  string(keyword: string): RcsString {
    const value = this.optionalString();
    if (!value) throw this.error(`missing string after \`${keyword}'`);
    return value;
  }
}
