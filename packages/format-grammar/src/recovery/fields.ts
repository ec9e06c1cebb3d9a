// Reads a damaged header or node field by field, so that one bad field costs no other.
import { EARLY_PHRASE, KNOWN_PHRASES } from '../dialects.js';
import { FormatError } from '../error.js';
import type { ExtraPhrase } from '../model.js';
import { nearKeyword, readPhrase } from '../phrases.js';
import type { FieldReaders } from '../read-sections.js';
import { decodeText, encodeText } from '../text.js';
import { attempt, type Finding } from './fault.js';
import { scannerAt, skipSpace } from './landmarks.js';

export type FieldFinding = Omit<Finding, 'part' | 'revision'>;

const OPTIONAL = ['branch', 'strict', 'integrity', 'comment', 'expand', 'commitid'];
const HOLDS_STRING = ['integrity', 'comment', 'expand'];

/** The entries of a list that are still whole. */
const ENTRIES: Record<string, RegExp> = {
  access: /(?<!\S)[^\0- :;\x7f]+(?=;?(?:\s|$))/g,
  symbols: /(?<![^\s;])[^\0- :;\x7f]+:[\d.]+(?=;?(?:\s|$))/g,
  locks: /(?<![^\s;])[^\0- :;\x7f]+:[\d.]+(?=;?(?:\s|$))/g,
  branches: /(?<!\S)[\d.]+(?=;?(?:\s|$))/g,
};

export class FieldRecovery<T extends { phrases?: ExtraPhrase[] | undefined }> {
  readonly findings: FieldFinding[] = [];
  private readonly unread: string[];

  constructor(
    private readonly bytes: Uint8Array,
    private readonly readers: FieldReaders<T>,
    private readonly into: T,
  ) {
    this.unread = Object.keys(readers);
  }

  /** `bytes` end where the header or node does. */
  readFrom(start: number): this {
    for (let offset = skipSpace(this.bytes, start); offset < this.bytes.length;) {
      offset = skipSpace(this.bytes, this.readOne(offset));
    }
    for (const keyword of this.unread.filter((each) => !OPTIONAL.includes(each))) {
      this.note(start, `missing \`${keyword}' keyword`, 'did without that field');
    }
    return this;
  }

  private note(offset: number, reason: string, remedy: string, isLossy = true): void {
    this.findings.push({ offset, reason, remedy, isLossy });
  }

  /** A field starts a line, or follows a semicolon or a tab; the entries of a list are indented. */
  private nextField(after: number): number {
    const { bytes } = this;
    let isIndented = false;
    for (let offset = after + 1; offset < bytes.length; offset++) {
      const [before, byte] = [bytes[offset - 1]!, bytes[offset]!];
      if (before === 10) isIndented = byte <= 0x20;
      if (byte <= 0x20 || (before > 0x20 && before !== 0x3b)) continue;
      const word = scannerAt(bytes, offset).word();
      const isEntry = isIndented || /^:\d/.test(this.textOf(offset + word.length, offset + word.length + 2));
      isIndented = false;
      const followsEnd = before === 10 || before === 0x3b || bytes[offset - 2] === 0x3b;
      const isExact = this.unread.includes(word) || (followsEnd && KNOWN_PHRASES.has(word));
      if (
        !isEntry &&
        (isExact || (followsEnd && (nearKeyword(bytes, offset, this.unread) ?? this.gluedKeyword(offset))))
      ) {
        return offset;
      }
    }
    return bytes.length;
  }

  /** Returns the offset after the value's semicolon, or undefined if that is not how it ends. */
  private readValue(keyword: string, bytes: Uint8Array, start: number): number | undefined {
    const scanner = scannerAt(bytes, start);
    const value = attempt(() => this.readers[keyword]!(scanner));
    if (value instanceof FormatError || !scanner.take(0x3b)) return undefined;
    Object.assign(this.into, value);
    return scanner.position;
  }

