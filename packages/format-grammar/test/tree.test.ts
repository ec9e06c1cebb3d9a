import fc from 'fast-check';
import { expect, test } from 'vitest';
import { branchesAt, lineOf, revisionsOnLine, trees } from '../../../tools/support/numbers.js';
import { checkProperty } from '../../../tools/support/property.js';
import { checkTree, expectedLinks } from '../src/index.js';
import { read, SAMPLE } from './sample.js';

test.each([
  ['head\t1.2', 'head\t1.1', 'wrong-head'],
  ['next\t1.1', 'next\t1.7', 'dangling'],
  ['1.1.1.1;\nnext\t', '1.1.1.1;\nnext\t1.2', 'wrong-link'],
  ['next\t1.1', 'next\t', 'wrong-link'],
  ['branches\n\t1.1.1.1', 'branches', 'wrong-link'],
])('checkTree finds %j made %j', (from, to, code) => {
  expect(checkTree(read(SAMPLE))).toEqual([]);
  expect(checkTree(read(SAMPLE.replace(from, to))).map((problem) => problem.code)).toEqual([code]);
});

test('the links that numbers call for follow their values', () =>
  checkProperty(trees, 100, (tree) => {
    const { head, links } = expectedLinks(tree);
    expect(head).toBe(revisionsOnLine(tree, '').at(-1));
    for (const number of tree) {
      const line = revisionsOnLine(tree, lineOf(number));
      expect(links.get(number), number).toEqual({
        next: line[line.indexOf(number) + (lineOf(number) === '' ? -1 : 1)],
        branches: branchesAt(tree, number).map((branch) => revisionsOnLine(tree, branch)[0]),
      });
    }
  }));

test('a tree passes exactly if its links are those that its numbers call for', () => {
  const trunk = ['1.1', '1.2', '1.10', '2.1'];
  const onBranches = ['1.1.1.1', '1.1.1.2', '1.1.1.10', '1.1.2.1', '1.2.1.1', '1.2.1.3', '1.1.1.1.1.1', '1.1.01.1'];
  const pool = [...trunk, ...onBranches, '1.1.1', '1..2'];
  const index = fc.nat(20);
  const numberLists = fc.oneof(
    fc.shuffledSubarray(pool, { minLength: 1 }),
    trees.chain((tree) => fc.shuffledSubarray(tree, { minLength: Math.ceil(tree.length / 2) })),
  );
  const change = fc.tuple(fc.constantFrom('head', 'next', 'add', 'drop', 'replace'), index, index);
  const outcomes = new Set();
  fc.assert(
    fc.property(numberLists, fc.array(change, { maxLength: 2 }), (chosen, changes) => {
      const { head, links } = expectedLinks(chosen);
      const numbers = changes.length === 2 ? chosen : chosen.filter((number) => links.has(number));
      const deltas = numbers.map((number) => ({ number, branches: [], ...structuredClone(links.get(number)) }));
      const file = { head, deltas };
      for (const [kind, at, to] of deltas.length > 0 ? changes : []) {
        const [delta, target] = [deltas[at % deltas.length], numbers[to] ?? pool[to]];
        if (kind === 'head') file.head = target;
        if (kind === 'next') delta.next = target;
        if (kind === 'drop' || kind === 'replace') delta.branches.pop();
        if ((kind === 'add' || kind === 'replace') && target) delta.branches.push(target);
      }
      const linksOf = (node) => node && `${node.next} ${node.branches.toSorted()}`;
      const isSound = file.head === head && deltas.every((one) => linksOf(one) === linksOf(links.get(one.number)));
      outcomes.add(isSound);
      expect(checkTree(file).length === 0).toBe(isSound);
    }),
    { seed: 1, numRuns: 6000 },
  );
  expect(outcomes.size).toBe(2);
});

test('a branch whose revisions are listed as two branches is damage', () => {
  const deltas = [
    { number: '1.1', branches: ['1.1.1.1', '1.1.1.2'] },
    { number: '1.1.1.1', branches: [] },
    { number: '1.1.1.2', branches: [] },
  ];
  expect(checkTree({ head: '1.1', deltas }).map(({ code }) => code)).toEqual(['wrong-link', 'wrong-link']);
});

test('a line whose revisions are linked in the order of their text is damage, unless that is their order by value', () =>
  checkProperty(trees, 200, (tree) => {
    for (const line of new Set(tree.map(lineOf))) {
      const inOrder = revisionsOnLine(tree, line);
      const linked = line === '' ? inOrder.toSorted().reverse() : inOrder.toSorted();
      // The branch alone, on a trunk of one revision.
      const numbers = linked.map((number) => (line === '' ? number : number.replace(line, '1.1.1')));
      const chain = numbers.map((number, index) => ({ number, next: numbers[index + 1], branches: [] }));
      const deltas = line === '' ? chain : [{ number: '1.1', branches: [numbers[0]] }, ...chain];
      const isSound = String(inOrder.toSorted()) === String(inOrder);
      expect(checkTree({ head: deltas[0].number, deltas }).length === 0, String(numbers)).toBe(isSound);
    }
  }));
