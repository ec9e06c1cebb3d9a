// For the tests in `*.sampled.test.ts`: `npm test` runs a sample of their cases, and `npm run test:slow` all of them.
import { rounds } from './random.js';

const TAKES_ALL = Boolean(process.env.COMMAV_SLOW);

/** How many seeds or rounds to run, of so many in all. The sample is the first eighth, or on another platform the first quarter. */
export function sampleOf(count: number): number {
  return rounds(TAKES_ALL ? count : Math.ceil(count / (process.env.COMMAV_PLATFORM ? 4 : 8)));
}

/** The cases to run. The sample is every fourth one. Another platform is tried with all. */
export function someOf<T>(cases: T[]): T[] {
  return TAKES_ALL || process.env.COMMAV_PLATFORM ? cases : cases.filter((_, index) => index % 4 === 0);
}

/**
 * The points at which to interrupt a command, each with its index. The sample is the last one that matches `sample`.
 * Another platform is tried at every point.
 */
export function sweep(points: string[], sample: RegExp): [index: number, point: string][] {
  const all = [...points.entries()];
  const chosen = all.findLast(([, point]) => sample.test(point));
  if (!chosen) throw new Error(`no point matches ${sample}: ${points.join(', ')}`);
  return TAKES_ALL || process.env.COMMAV_PLATFORM ? all : [chosen];
}
