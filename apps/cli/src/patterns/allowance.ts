// docs/reliability.md states these limits, and how far real patterns stay below them.

const RESERVE = 50_000_000;
const PER_CHARACTER = 300;

export class TooCostly extends Error {}

/**
 * The steps that a pattern may still take. Each character of text earns some, and only so many can be saved up. So a
 * hopeless pattern is stopped soon wherever it meets its line, and all lines together take time in proportion to their size.
 */
export class Allowance {
  private left = RESERVE;
  private readonly perCharacter: number;

  /** A long list of alternatives is honest work: without intervals and back-references, it can never run out. */
  constructor(patternLength: number) {
    this.perCharacter = PER_CHARACTER + 4 * patternLength;
  }

  earn(characters: number): void {
    this.left = Math.min(RESERVE, this.left + characters * this.perCharacter);
  }

  spend(steps: number): void {
    if ((this.left -= steps) < 0) throw new TooCostly();
  }
}
