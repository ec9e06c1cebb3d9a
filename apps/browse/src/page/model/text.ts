// Bytes as lines to show. Nothing here changes what a download gives.
import { decoderFor } from '@commav/commands';
import { encodeText, readableText } from '@commav/format-grammar';

const [NEWLINE, RETURN, ESCAPE] = [10, 13, 27];
const LONGEST_SHOWN = 2000;
const FALLBACK = 'windows-1252';

export const ENCODINGS = [
  FALLBACK,
  'iso-8859-2',
  'iso-8859-15',
  'windows-1250',
  'windows-1251',
  'koi8-r',
  'shift_jis',
  'euc-jp',
  'gbk',
  'big5',
  'euc-kr',
  'macintosh',
  'utf-8',
];

const decoders = new Map<string, ReturnType<typeof decoderFor>>();

/** Undefined if the bytes do not fit. */
function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  if (!decoders.has(encoding)) decoders.set(encoding, decoderFor(encoding));
  try {
    return decoders.get(encoding)?.(bytes);
  } catch {
    return undefined;
  }
}

/** ISO 2022 switches by escapes, and so passes for UTF-8. */
export function isUtf8(bytes: Uint8Array, encoding?: string): boolean {
  return !(encoding?.includes('2022') && bytes.includes(ESCAPE)) && decodeAs(bytes, 'utf-8') !== undefined;
}

/** As UTF-8 if it is that. Bytes that fit no encoding are read as Latin-1, as the commands read them. */
export function decode(bytes: Uint8Array, encoding = FALLBACK): string {
  return (isUtf8(bytes, encoding) ? undefined : decodeAs(bytes, encoding)) ?? readableText(bytes);
}

/** A name as Unicode. One that is not UTF-8 is read as Latin-1. */
export const readable = (name: string): string => readableText(encodeText(name));

/** Makes visible what would otherwise be unseen, or would turn the text around it. */
export function withControlsShown(text: string): string {
  return text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : `‹U+${code.toString(16).toUpperCase().padStart(4, '0')}›`;
  });
}

/** For a name or a subject, which has only so much room. */
export function visible(text: string): string {
  const rest = text.length - LONGEST_SHOWN;
  return withControlsShown(rest > 0 ? `${text.slice(0, LONGEST_SHOWN)} … [${rest} more characters]` : text);
}

export class Text {
  /** In an encoding whose lines end as those of ASCII do. */
  readonly bytes: Uint8Array;
  readonly isBinary: boolean;
  /** `utf-16` is known by its mark. Under `other`, {@link Text.encoding} is only a choice. */
  readonly kind: 'utf-8' | 'utf-16' | 'other';
  private readonly starts = [0];

  constructor(
    readonly stored: Uint8Array,
    readonly encoding = FALLBACK,
    isMarkedBinary = false,
  ) {
    const wide = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[stored.subarray(0, 2).join()];
    this.bytes = wide ? new TextEncoder().encode(new TextDecoder(wide).decode(stored)) : stored;
    this.kind = wide ? 'utf-16' : isUtf8(stored, encoding) ? 'utf-8' : 'other';
    this.isBinary = this.bytes.includes(0) || (isMarkedBinary && this.kind === 'other');
    for (let start = 0; start < this.bytes.length && !this.isBinary;) {
      this.starts.push((start = this.bytes.indexOf(NEWLINE, start) + 1 || this.bytes.length));
    }
  }

  get lineCount(): number {
    return this.starts.length - 1;
  }

  /** Its bytes with a NUL at the start of one line, which makes that line unlike any line of a text. */
  withUniqueLine(index: number): Uint8Array {
    const start = this.starts[index] ?? this.bytes.length;
    const bytes = new Uint8Array(this.bytes.length + 1);
    bytes.set(this.bytes.subarray(0, start));
    bytes.set(this.bytes.subarray(start), start + 1);
    return bytes;
  }

  isUnended(index: number): boolean {
    return index === this.lineCount - 1 && this.bytes.at(-1) !== NEWLINE;
  }

  endsInReturn(index: number): boolean {
    const end = this.starts[index + 1]!;
    return this.bytes[end - 1] === NEWLINE && this.bytes[end - 2] === RETURN;
  }

  /** A carriage return at the end is shown only where it is the difference. */
  line(index: number, showsReturn = false): string {
    const bytes = this.bytes.subarray(this.starts[index], this.starts[index + 1]);
    const text = (this.kind === 'other' ? decodeAs(bytes, this.encoding) : undefined) ?? readableText(bytes);
    return withControlsShown(text.replace(showsReturn ? /\n$/ : /\r?\n$/, ''));
  }
}
