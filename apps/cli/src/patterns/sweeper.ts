import type { Allowance } from './allowance.js';
import type { Line, Step } from './program.js';

/** Follows all ways through a pattern without back-references at once. No step is taken twice at one place in a line. */
export class Sweeper {
  /** For each step, the last visit at which it was taken. */
  private readonly takenAt: Float64Array;
  private visit = 0;
  /** The steps to take at this position, and at the next. */
  private readonly lists: [Int32Array, Int32Array];

  constructor(
    private readonly steps: Step[],
    private readonly allowance: Allowance,
  ) {
    this.takenAt = new Float64Array(steps.length + 1);
    this.lists = [new Int32Array(steps.length + 1), new Int32Array(steps.length + 1)];
  }

  matches(line: Line, lastStart: number): boolean {
    const { steps, takenAt, allowance } = this;
    let [now, next] = this.lists;
    for (let position = 0, count = 0; position <= line.length; position++) {
      if (position <= lastStart) now[count++] = 0;
      if (count === 0) break;
      const visit = ++this.visit;
      let waiting = 0;
      let work = 0;
      while (count > 0) {
        for (let index = now[--count]!; takenAt[index] !== visit; work++) {
          if (index === steps.length) return true;
          takenAt[index] = visit;
          const step = steps[index++]!;
          if (step.type === 'character') {
            if (position < line.length && step.test(line[position]!)) next[waiting++] = index;
            work++;
            break;
          }
          if (step.type === 'anchor' && !step.holds(line, position)) break;
          if (step.type === 'fork') now[count++] = step.to;
          else if (step.type === 'jump') index = step.to;
        }
      }
      allowance.earn(1);
      // These steps take half the time of those with back-references.
      allowance.spend(Math.ceil(work / 2));
      const done = now;
      now = next;
      next = done;
      count = waiting;
    }
    return false;
  }
}
