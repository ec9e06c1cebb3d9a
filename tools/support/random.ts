/** A small seeded generator (Mulberry32), so that every run can be repeated. */
export class Random {
  constructor(private state: number) {}

  /** At least 0 and below 1. */
  fraction(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)]!;
  }
}

/** How many rounds a seeded test runs: its short count, times COMMAV_FUZZ for a long run. */
export function rounds(short: number): number {
  return short * Number(process.env.COMMAV_FUZZ || 1);
}
