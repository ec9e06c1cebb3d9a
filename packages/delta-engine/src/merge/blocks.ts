import { compareLines, type Hunk } from '../diff/diff.js';
import type { Lines } from '../lines.js';

/** Lines `from` to `to`, the latter exclusive. */
export type Span = [from: number, to: number];

/** A stretch of the base that one side or both have changed, and what stands for it on each. */
export interface Block {
  base: Span;
  mine: Span;
  theirs: Span;
  changedBy: 'mine' | 'theirs' | 'both';
}

/** The same as GNU's merge, so that hunks slide to the same places. */
const HORIZON = 100;

/** One side's hunks, in order. They lead from the side to the base, so their "new" lines are the base's. */
class Changes {
  private readonly hunks: Hunk[];
  private index = 0;
  /** What to add to a line number of the base, past the hunks taken so far, to get this side's. */
  offset = 0;

  constructor(side: Lines, base: Lines) {
    this.hunks = compareLines(side, base, { horizon: HORIZON });
  }

  get nextStart(): number {
    return this.hunks[this.index]?.newStart ?? Infinity;
  }

  /** Steps past the next hunk and gives its end in the base. */
  take(): number {
    const { oldEnd, newEnd } = this.hunks[this.index++]!;
    this.offset = oldEnd - newEnd;
    return newEnd;
  }
}

/** Groups both sides' changes into blocks. Changes that overlap or touch belong to one block. */
export function* changedBlocks(mineLines: Lines, baseLines: Lines, theirLines: Lines): Generator<Block> {
  const mine = new Changes(mineLines, baseLines);
  const theirs = new Changes(theirLines, baseLines);
  for (;;) {
    const start = Math.min(mine.nextStart, theirs.nextStart);
    if (start === Infinity) return;
    const mineStart = start + mine.offset;
    const theirStart = start + theirs.offset;
    let end = start;
    let changedBy: Block['changedBy'] | undefined;
    while (mine.nextStart <= end || theirs.nextStart <= end) {
      const side = mine.nextStart <= end ? 'mine' : 'theirs';
      end = Math.max(end, (side === 'mine' ? mine : theirs).take());
      changedBy = changedBy === undefined || changedBy === side ? side : 'both';
    }
    yield {
      base: [start, end],
      mine: [mineStart, end + mine.offset],
      theirs: [theirStart, end + theirs.offset],
      changedBy: changedBy!,
    };
  }
}
