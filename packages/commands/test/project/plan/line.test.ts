import { expect, test } from 'vitest';
import { Random } from '../../../../../tools/support/random.js';
import { Graph } from '../../../src/project/plan/graph.js';
import { Line } from '../../../src/project/plan/line.js';

const FILES = [0, 1, 2, 3];

/** Each commit changes some files, and is made ten seconds after the last. */
function lineOf(changedFiles) {
  const revisions = changedFiles.flatMap((files, place) =>
    files.map((file) => ({ file, place, time: 10 * place, isLive: true })),
  );
  revisions.forEach((revision, id) => (revision.id = id));
  const graph = new Graph({ files: FILES, revisions });
  const line = new Line(graph, undefined, undefined);
  for (const place of changedFiles.keys()) {
    const changes = revisions.filter((revision) => revision.place === place).map(({ id }) => id);
    line.add({ kind: 'check-in', time: 10 * place, changes });
  }
  return { graph, line, revisions };
}

test.each([
  [-1, 0],
  [9, 0],
  [10, 1],
  [99, 2],
])('at the time %i the line stands at its commit %i', (time, commit) => {
  expect(lineOf([[0], [0], [0]]).line.at(time)).toBe(commit);
});

test('the best commit for some revisions is the earliest that has the most of them', () => {
  const random = new Random(1);
  for (let round = 0; round < 50; round++) {
    const later = Array.from({ length: 6 }, () => FILES.filter(() => random.chance(0.4)));
    const { graph, line, revisions } = lineOf([FILES, ...later]);
    const ids = FILES.map((file) => random.pick(revisions.filter((each) => each.file === file)).id);
    const counts = line.commits.map((commit) => graph.trees.at(commit).filter((id) => ids.includes(id)).length);
    const count = Math.max(...counts);
    expect(
      line.bestFor(Int32Array.from(ids), () => true),
      `round ${round}`,
    ).toEqual({ commit: counts.indexOf(count), count });
  }
});
