import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fields, fieldsOf, isInRange, rangesAmong, stemOf, trees } from '../../../tools/support/numbers.js';
import { checkProperty } from '../../../tools/support/property.js';
import { areComparable, parseRanges, rangeTest } from '../src/index.js';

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

test('a range holds the revisions whose fields lie in it by value, whether or not its ends exist', () =>
  checkProperty(fc.tuple(trees, fields), 60, ([tree, field]) => {
    const ends = tree.flatMap((revision) => [revision, stemOf(revision), `${stemOf(revision)}.${field}`]);
    for (const range of rangesAmong(ends)) {
      expect(tree.filter(rangeTest(...range)), range.join(':')).toEqual(tree.filter((each) => isInRange(each, range)));
    }
  }));

test('two numbers can be the ends of a range if they are on the trunk or differ only in their last field', () =>
  checkProperty(trees, 60, (tree) => {
    const numbers = [...new Set([...tree, ...tree.map(stemOf)])];
    for (const left of numbers) {
      const isOnTrunk = (number) => fieldsOf(number).length === 2;
      const fits = (right) => (isOnTrunk(left) && isOnTrunk(right)) || stemOf(left) === stemOf(right);
      expect(
        numbers.filter((right) => areComparable(left, right)),
        left,
      ).toEqual(numbers.filter(fits));
    }
  }));
