import { encodeText } from './text.js';

const LONGEST_PENDING_TEXT = 1 << 16;

/** Gathers output as few chunks, without copying: text is batched and adjacent spans of a source are joined. */
export class ChunkWriter {
  private readonly chunks: Uint8Array[] = [];
  private pendingText = '';
  private source: Uint8Array | undefined;
  private start = 0;
  private end = 0;

  text(text: string): void {
    if (this.source || this.pendingText.length > LONGEST_PENDING_TEXT) this.flush();
    this.pendingText += text;
  }

  span(source: Uint8Array, start = 0, end = source.length): void {
    if (source !== this.source || start !== this.end) {
      this.flush();
      this.source = source;
      this.start = start;
    }
    this.end = end;
  }

  /** Some chunks are views of the input, which is taken not to be in a `SharedArrayBuffer`. */
  finish(): Uint8Array<ArrayBuffer>[] {
    this.flush();
    return this.chunks as Uint8Array<ArrayBuffer>[];
  }

  private flush(): void {
    if (this.source) this.chunks.push(this.source.subarray(this.start, this.end));
    if (this.pendingText) this.chunks.push(encodeText(this.pendingText));
    this.source = undefined;
    this.pendingText = '';
  }
}
