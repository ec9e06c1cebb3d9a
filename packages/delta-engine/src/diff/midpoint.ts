/** Part of the edit graph: `a[aFrom..aTo)` against `b[bFrom..bTo)`. */
export interface Box {
  aFrom: number;
  aTo: number;
  bFrom: number;
  bTo: number;
}

/** A point at which to cut a box in two. */
export interface Cut {
  a: number;
  b: number;
  /** False if the search gave up, and this is only the furthest point it reached. */
  isOptimal: boolean;
}

const UNREACHED_FORWARD = -1;
const UNREACHED_BACKWARD = 0x7fffffff;

/**
 * The middle of a shortest edit path, by the search from both corners in E. Myers,
 * "An O(ND) Difference Algorithm and Its Variations" (1986), section 4b.
 *
 * A diagonal is `a - b`. Each front holds, per diagonal, the furthest `a` reached with the edits allowed so far.
 */
export class MidpointSearch {
  private readonly forward: Int32Array;
  private readonly backward: Int32Array;
  /** Added to a diagonal to give its index in a front. */
  private readonly shift: number;
  private steps = 0;

  constructor(
    private readonly a: Int32Array,
    private readonly b: Int32Array,
  ) {
    this.forward = new Int32Array(a.length + b.length + 5);
    this.backward = new Int32Array(a.length + b.length + 5);
    this.shift = b.length + 2;
  }

  /** The box must have no common first or last element, and neither side may be empty. */
  find(box: Box, mostSteps: number): Cut {
    const { forward, backward, shift } = this;
    const start = box.aFrom - box.bFrom + shift;
    const goal = box.aTo - box.bTo + shift;
    const lowest = box.aFrom - box.bTo + shift;
    const highest = box.aTo - box.bFrom + shift;
    const meetsGoingForward = ((start - goal) & 1) !== 0;
    let [forwardLow, forwardHigh, backwardLow, backwardHigh] = [start, start, goal, goal];
    forward[start] = box.aFrom;
    backward[goal] = box.aTo;

    for (this.steps = 0; this.steps < mostSteps;) {
      forwardLow = widen(forward, forwardLow, -1, lowest, UNREACHED_FORWARD);
      forwardHigh = widen(forward, forwardHigh, 1, highest, UNREACHED_FORWARD);
      this.advance(box, forwardLow, forwardHigh);
      let met = meetsGoingForward ? this.meeting(forwardLow, forwardHigh, backwardLow, backwardHigh) : -1;
      if (met >= 0) return this.cutAt(forward, met, true);

      backwardLow = widen(backward, backwardLow, -1, lowest, UNREACHED_BACKWARD);
      backwardHigh = widen(backward, backwardHigh, 1, highest, UNREACHED_BACKWARD);
      this.retreat(box, backwardLow, backwardHigh);
      met = meetsGoingForward ? -1 : this.meeting(forwardLow, forwardHigh, backwardLow, backwardHigh);
      if (met >= 0) return this.cutAt(backward, met, true);
    }
    return this.furthest(box, forwardLow, forwardHigh);
  }

  private advance({ aTo, bTo }: Box, low: number, high: number): void {
    const { a, b, forward, shift } = this;
    let matched = 0;
    for (let diagonal = low; diagonal <= high; diagonal += 2) {
      const entry = Math.max(forward[diagonal - 1]! + 1, forward[diagonal + 1]!);
      let x = entry;
      for (let y = x - diagonal + shift; x < aTo && y < bTo && a[x] === b[y]; y++) x++;
      forward[diagonal] = x;
      matched += x - entry;
    }
    this.steps += matched + ((high - low) >> 1) + 1;
  }

  private retreat({ aFrom, bFrom }: Box, low: number, high: number): void {
    const { a, b, backward, shift } = this;
    let matched = 0;
    for (let diagonal = low; diagonal <= high; diagonal += 2) {
      const entry = Math.min(backward[diagonal - 1]!, backward[diagonal + 1]! - 1);
      let x = entry;
      for (let y = x - diagonal + shift; x > aFrom && y > bFrom && a[x - 1] === b[y - 1]; y--) x--;
      backward[diagonal] = x;
      matched += entry - x;
    }
    this.steps += matched + ((high - low) >> 1) + 1;
  }

  /** Of the diagonals where the fronts overlap, the highest: among equal paths it puts deletions first. */
  private meeting(forwardLow: number, forwardHigh: number, backwardLow: number, backwardHigh: number): number {
    const { forward, backward } = this;
    const low = Math.max(forwardLow, backwardLow);
    for (let diagonal = Math.min(forwardHigh, backwardHigh); diagonal >= low; diagonal -= 2) {
      if (forward[diagonal]! >= backward[diagonal]!) return diagonal;
    }
    return -1;
  }

  private cutAt(front: Int32Array, diagonal: number, isOptimal: boolean): Cut {
    return { a: front[diagonal]!, b: front[diagonal]! - diagonal + this.shift, isOptimal };
  }

  private furthest(box: Box, low: number, high: number): Cut {
    let best: Cut = { a: box.aFrom + 1, b: box.bFrom, isOptimal: false };
    for (let diagonal = low; diagonal <= high; diagonal += 2) {
      const cut = this.cutAt(this.forward, diagonal, false);
      if (cut.a <= box.aTo && cut.b <= box.bTo && cut.a + cut.b > best.a + best.b) best = cut;
    }
    return best;
  }
}

/** Moves one edge of a front outward, or inward once it is at the box's corner, since parity alternates. */
function widen(front: Int32Array, edge: number, direction: 1 | -1, corner: number, unreached: number): number {
  if (edge === corner) return edge - direction;
  front[edge + 2 * direction] = unreached;
  return edge + direction;
}
