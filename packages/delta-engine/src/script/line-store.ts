import { copyBytes } from '../byte-sink.js';
import { findLineStarts, grown } from '../lines.js';

/**
 * Every line that a text has ever held, by number: first those of the original, then those that scripts added.
 * Added lines are copied into one pool, so consecutive numbers are consecutive bytes.
 */
export class LineStore {
  readonly originalCount: number;
  count: number;
  private readonly originalStarts: Uint32Array;
  private pool = new Uint8Array(256);
  private poolStarts: Uint32Array = new Uint32Array(16);

  constructor(private readonly original: Uint8Array) {
    this.originalStarts = findLineStarts(original);
    this.count = this.originalCount = this.originalStarts.length - 1;
  }

  add(source: Uint8Array, start: number, end: number): void {
    const index = this.count++ - this.originalCount;
    const used = this.poolStarts[index]!;
    if (index + 1 === this.poolStarts.length) this.poolStarts = grown(this.poolStarts, (index + 1) * 2);
    if (used + end - start > this.pool.length) {
      const larger = new Uint8Array(Math.min((used + end - start) * 2, 2 ** 32 - 1));
      larger.set(this.pool);
      this.pool = larger;
    }
    this.poolStarts[index + 1] = copyBytes(source, start, end, this.pool, used);
  }

  /** The bytes in lines `from` to `to`, which must be all original or all added. */
  size(from: number, to: number): number {
    const base = this.originalCount;
    return from < base
      ? this.originalStarts[to]! - this.originalStarts[from]!
      : this.poolStarts[to - base]! - this.poolStarts[from - base]!;
  }

  /** Copies such a stretch of lines, and returns the offset after it. */
  copy(from: number, to: number, target: Uint8Array, offset: number): number {
    const base = this.originalCount;
    return from < base
      ? copyBytes(this.original, this.originalStarts[from]!, this.originalStarts[to]!, target, offset)
      : copyBytes(this.pool, this.poolStarts[from - base]!, this.poolStarts[to - base]!, target, offset);
  }

  /** An array of the original's class, so that a Node Buffer gives Buffers, whose `indexOf` is far faster. */
  allocate(length: number): Uint8Array {
    const { alloc } = this.original.constructor as { alloc?: (length: number) => Uint8Array };
    return alloc ? alloc(length) : new Uint8Array(length);
  }
}
