import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareNumbers, cvsBranch, nextNumber } from '../src/index.js';

test('numbers compare as lists of integers of any size', () => {
  const fields = fc.array(fc.oneof(fc.bigInt({ min: 0n, max: 3n }), fc.bigInt({ min: 0n, max: 10n ** 30n })), {
    minLength: 1,
    maxLength: 5,
  });
  const compareLists = (a, b) => {
    const at = a.findIndex((field, index) => field !== b[index]);
    return at < 0 || at >= b.length ? Math.sign(a.length - b.length) : a[at] < b[at] ? -1 : 1;
  };
  fc.assert(
    fc.property(fields, fields, (a, b) => compareNumbers(a.join('.'), `0${b.join('.0')}`) === compareLists(a, b)),
    { seed: 1, numRuns: 2000 },
  );
});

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
