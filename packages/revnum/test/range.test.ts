import { expect, test } from 'vitest';
import { parseRanges, rangeTest } from '../src/index.js';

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
