// Plays random sequences of operations, and shrinks one that fails.
import fc from 'fast-check';
import { checkSample } from '../support/property.js';
import { Random } from '../support/random.js';

const LONGEST = 60;
/** After a failure, the search for a shorter sequence stops after so many milliseconds. */
const TIME_TO_SHRINK = 60_000;

/** An operation, and the source of the times that the files get after it. */
export type Step<Operation> = [operation: Operation, times: Random];

/** Makes an operation from a value of each of some generators. */
export function from<Values extends unknown[], Operation>(
  operation: (...values: Values) => Operation,
  ...generators: { [Index in keyof Values]: fc.Arbitrary<Values[Index]> }
): fc.Arbitrary<Operation> {
  return fc.tuple<Values>(...generators).map((values) => operation(...values));
}

export function byWeight<Operation>(weighted: [number, fc.Arbitrary<Operation>][]): fc.Arbitrary<Operation> {
  return fc.oneof(...weighted.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

/** `play` returns a line for each thing that it has done. The result is all of those lines. */
export async function playSequences<Operation>(
  operations: fc.Arbitrary<Operation>,
  runs: number,
  play: (steps: Step<Operation>[]) => Promise<string[]>,
): Promise<string> {
  const log: string[] = [];
  let failedAt: number | undefined;
  async function playIfUseful(sequence: [Operation, number][]): Promise<void> {
    // A short sequence is of use only while a failure is being shrunk.
    fc.pre(failedAt ? performance.now() - failedAt < TIME_TO_SHRINK : sequence.length >= LONGEST / 2);
    try {
      log.push(...(await play(sequence.map(([operation, seed]) => [operation, new Random(seed)]))));
    } catch (error) {
      failedAt ??= performance.now();
      throw error;
    }
  }
  // The report of a failure has the log, and needs no source code of operations.
  const steps = fc
    .tuple(operations, fc.nat())
    .map((step) => Object.assign(step, { [fc.toStringMethod]: () => 'step' }));
  const sequences = fc.array(fc.noShrink(steps), { maxLength: LONGEST, size: 'max' });
  await checkSample(sequences, runs, playIfUseful, { unbiased: true });
  return log.join('\n');
}