  private readOne(start: number): number {
    const { bytes } = this;
    const near = nearKeyword(bytes, start, this.unread);
    if (!near) return this.readGlued(start) ?? this.readOther(start);
    const { keyword, end: valueStart } = near;
    this.unread.splice(this.unread.indexOf(keyword), 1);
    const spelling = decodeText(bytes.subarray(start, valueStart));
    if (spelling !== keyword) {
      this.note(start, `\`${spelling}' looks like a damaged \`${keyword}'`, `read it as \`${keyword}'`, false);
    }

    const end = this.nextField(valueStart - 1);
    const read = this.readValue(keyword, HOLDS_STRING.includes(keyword) ? bytes : bytes.subarray(0, end), valueStart);
    // More after a semicolon means that it was a stray one, unless a phrase follows.
    if (
      read !== undefined &&
      (read >= end || bytes[read]! <= 0x20) &&
      !(keyword in ENTRIES && /^\s+\S+:/.test(this.textOf(read, end)))
    ) {
      return read;
    }
    this.salvage(keyword, start, this.textOf(valueStart, end).trim());
    return end;
  }

  private gluedKeyword(offset: number): string | undefined {
    const text = this.textOf(offset, offset + 12);
    return this.unread.find((keyword) => text.startsWith(keyword));
  }

  /** The space after a keyword is gone, or has become another byte. */
  private readGlued(start: number): number | undefined {
    const keyword = this.gluedKeyword(start);
    if (!keyword) return undefined;
    this.unread.splice(this.unread.indexOf(keyword), 1);
    const end = this.nextField(start + keyword.length);
    this.salvage(
      keyword,
      start,
      this.textOf(start + keyword.length, end)
        .trim()
        .replace(/^[^\w@]/, ''),
      true,
    );
    return end;
  }

  private textOf(start: number, end: number): string {
    return decodeText(this.bytes.subarray(start, end));
  }

  private salvage(keyword: string, offset: number, text: string, isGlued = false): void {
    const take = (value: string | undefined): boolean =>
      value !== undefined && this.readValue(keyword, encodeText(`${value};`), 0) !== undefined;
    const reason = `the field \`${keyword}' is damaged`;
    if (keyword === 'strict' && take('')) {
      return this.note(offset, "missing semicolon after `strict'", 'added it', text.length > 1);
    }
    if (take(text.includes(';') ? undefined : text)) {
      // The last character may be what has become of the semicolon.
      return this.note(
        offset,
        `missing semicolon after \`${keyword}'`,
        'took the value as it stands',
        isGlued || !(text === '' || (HOLDS_STRING.includes(keyword) && text.endsWith('@'))),
      );
    }
    const entries = ENTRIES[keyword];
    if (entries && take(text.match(entries)?.join(' ') ?? '')) {
      return this.note(offset, reason, 'kept the entries that are whole');
    }
    const quoted =
      keyword === 'expand' ? /(?<![a-z])(?:kvl?|[kobv])(?![a-z])/.exec(text)?.[0].replace(/.+/, '@$&@') : undefined;
    const readable =
      keyword === 'date'
        ? /(?:19|20)?\d\d(?:\.\d\d){5}(?!\d)/.exec(text)?.[0]
        : isGlued
          ? text.replace(/;$/, '')
          : quoted;
    this.note(offset, reason, take(readable) ? 'took what is readable of it' : 'left out that field');
  }

  /** An unknown word before the grammar's last field is a scrap of some field, not a phrase. */
  private readOther(start: number): number {
    const scanner = scannerAt(this.bytes, start);
    const phrase = attempt(() => readPhrase(scanner, 'desc'));
    const isLate = this.unread.every((keyword) => OPTIONAL.includes(keyword));
    if (
      !(phrase instanceof FormatError) &&
      (KNOWN_PHRASES.has(phrase.keyword) || (isLate && this.bytes[start - 1]! <= 0x20))
    ) {
      const isEarly = phrase.keyword === EARLY_PHRASE && this.unread.includes('locks');
      (this.into.phrases ??= []).push(isEarly ? { ...phrase, isBeforeLocks: true } : phrase);
      return scanner.position;
    }
    const end = this.nextField(start);
    const text = this.textOf(start, end).trim();
    const whole = scannerAt(encodeText(`${text};`), 0);
    const unended =
      KNOWN_PHRASES.has(whole.lookAhead(() => whole.word())) &&
      !text.includes(';') &&
      attempt(() => readPhrase(whole, 'desc'));
    if (unended && !(unended instanceof FormatError)) {
      (this.into.phrases ??= []).push(unended);
      this.note(start, `missing semicolon after \`${unended.keyword}'`, 'took the value as it stands');
    } else {
      this.note(start, `unexpected \`${text.slice(0, 40).split('\n')[0]}'`, 'left it out', text !== ';');
    }
    return end;
  }
}
