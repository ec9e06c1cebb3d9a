import { compareNumbers, fieldCount, nextNumber } from './number.js';

const MOST_NAMED = 5;

/**
 * Names any number of revisions in a short phrase, such as `1.1 to 1.149, 1.5.1.1 and 20 more`.
 * Up to five are listed as they are given. Of more, the first five runs are named, starting with the trunk.
 * With `complete`, all runs are.
 */
export function describeRevisions(
  numbers: readonly string[],
  { complete }: { complete?: boolean | undefined } = {},
): string {
  if (numbers.length <= MOST_NAMED) return numbers.join(' ');
  const runs: string[][] = [];
  for (const number of [...new Set(numbers)].sort((a, b) => fieldCount(a) - fieldCount(b) || compareNumbers(a, b))) {
    const run = runs.at(-1);
    if (run && nextNumber(run.at(-1)!) === number) run.push(number);
    else runs.push([number]);
  }
  const most = complete ? runs.length : MOST_NAMED;
  const named = runs.slice(0, most).map((run) => (run.length > 1 ? `${run[0]} to ${run.at(-1)}` : run[0]));
  const more = runs.slice(most).flat().length;
  return named.join(', ') + (more > 0 ? ` and ${more} more` : '');
}
