import { TooCostly, type Allowance } from './allowance.js';
import type { Line, Step } from './program.js';

/** How many numbers the stack and the table may each hold: 16 MiB. */
const MOST_NUMBERS = 1 << 22;
const FIRST_ROWS = 256;
/** So many characters are compared in the time of one step. */
const COMPARED_PER_STEP = 8;

/** A hash table of the states that were tried on a line. When it is full it forgets them, which costs only time. */
class TriedStates {
  private table = new Int32Array();
  private rows = 0;
  private count = 0;
  /** A row starts with the era in which it was written, and is free in any other. */
  private era = 0;

  constructor(private readonly state: Int32Array) {}

  forget(rows = FIRST_ROWS): void {
    const size = rows * (this.state.length + 1);
    if (size <= MOST_NUMBERS) this.rows = rows;
    if (size <= MOST_NUMBERS && size > this.table.length) this.table = new Int32Array(size);
    if (++this.era === 2 ** 31) {
      this.table.fill(0);
      this.era = 1;
    }
    this.count = 0;
  }

  /** Notes the present state, and says whether it is new. */
  add(): boolean {
    if (2 * this.count >= this.rows) this.forget(2 * this.rows);
    const { state, table, era } = this;
    let hash = 0;
    for (let index = 0; index < state.length; index++) {
      hash = Math.imul(hash ^ state[index]!, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (; ; hash++) {
      const start = (hash & (this.rows - 1)) * (state.length + 1) + 1;
      let index = 0;
      if (table[start - 1] !== era) {
        table[start - 1] = era;
        for (; index < state.length; index++) table[start + index] = state[index]!;
        this.count++;
        return true;
      }
      while (index < state.length && table[start + index] === state[index]) index++;
      if (index === state.length) return false;
    }
  }
}

/** Tries the ways through a pattern with back-references one by one, in bounded memory. */
export class Backtracker {
  /** The step, the position, and the start and the end of each group that is referred back to, or -1. */
  private readonly state: Int32Array;
  private readonly tried: TriedStates;
  /** Pairs: a step and a position to try later, or the complement of a place in `state` and the value to put back. */
  private stack = new Int32Array(256);
  private depth = 0;
  private furthest = 0;

  constructor(
    private readonly steps: Step[],
    groupCount: number,
    private readonly allowance: Allowance,
    /** Gives all characters that count as the same one number. */
    private readonly fold: ((character: number) => number) | undefined,
  ) {
    this.state = new Int32Array(2 + 2 * groupCount);
    this.tried = new TriedStates(this.state);
  }

  matches(line: Line, lastStart: number): boolean {
    const { state, fold } = this;
    const folded = fold ? Uint32Array.from(line).map(fold) : line;
    state.fill(-1);
    this.tried.forget();
    this.depth = 0;
    this.furthest = -1;
    for (let start = 0; start <= lastStart; start++) {
      if (this.follow(0, start, line, folded)) return true;
      while (this.depth > 0) {
        const value = this.stack[--this.depth]!;
        const index = this.stack[--this.depth]!;
        if (index < 0) state[~index] = value;
        else if (this.follow(index, value, line, folded)) return true;
      }
    }
    return false;
  }

  /** Goes one way to its end, and leaves the others on the stack. */
  private follow(index: number, position: number, line: Line, folded: Line): boolean {
    const { steps, state, allowance } = this;
    while (index < steps.length) {
      if (position > this.furthest) {
        allowance.earn(position - this.furthest);
        this.furthest = position;
      }
      allowance.spend(1);
      const step = steps[index++]!;
      switch (step.type) {
        case 'character':
          if (position === line.length || !step.test(line[position++]!)) return false;
          break;
        case 'anchor':
          if (!step.holds(line, position)) return false;
          break;
        case 'jump':
          index = step.to;
          break;
        case 'fork':
          state[0] = index;
          state[1] = position;
          allowance.spend(state.length);
          if (!this.tried.add()) return false;
          // Leaving a repeat first keeps the stack low.
          this.push(Math.min(index, step.to), position);
          index = Math.max(index, step.to);
          break;
        case 'open':
        case 'close':
          if (step.type === 'open') this.set(2 + 2 * step.slot, position);
          this.set(3 + 2 * step.slot, position);
          break;
        case 'reference': {
          const start = state[2 + 2 * step.slot]!;
          const length = state[3 + 2 * step.slot]! - start;
          if (start < 0 || position + length > line.length) return false;
          let same = 0;
          while (same < length && folded[start + same] === folded[position + same]) same++;
          allowance.spend(Math.floor(same / COMPARED_PER_STEP));
          if (same < length) return false;
          position += length;
        }
      }
    }
    return true;
  }

  private set(place: number, value: number): void {
    this.push(~place, this.state[place]!);
    this.state[place] = value;
  }

  private push(first: number, second: number): void {
    if (this.depth === this.stack.length) {
      if (this.depth >= MOST_NUMBERS) throw new TooCostly();
      const larger = new Int32Array(4 * this.depth);
      larger.set(this.stack);
      this.stack = larger;
    }
    this.stack[this.depth++] = first;
    this.stack[this.depth++] = second;
  }
}
