import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byValue, fieldsOf, stemOf, trees } from '../../../tools/support/numbers.js';
import { checkProperty } from '../../../tools/support/property.js';
import { describeRevisions } from '../src/index.js';

const upTo = (count: number, form: string): string[] =>
  Array.from({ length: count }, (_, index) => form.replace('#', String(count - index)));

test.each([
  [['1.2', '1.1'], '1.2 1.1'],
  [upTo(149, '1.#'), '1.1 to 1.149'],
  [[...upTo(3, '1.2.1.#'), ...upTo(10, '1.#'), '2.1'], '1.1 to 1.10, 2.1, 1.2.1.1 to 1.2.1.3'],
  [upTo(9, '1.#').filter((number) => number !== '1.5'), '1.1 to 1.4, 1.6 to 1.9'],
  [[...upTo(9, '1.#.1.1'), ...upTo(9, '1.#')], '1.1 to 1.9, 1.1.1.1, 1.2.1.1, 1.3.1.1, 1.4.1.1 and 5 more'],
  [['1..2', '.', ...upTo(4, '1.#')], expect.stringContaining('1.1 to 1.4')],
])('revisions are named in short: %#', (numbers, expected) => {
  expect(describeRevisions(numbers)).toEqual(expected);
});

test('a complete description leaves none out', () => {
  expect(describeRevisions(upTo(6, '1.#.1.1'), { complete: true })).toBe(upTo(6, '1.#.1.1').reverse().join(', '));
});

test('the runs of a complete description spell out the revisions, by depth and then by value', () =>
  checkProperty(trees, 100, (tree) => {
    fc.pre(tree.length > 5);
    const lastOf = (number) => fieldsOf(number).at(-1);
    const spelledOut = describeRevisions(tree, { complete: true })
      .split(', ')
      .map((run) => run.split(' to '))
      .flatMap(([first, last = first]) =>
        Array.from(
          { length: lastOf(last) - lastOf(first) + 1 },
          (_, index) => `${stemOf(first)}.${lastOf(first) + index}`,
        ),
      );
    expect(spelledOut).toEqual(tree.toSorted((a, b) => fieldsOf(a).length - fieldsOf(b).length || byValue(a, b)));
  }));
