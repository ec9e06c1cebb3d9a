import type { Lines } from './lines.js';

/** Below this, a loop beats making a view to copy from. */
const SHORT_COPY = 96;

/** A growing byte array for output. */
export class ByteSink {
  private buffer: Uint8Array<ArrayBuffer>;
  private view: DataView;
  private length = 0;

  constructor(capacity = 1024) {
    this.buffer = new Uint8Array(capacity);
    this.view = new DataView(this.buffer.buffer);
  }

  /** Appends ASCII, or a string that {@link toByteString} made. */
  text(text: string): void {
    this.reserve(text.length);
    for (let index = 0; index < text.length; index++) this.buffer[this.length++] = text.charCodeAt(index);
  }

  bytes(source: Uint8Array, start = 0, end = source.length): void {
    this.reserve(end - start);
    this.length = copyBytes(source, start, end, this.buffer, this.length);
  }

  viewed(source: DataView, start: number, end: number): void {
    this.reserve(end - start);
    this.length = copyBetweenViews(source, start, end, this.view, this.length);
  }

  /** Whole lines, each behind a prefix. This is most of a large diff. */
  prefixedLines(prefix: string, { view, starts }: Lines, from: number, to: number): void {
    this.reserve(starts[to]! - starts[from]! + (to - from) * prefix.length);
    let { length } = this;
    for (let line = from; line < to; line++) {
      for (let index = 0; index < prefix.length; index++) this.buffer[length++] = prefix.charCodeAt(index);
      length = copyBetweenViews(view, starts[line]!, starts[line + 1]!, this.view, length);
    }
    this.length = length;
  }

  get size(): number {
    return this.length;
  }

  get lastByte(): number | undefined {
    return this.buffer[this.length - 1];
  }

  /** Starts again in the same memory, and so spoils what {@link finish} has given. */
  clear(): void {
    this.length = 0;
  }

  finish(): Uint8Array<ArrayBuffer> {
    return this.buffer.subarray(0, this.length);
  }

  private reserve(extra: number): void {
    const needed = this.length + extra;
    if (needed <= this.buffer.length) return;
    const larger = new Uint8Array(Math.max(needed, Math.min(this.buffer.length * 2, 2 ** 32 - 1)));
    larger.set(this.finish());
    this.buffer = larger;
    this.view = new DataView(larger.buffer);
  }
}

/** Returns the offset in `target` after the copy. */
export function copyBytes(source: Uint8Array, start: number, end: number, target: Uint8Array, offset: number): number {
  if (end - start > SHORT_COPY) {
    target.set(new Uint8Array(source.buffer, source.byteOffset + start, end - start), offset);
    return offset + end - start;
  }
  while (start < end) target[offset++] = source[start++]!;
  return offset;
}

/** The same for callers that keep views, with which short stretches go four bytes at a time. */
export function copyBetweenViews(
  source: DataView,
  start: number,
  end: number,
  target: DataView,
  offset: number,
): number {
  if (end - start > 4 * SHORT_COPY) {
    new Uint8Array(target.buffer, target.byteOffset + offset).set(
      new Uint8Array(source.buffer, source.byteOffset + start, end - start),
    );
    return offset + end - start;
  }
  for (; start + 4 <= end; start += 4, offset += 4) target.setInt32(offset, source.getInt32(start, true), true);
  while (start < end) target.setUint8(offset++, source.getUint8(start++));
  return offset;
}

/** One character per byte, so that string tools can work on text in any encoding. */
export function toByteString(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    text += String.fromCharCode.apply(null, bytes.subarray(start, start + 8192) as unknown as number[]);
  }
  return text;
}

export function toBytes(text: Uint8Array | string): Uint8Array {
  return typeof text === 'string' ? new TextEncoder().encode(text) : text;
}
