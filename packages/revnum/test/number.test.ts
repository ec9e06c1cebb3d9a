import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byValue, fields, fieldsOf, stemOf, trees } from '../../../tools/support/numbers.js';
import { checkProperty } from '../../../tools/support/property.js';
import { compareNumbers, cvsBranch, expandSelector, nextNumber } from '../src/index.js';

test('numbers compare as lists of integers of any size', () => {
  const field = fc.oneof(fc.bigInt({ min: 0n, max: 3n }), fields.map(BigInt), fc.bigInt({ min: 0n, max: 10n ** 30n }));
  const lists = fc.array(field, { minLength: 1, maxLength: 5 });
  const compareLists = (a, b) => {
    const at = a.findIndex((field, index) => field !== b[index]);
    return at < 0 || at >= b.length ? Math.sign(a.length - b.length) : a[at] < b[at] ? -1 : 1;
  };
  fc.assert(
    fc.property(lists, lists, (a, b) => compareNumbers(a.join('.'), `0${b.join('.0')}`) === compareLists(a, b)),
    { seed: 1, numRuns: 2000 },
  );
});

test('the revisions and branches of a tree sort by value', () =>
  checkProperty(trees, 100, (tree) => {
    const numbers = [...tree, ...tree.map(stemOf)];
    expect(numbers.toSorted(compareNumbers)).toEqual(numbers.toSorted(byValue));
  }));

test('counting on, dropping zeros and reading a CVS branch tag take each field whole', () =>
  checkProperty(fc.tuple(trees, fields), 100, ([tree, field]) => {
    for (const revision of tree) {
      expect(nextNumber(revision)).toBe(`${stemOf(revision)}.${fieldsOf(revision).at(-1) + 1}`);
      expect(expandSelector(`0${revision.replaceAll('.', '.00')}`, {})).toBe(revision);
      expect(cvsBranch(`${revision}.0.${field}`)).toBe(`${revision}.${field}`);
      expect(cvsBranch(revision), revision).toBeUndefined();
    }
  }));

test('the next number is exact beyond 2^53', () => {
  expect(nextNumber('1.99999999999999999999')).toBe('1.100000000000000000000');
});

test('only a CVS branch tag stands for a branch', () => {
  expect(['1.2.0.2', '1.2.2.1.0.4', '1.2.2', '0.2', '1.2.1.2', '1.2.3.0.2'].map(cvsBranch)).toEqual([
    '1.2.2',
    '1.2.2.1.4',
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});
