/** A growing list of revision ids. A tree's tags can name tens of millions, so each takes only four bytes. */
export class IdList {
  private items = new Int32Array(4);
  private length = 0;

  /** `likelyMost` keeps the list from doubling past the size that it will probably end at. */
  constructor(private readonly likelyMost: number) {}

  push(id: number): void {
    const { length } = this;
    if (length === this.items.length) {
      const larger = new Int32Array(length < this.likelyMost ? Math.min(length * 4, this.likelyMost) : length * 2);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = id;
  }

  /** Frees the memory. */
  clear(): void {
    this.items = new Int32Array(4);
    this.length = 0;
  }

  get ids(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
