import { copyBetweenViews, copyBytes } from '../byte-sink.js';
import { findLineStarts, grown, viewOf } from '../lines.js';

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

  private lengthOf(id: number): number {
    const { originalCount, originalStarts, poolStarts } = this;
    return id < originalCount
      ? originalStarts[id + 1]! - originalStarts[id]!
      : poolStarts[id - originalCount + 1]! - poolStarts[id - originalCount]!;
  }

  ends(ids: Int32Array): Uint32Array {
    const ends = new Uint32Array(ids.length);
    for (let index = 0, end = 0; index < ids.length; index++) ends[index] = end += this.lengthOf(ids[index]!);
    return ends;
  }

  /** The text made of these lines. */
  join(ids: Int32Array): Uint8Array {
    const { originalCount, originalStarts, poolStarts } = this;
    let size = 0;
    for (let index = 0; index < ids.length; index++) size += this.lengthOf(ids[index]!);
    // Of the original's class, so that a Node Buffer gives Buffers, whose indexOf is far faster.
    const { alloc } = this.original.constructor as { alloc?: (length: number) => Uint8Array };
    const text = alloc ? alloc(size) : new Uint8Array(size);
    const target = viewOf(text);
    const [originalView, poolView] = [viewOf(this.original), viewOf(this.pool)];
    for (let index = 0, offset = 0; index < ids.length;) {
      const from = ids[index++]!;
      let to = from + 1;
      for (; index < ids.length && ids[index] === to && to !== originalCount; index++) to++;
      offset =
        from < originalCount
          ? copyBetweenViews(originalView, originalStarts[from]!, originalStarts[to]!, target, offset)
          : copyBetweenViews(
              poolView,
              poolStarts[from - originalCount]!,
              poolStarts[to - originalCount]!,
              target,
              offset,
            );
    }
    return text;
  }
}
