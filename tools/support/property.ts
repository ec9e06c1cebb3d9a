import fc from 'fast-check';
import { rounds } from './random.js';
import { sampleOf } from './sample.js';

/**
 * Checks a property on generated values, the same ones each time. A failure is shrunk to a small example.
 * COMMAV_FUZZ multiplies the number of runs, and COMMAV_SEED chooses other values.
 */
export function checkProperty<T>(
  values: fc.Arbitrary<T>,
  runs: number,
  holds: (value: T) => unknown,
  parameters: fc.Parameters<[T]> = {},
): Promise<void> {
  const property = fc.asyncProperty(values, async (value) => void (await holds(value)));
  return fc.assert(property, { seed: Number(process.env.COMMAV_SEED || 1), numRuns: rounds(runs), ...parameters });
}

/** Checks a property in a `*.sampled.test.ts`, of whose runs `npm test` makes only the first few. */
export function checkSample<T>(
  values: fc.Arbitrary<T>,
  runs: number,
  holds: (value: T) => unknown,
  parameters: fc.Parameters<[T]> = {},
): Promise<void> {
  return checkProperty(values, runs, holds, { numRuns: sampleOf(runs), ...parameters });
}
