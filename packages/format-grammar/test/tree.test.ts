import fc from 'fast-check';
import { expect, test } from 'vitest';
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

test('a tree passes exactly if its links are those that its numbers call for', () => {
  const trunk = ['1.1', '1.2', '1.10', '2.1'];
  const onBranches = ['1.1.1.1', '1.1.1.2', '1.1.1.10', '1.1.2.1', '1.2.1.1', '1.2.1.3', '1.1.1.1.1.1', '1.1.01.1'];
  const pool = [...trunk, ...onBranches, '1.1.1', '1..2'];
  const index = fc.nat(20);
  const change = fc.tuple(fc.constantFrom('head', 'next', 'add', 'drop', 'replace'), index, index);
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.shuffledSubarray(pool, { minLength: 1 }), fc.array(change, { maxLength: 2 }), (chosen, changes) => {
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
    { seed: 1, numRuns: 3000 },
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
