import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  compareNumbers,
  cvsBranch,
  expandSelector,
  nextNumber,
  parseRanges,
  rangeTest,
  splitSteps,
} from '../src/index.js';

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

const symbols = { B: '1.2.1', T: '1.2', 'v1.0': '1.7', 'x~1': '1.8' };
const scope = { symbol: (name) => symbols[name], defaultBranch: () => '3', latestOn: (branch) => `${branch}.9` };

test.each([
  ['01.02', '1.2'],
  ['', '3'],
  ['.2', '3.2'],
  ['.', '3.9'],
  ['B', '1.2.1'],
  ['B.', '1.2.1.9'],
  ['T.1.04', '1.2.1.4'],
  ['v1.0', '1.7'],
])('the selector %j is %s', (selector, number) => expect(expandSelector(selector, scope)).toBe(number));

test.each([
  ['1.2.', 'improper-number'],
  ['1..2', 'improper-number'],
  ['1 2', 'improper-number'],
  ['X.1', 'undefined-symbol'],
])('the selector %j is refused', (selector, code) =>
  expect(() => expandSelector(selector, scope)).toThrow(expect.objectContaining({ code })),
);

test('steps are split off, but never out of a symbol', () => {
  const isSymbol = (name) => name in symbols;
  expect(splitSteps('1.3~2+', isSymbol)).toEqual({ base: '1.3', steps: [-2, 1] });
  expect(splitSteps('x~1~1', isSymbol)).toEqual({ base: 'x~1', steps: [-1] });
});

test('a hyphen makes a range only in a list without a colon', () => {
  expect(parseRanges('a-b:c;:d,e')).toEqual({
    ranges: [{ from: 'a-b', to: 'c' }, { from: '', to: 'd' }, { from: 'e' }],
    usesHyphen: false,
  });
  expect(parseRanges('1.1-')).toEqual({ ranges: [{ from: '1.1', to: '' }], usesHyphen: true });
});

test.each([
  ['1.2', '', '1.2 1.10'],
  ['2.1', '1.10', '1.10 2.1'],
  ['1', '1', '1.1 1.2 1.10'],
  ['1.2.1', '', '1.2.1.1 1.2.3.1'],
  ['', '1.2.1.5', '1.2.1.1'],
])('the range %s:%s', (from, to, expected) =>
  expect('1.1 1.2 1.10 2.1 1.2.1.1 1.2.3.1 1.1.1.1'.split(' ').filter(rangeTest(from, to)).join(' ')).toBe(expected),
);
