// Bytes as lines to show. Nothing here changes what a download gives.
const NEWLINE = 10;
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

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function namedDecoder(encoding = FALLBACK): TextDecoder {
  try {
    return new TextDecoder(encoding, { ignoreBOM: true });
  } catch {
    return new TextDecoder(FALLBACK);
  }
}

export function decoderFor(bytes: Uint8Array, encoding: string | undefined): TextDecoder {
  return namedDecoder(isUtf8(bytes) ? 'utf-8' : encoding);
}

/** Makes visible what would otherwise be unseen, or would turn the text around it. */
export function visible(text: string): string {
  const shown =
    text.length > LONGEST_SHOWN
      ? `${text.slice(0, LONGEST_SHOWN)} … [${text.length - LONGEST_SHOWN} more characters]`
      : text;
  return shown.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : `‹U+${code.toString(16).toUpperCase().padStart(4, '0')}›`;
  });
}

export class Text {
  /** In an encoding whose lines end as those of ASCII do. */
  readonly bytes: Uint8Array;
  readonly isBinary: boolean;
  /** `utf-16` is known by its mark. Under `other`, {@link Text.encoding} is only a choice. */
  readonly kind: 'utf-8' | 'utf-16' | 'other';
  private readonly decoder: TextDecoder;
  private readonly starts = [0];

  constructor(
    readonly stored: Uint8Array,
    encoding: string | undefined,
    isMarkedBinary = false,
  ) {
    const wide = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[stored.subarray(0, 2).join()];
    this.bytes = wide ? new TextEncoder().encode(new TextDecoder(wide).decode(stored)) : stored;
    this.kind = wide ? 'utf-16' : isUtf8(stored) ? 'utf-8' : 'other';
    this.isBinary = this.bytes.includes(0) || (isMarkedBinary && this.kind === 'other');
    this.decoder = namedDecoder(this.kind === 'other' ? encoding : 'utf-8');
    for (let start = 0; start < this.bytes.length && !this.isBinary;) {
      this.starts.push((start = this.bytes.indexOf(NEWLINE, start) + 1 || this.bytes.length));
    }
  }

  get encoding(): string {
    return this.decoder.encoding;
  }

  get lineCount(): number {
    return this.starts.length - 1;
  }

  isUnended(index: number): boolean {
    return index === this.lineCount - 1 && this.bytes.at(-1) !== NEWLINE;
  }

  /** A carriage return at the end is shown only where it may be the difference. */
  line(index: number, showsReturn = false): string {
    const text = this.decoder.decode(this.bytes.subarray(this.starts[index], this.starts[index + 1]));
    return visible(text.replace(showsReturn ? /\n$/ : /\r?\n$/, ''));
  }
}
