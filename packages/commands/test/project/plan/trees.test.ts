import { expect, test } from 'vitest';
import { ABSENT, Trees } from '../../../src/project/plan/trees.js';

/** Revisions 0 to 39 are of file 0, revision 40 is of file 1, and 41 removes that file. */
const REVISIONS = [
  ...Array.from({ length: 40 }, () => ({ file: 0, isLive: true })),
  { file: 1, isLive: true },
  { file: 1, isLive: false },
];
const commit = (parent, changes, clears = false) => ({ parents: parent < 0 ? [] : [parent], changes, clears });

test('a tree follows additions, removals and fresh starts', () => {
  const commits = [commit(-1, [0, 40]), commit(0, [41]), commit(0, [~0]), commit(0, [1], true)];
  const trees = new Trees(2, REVISIONS, commits);
  expect([...trees.at(undefined)]).toEqual([ABSENT, ABSENT]);
  expect([...trees.at(0)]).toEqual([0, 40]);
  expect([...trees.at(1)]).toEqual([0, ABSENT]);
  expect([...trees.at(2)]).toEqual([ABSENT, 40]);
  expect([...trees.at(3)]).toEqual([1, ABSENT]);
  expect([...trees.at(0)]).toEqual([0, 40]);
});

test('recent trees are remembered, and older ones are worked out again', () => {
  const commits = Array.from({ length: 40 }, (_, index) => commit(index - 1, [index]));
  const trees = new Trees(2, REVISIONS, commits);
  const all = commits.map((_, index) => trees.at(index));
  expect(trees.at(30)).toBe(all[30]);
  expect(trees.at(3)).not.toBe(all[3]);
  expect([...trees.at(3)]).toEqual([3, ABSENT]);
});

test('a fingerprint stands for the live revisions, in any order', () => {
  const keyOf = (...ids) => new Trees(2, REVISIONS, []).fingerprintOf(Int32Array.from(ids)).key;
  expect(keyOf(40, 0, 41, ABSENT)).toBe(keyOf(0, 40));
  expect(keyOf(1, 4)).not.toBe(keyOf(2, 3));
});

test('trees that are asked for from the newest back cost no walk to the root each', () => {
  const revisions = Array.from({ length: 2000 }, () => ({ file: 0, isLive: true }));
  let visits = 0;
  const commits = revisions.map((_, id) => ({
    parents: id > 0 ? [id - 1] : [],
    get changes() {
      visits++;
      return [id];
    },
  }));
  const trees = new Trees(1, revisions, commits);
  for (let id = 1999; id >= 0; id -= 10) expect([...trees.at(id)]).toEqual([id]);
  expect(visits).toBeLessThan(2000 + 200 * 64);
});
