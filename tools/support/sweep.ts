/**
 * The points at which a test interrupts a command, each with its index. Tests that use this are named `*.sweep.test.ts`.
 * `npm run test:slow` and the tests of other platforms take every point. `npm test` takes the last that matches `sample`.
 */
export function sweep(points: string[], sample: RegExp): [index: number, point: string][] {
  const all = [...points.entries()];
  const chosen = all.findLast(([, point]) => sample.test(point));
  if (!chosen) throw new Error(`no point matches ${sample}: ${points.join(', ')}`);
  return process.env.COMMAV_SLOW || process.env.COMMAV_PLATFORM ? all : [chosen];
}
