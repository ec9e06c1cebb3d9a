import { encodeText } from '@commav/format-grammar';

const CAPACITY = 1 << 16;
/** Up to this length, copying ASCII in a loop beats a call to the encoder. */
const SHORT_TEXT = 256;

/** Standard output cannot be written. */
export class OutputError extends Error {
  constructor(
    cause: unknown,
    /** The command has gone on with its work. Otherwise there is no point in going on. */
    readonly hasGoneOn = false,
  ) {
    super('standard output', { cause });
  }
}

/** Buffered standard output. */
export class Output {
  private buffer: Buffer | undefined;
  private length = 0;

  constructor(private readonly sink: (bytes: Uint8Array) => void) {}

  text(text: string): void {
    if (text.length > SHORT_TEXT) return this.bytes(encodeText(text));
    const buffer = this.roomFor(text.length);
    let { length } = this;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80) return this.bytes(encodeText(text));
      buffer[length++] = code;
    }
    this.length = length;
  }

  bytes(bytes: Uint8Array): void {
    if (bytes.length > CAPACITY) {
      this.flush();
      return this.write(bytes);
    }
    this.roomFor(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Writes the line that starts at an offset, and gives the offset after it. */
  line(bytes: Uint8Array, start: number): number {
    const buffer = this.roomFor(SHORT_TEXT);
    const limit = Math.min(start + SHORT_TEXT, bytes.length);
    for (let position = start, length = this.length; position < limit;) {
      if ((buffer[length++] = bytes[position++]!) !== 10) continue;
      this.length = length;
      return position;
    }
    const end = bytes.indexOf(10, start) + 1 || bytes.length;
    this.bytes(bytes.subarray(start, end));
    return end;
  }

  flush(): void {
    if (!this.buffer || this.length === 0) return;
    const pending = this.buffer.subarray(0, this.length);
    this.length = 0;
    this.write(pending);
  }

  private roomFor(size: number): Buffer {
    if (this.length + size > CAPACITY) this.flush();
    return (this.buffer ??= Buffer.allocUnsafe(CAPACITY));
  }

  private write(bytes: Uint8Array): void {
    try {
      this.sink(bytes);
    } catch (cause) {
      throw new OutputError(cause);
    }
  }
}
