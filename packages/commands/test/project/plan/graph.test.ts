import { expect, test } from 'vitest';
import { Graph } from '../../../src/project/plan/graph.js';
import { Fingerprint } from '../../../src/project/plan/trees.js';

/** Two files, whose revisions 0 and 1 were checked in at the times 10 and 20. */
function graphWith(...commits) {
  const revisions = [10, 20].map((time, id) => ({ id, file: id, time, isLive: true }));
  const graph = new Graph({ files: ['a', 'b'], revisions });
  for (const commit of commits) graph.add({ parents: [], ...commit }, new Fingerprint());
  return graph;
}

test('a commit begins with its first check-in, but a made-up one only at its own time', () => {
  const graph = graphWith(
    { kind: 'check-in', time: 20, changes: [1, 0] },
    { kind: 'made-up', time: 30, changes: [0, ~1] },
  );
  expect(graph.begins).toEqual([10, 30]);
});

test('a revision belongs to the first commit that holds it', () => {
  const graph = graphWith(
    { kind: 'check-in', time: 10, changes: [0, ~1] },
    { kind: 'made-up', time: 30, changes: [0, 1] },
  );
  expect([...graph.commitOf]).toEqual([0, 1]);
});

test('no commit at all lies before every other', () => expect(graphWith().timeOf(undefined)).toBe(-Infinity));

test('a tree that no commit has is found nowhere', () => expect(graphWith().withTree(new Fingerprint())).toEqual([]));
