import type { Side } from './align.js';

/** Indexed by a count of common lines: whether the side has changed lines right after that many. */
function changesAfterCommon({ changed }: Side): Uint8Array {
  const hasChange = new Uint8Array(changed.length + 1);
  for (let index = changed.indexOf(1), passed = 0; index >= 0; index = changed.indexOf(1, index)) {
    hasChange[index - passed] = 1;
    for (; index < changed.length && changed[index]; index++) passed++;
  }
  return hasChange;
}

/** A run of changed lines. It can move wherever the line it gives up equals the line it takes in. */
class Run {
  start = 0;
  end = 0;
  /** The count of unchanged lines before it. */
  common = 0;

  constructor(
    private readonly ids: Int32Array,
    private readonly changed: Uint8Array,
  ) {}

  findNext(): boolean {
    const next = this.changed.indexOf(1, this.end);
    if (next < 0) return false;
    this.common += next - this.end;
    this.start = this.end = next;
    this.absorbNeighbours();
    return true;
  }

  moveUp(): boolean {
    if (this.start === 0 || this.ids[this.start - 1] !== this.ids[this.end - 1]) return false;
    this.changed[--this.start] = 1;
    this.changed[--this.end] = 0;
    this.common--;
    this.absorbNeighbours();
    return true;
  }

  moveDown(): boolean {
    if (this.end === this.ids.length || this.ids[this.start] !== this.ids[this.end]) return false;
    this.changed[this.start++] = 0;
    this.changed[this.end++] = 1;
    this.common++;
    this.absorbNeighbours();
    return true;
  }

  private absorbNeighbours(): void {
    while (this.start > 0 && this.changed[this.start - 1]) this.start--;
    while (this.end < this.ids.length && this.changed[this.end]) this.end++;
  }
}

/**
 * Among equally short diffs, picks a stable one. Each run of changes joins every run it can reach,
 * then settles as low as it can go, unless a higher place puts it opposite a change on the other side.
 */
export function slideRuns(side: Side, other: Side): void {
  const isOpposite = changesAfterCommon(other);
  const run = new Run(side.ids, side.changed);
  while (run.findNext()) {
    let lowestOpposite = -1;
    for (let size = 0; size !== run.end - run.start;) {
      size = run.end - run.start;
      while (run.moveUp());
      lowestOpposite = -1;
      do {
        if (isOpposite[run.common]) lowestOpposite = run.end;
      } while (run.moveDown());
    }
    while (lowestOpposite >= 0 && run.end > lowestOpposite) run.moveUp();
  }
}
