import { copyBetweenViews, copyBytes, type ByteSink } from '../byte-sink.js';
import { ampleFor, findLineStarts, grown, NEWLINE, viewOf } from '../lines.js';

const PIECE_SIZE = 1 << 17;

/**
 * Every line that a text has ever held, by number: first those of the original, then those that scripts added.
 * Added lines are copied into one pool, so consecutive numbers are consecutive bytes.
 */
export class LineStore {
  readonly originalCount: number;
  count: number;
  private readonly originalStarts: Uint32Array;
  private originalView: DataView | undefined;
  private pool = new Uint8Array(256);
  private poolStarts: Uint32Array = new Uint32Array(16);

  constructor(private readonly original: Uint8Array) {
    this.originalStarts = findLineStarts(original);
    this.count = this.originalCount = this.originalStarts.length - 1;
  }

  add(source: Uint8Array, start: number, end: number): void {
    const index = this.count++ - this.originalCount;
    const used = this.poolStarts[index]!;
    if (index + 1 === this.poolStarts.length) this.poolStarts = grown(this.poolStarts, ampleFor(index + 1));
    if (used + end - start > this.pool.length) {
      const larger = new Uint8Array(ampleFor(used + end - start));
      larger.set(this.pool.subarray(0, used));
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

  writeLine(id: number, out: ByteSink): void {
    const { originalStarts, poolStarts } = this;
    const added = id - this.originalCount;
    if (added < 0) {
      out.viewed((this.originalView ??= viewOf(this.original)), originalStarts[id]!, originalStarts[id + 1]!);
    } else out.bytes(this.pool, poolStarts[added], poolStarts[added + 1]);
  }

  /** The text made of these lines. */
  join(ids: Int32Array): Uint8Array<ArrayBuffer> {
    let size = 0;
    for (let index = 0; index < ids.length; index++) size += this.lengthOf(ids[index]!);
    return this.copy(ids, this.allocate(size));
  }

  *pieces(ids: Int32Array): Generator<Uint8Array> {
    let buffer = this.allocate(0);
    for (let start = 0; start < ids.length;) {
      const [end, size] = this.pieceFrom(ids, start);
      if (size > buffer.length) buffer = this.allocate(end < ids.length ? size + PIECE_SIZE : size);
      yield this.copy(ids.subarray(start, end), buffer.subarray(0, size));
      start = end;
    }
  }

  private pieceFrom(ids: Int32Array, start: number): [end: number, size: number] {
    let end = start;
    let size = 0;
    while (end < ids.length && (size < PIECE_SIZE || !this.endsInNewline(ids[end - 1]!))) {
      size += this.lengthOf(ids[end++]!);
    }
    return [end, size];
  }

  endsInNewline(id: number): boolean {
    const added = id - this.originalCount;
    return (
      (added < 0 ? this.original[this.originalStarts[id + 1]! - 1] : this.pool[this.poolStarts[added + 1]! - 1]) ===
      NEWLINE
    );
  }

  /** Of the original's class, so that a Node Buffer gives Buffers, whose indexOf is far faster. */
  private allocate(size: number): Uint8Array<ArrayBuffer> {
    const { alloc } = this.original.constructor as { alloc?: (length: number) => Uint8Array<ArrayBuffer> };
    return alloc ? alloc(size) : new Uint8Array(size);
  }

  private copy(ids: Int32Array, text: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
    const { originalCount, originalStarts, poolStarts } = this;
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
