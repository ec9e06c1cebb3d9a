import fs from 'node:fs';
import { encodeText } from '@commav/format-grammar';
import { errorCode, writeAll } from '@commav/command-line';

const CAPACITY = 1 << 16;
/** Up to this length, copying ASCII in a loop beats a call to the encoder. */
const SHORT_TEXT = 256;

/** Standard output cannot be written, so there is no point in going on. */
export class OutputError extends Error {}

/** Buffered standard output. Unlike `process.stdout` it costs nothing to start and is never cut off by an exit. */
export class Output {
  private buffer: Buffer | undefined;
  private length = 0;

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
      return write(bytes);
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

  /** Writes all out before it resolves. Signal handlers can run meanwhile, however long the reader takes. */
  async deliver(bytes: Uint8Array): Promise<void> {
    this.flush();
    for (let done = 0; done < bytes.length;) done += await writeSome(bytes.subarray(done, done + (1 << 20)));
  }

  flush(): void {
    if (!this.buffer || this.length === 0) return;
    const pending = this.buffer.subarray(0, this.length);
    this.length = 0;
    write(pending);
  }

  private roomFor(size: number): Buffer {
    if (this.length + size > CAPACITY) this.flush();
    return (this.buffer ??= Buffer.allocUnsafe(CAPACITY));
  }
}

function write(bytes: Uint8Array): void {
  try {
    writeAll(1, bytes);
  } catch (cause) {
    throw new OutputError('standard output', { cause });
  }
}

function writeSome(bytes: Uint8Array): Promise<number> {
  return new Promise((resolve, reject) => {
    fs.write(1, bytes, (cause, count) => {
      if (!cause) resolve(count);
      else if (errorCode(cause) === 'EAGAIN') setTimeout(resolve, 1, 0);
      else reject(new OutputError('standard output', { cause }));
    });
  });
}
