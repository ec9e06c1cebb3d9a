// Revision numbers for property tests, and a model of them as lists of integers that shares no code with the libraries.
import fc from 'fast-check';

/** Text puts these in another order than their values do, and many are prefixes of others. */
export const AWKWARD_FIELDS = [1, 2, 9, 10, 11, 20, 99, 100, 101];

export const fields: fc.Arbitrary<number> = fc.oneof(
  fc.constantFrom(1, 10),
  fc.constantFrom(...AWKWARD_FIELDS),
  fc.constantFrom(...AWKWARD_FIELDS),
  fc.integer({ min: 1, max: 1200 }),
);

export const fieldsOf = (number: string): number[] => number.split('.').map(Number);

/** The branch of a revision, or the branch point of a branch. */
export const stemOf = (number: string): string => fieldsOf(number).slice(0, -1).join('.');

/** All releases are one line of development, the trunk, which is the empty string here. */
export const lineOf = (revision: string): string => (fieldsOf(revision).length === 2 ? '' : stemOf(revision));

export function byValue(left: string, right: string): number {
  const [a, b] = [fieldsOf(left), fieldsOf(right)];
  const at = a.findIndex((field, index) => field !== b[index]);
  return at < 0 || at >= b.length ? a.length - b.length : a[at]! - b[at]!;
}

/** The revisions of a tree that are on one line, oldest first. */
export function revisionsOnLine(tree: string[], line: string): string[] {
  return tree.filter((revision) => lineOf(revision) === line).sort(byValue);
}

/** The branches that start at a revision, lowest first. */
export function branchesAt(tree: string[], point: string): string[] {
  return [...new Set(tree.map(stemOf))].filter((branch) => stemOf(branch) === point).sort(byValue);
}

export function parentIn(tree: string[], revision: string): string | undefined {
  const line = revisionsOnLine(tree, lineOf(revision));
  return line[line.indexOf(revision) - 1] ?? (stemOf(stemOf(revision)) || undefined);
}

/** An empty end is open. Of two ends, either may be the lower. */
export function isInRange(revision: string, [from, to]: [string, string]): boolean {
  const end = from || to;
  const part = fieldsOf(end).length % 2 === 0 ? revision : stemOf(revision);
  if (fieldsOf(part).length !== fieldsOf(end).length) return false;
  if (from && to) return byValue(from, part) * byValue(part, to) >= 0;
  return stemOf(part) === stemOf(end) && (from ? byValue(from, part) : byValue(part, to)) <= 0;
}

const someFields = (maxLength: number): fc.Arbitrary<number[]> => fc.uniqueArray(fields, { minLength: 1, maxLength });

/** The releases of a trunk, or the branches of a revision, each with the last fields of its revisions. */
const siblings = (maxLength: number): fc.Arbitrary<[number, number[]][]> =>
  fc.uniqueArray(fc.tuple(fields, someFields(3)), { minLength: 1, maxLength, selector: ([field]) => field });

/** The revisions of one file, in an order in which they can be checked in. Sibling branches come in any order. */
export const trees: fc.Arbitrary<string[]> = fc
  .tuple(siblings(3), fc.array(fc.tuple(fc.nat(30), siblings(4)), { minLength: 1, maxLength: 3 }))
  .map(([releases, forks]) => {
    const revisionsOf = (branch: string, lasts: number[]): string[] =>
      lasts.map((last) => `${branch}.${last}`).sort(byValue);
    const tree = releases.flatMap(([release, lasts]) => revisionsOf(`${release}`, lasts)).sort(byValue);
    for (const [place, branches] of forks) {
      const point = tree[place % tree.length]!;
      if (branchesAt(tree, point).length > 0) continue;
      tree.push(...branches.flatMap(([branch, lasts]) => revisionsOf(`${point}.${branch}`, lasts)));
    }
    return tree;
  });

/** Every range between the given revisions or branches: open at either end, or closed between two that can be paired. */
export function rangesAmong(numbers: string[]): [from: string, to: string][] {
  const ends = [...new Set(numbers)];
  const familyOf = (number: string): string => (fieldsOf(number).length === 2 ? 'trunk' : stemOf(number));
  return ends.flatMap((end): [string, string][] => [
    [end, ''],
    ['', end],
    ...ends.filter((other) => familyOf(other) === familyOf(end)).map((other): [string, string] => [end, other]),
  ]);
}
