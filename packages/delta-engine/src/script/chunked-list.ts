const LEAST_CAPACITY = 512;

interface Chunk {
  items: Int32Array;
  length: number;
  /** Only the list that holds this token may change the chunk; others copy it first. */
  owner: object;
}

/** A list of integers in chunks, so that an edit moves only one chunk's worth, and a copy shares them all. */
export class ChunkedList {
  length = 0;
  private chunks: Chunk[] = [];
  private token = {};
  /** The chunk last sought, and the list index of its first item. Edits in order resume from here. */
  private cursor = 0;
  private cursorStart = 0;

  private constructor(private readonly capacity: number) {}

  /** The integers below `count`. Chunks grow with its root, which balances finding a chunk against editing it. */
  static upTo(count: number): ChunkedList {
    const list = new ChunkedList(Math.max(LEAST_CAPACITY, 2 * Math.ceil(2 * Math.sqrt(count))));
    list.insertSequence(0, 0, count);
    return list;
  }

  copy(): ChunkedList {
    const copy = new ChunkedList(this.capacity);
    copy.length = this.length;
    copy.chunks = this.chunks.slice();
    this.token = {};
    return copy;
  }

  /** Inserts the integers `first`, `first + 1` and so on. */
  insertSequence(index: number, first: number, count: number): void {
    if (this.chunks.length === 0) this.chunks.push(this.newChunk(Math.min(count + 32, this.capacity)));
    for (let done = 0; done < count;) {
      const chunk = this.seek(index + done);
      const at = index + done - this.cursorStart;
      if (chunk.length === chunk.items.length) {
        this.makeRoom(chunk, at);
        continue;
      }
      const fitting = Math.min(count - done, chunk.items.length - chunk.length);
      chunk.items.copyWithin(at + fitting, at, chunk.length);
      for (let offset = 0; offset < fitting; offset++) chunk.items[at + offset] = first + done++;
      chunk.length += fitting;
    }
    this.length += count;
  }

  remove(index: number, count: number, onRemove?: (item: number) => void): void {
    this.length -= count;
    while (count > 0) {
      const chunk = this.seek(index);
      const at = index - this.cursorStart;
      const removed = Math.min(count, chunk.length - at);
      if (onRemove) for (let offset = 0; offset < removed; offset++) onRemove(chunk.items[at + offset]!);
      chunk.items.copyWithin(at, at + removed, chunk.length);
      chunk.length -= removed;
      count -= removed;
      if (chunk.length === 0) this.dropChunk();
    }
  }

  toArray(): Int32Array {
    const all = new Int32Array(this.length);
    let offset = 0;
    for (const { items, length } of this.chunks) {
      all.set(items.subarray(0, length), offset);
      offset += length;
    }
    return all;
  }

  at(index: number): number {
    return this.find(index).items[index - this.cursorStart]!;
  }

  private newChunk(capacity: number): Chunk {
    return { items: new Int32Array(capacity), length: 0, owner: this.token };
  }

  /** Moves the cursor to the chunk that holds an index, or to the last one for the list's end. */
  private find(index: number): Chunk {
    const { chunks } = this;
    let { cursor, cursorStart } = this;
    while (index < cursorStart) cursorStart -= chunks[--cursor]!.length;
    while (cursor + 1 < chunks.length && index >= cursorStart + chunks[cursor]!.length) {
      cursorStart += chunks[cursor++]!.length;
    }
    this.cursor = cursor;
    this.cursorStart = cursorStart;
    return chunks[cursor]!;
  }

  /** The same, and makes that chunk writable. */
  private seek(index: number): Chunk {
    const chunk = this.find(index);
    if (chunk.owner === this.token) return chunk;
    return (this.chunks[this.cursor] = { items: chunk.items.slice(), length: chunk.length, owner: this.token });
  }

  /** Grows a full chunk, or splits it. Appending starts an empty one, so that a long text fills its chunks. */
  private makeRoom(chunk: Chunk, at: number): void {
    const other = this.newChunk(this.capacity);
    if (chunk.items.length < this.capacity) {
      other.items.set(chunk.items);
      chunk.items = other.items;
      return;
    }
    const kept = at === chunk.length ? at : this.capacity / 2;
    other.items.set(chunk.items.subarray(kept));
    other.length = chunk.length - kept;
    chunk.length = kept;
    this.chunks.splice(this.cursor + 1, 0, other);
  }

  private dropChunk(): void {
    this.chunks.splice(this.cursor, 1);
    if (this.cursor > 0) this.cursorStart -= this.chunks[--this.cursor]!.length;
  }
}
