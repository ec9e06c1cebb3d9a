import { expect, test } from 'vitest';
import { build, commitLines } from '../../../../../tools/support/project/index.js';

const from = (revision) => ({ phrases: { permissions: '644', mergepoint1: revision } });

function withBranch(more) {
  return build(
    (p) => {
      const branch = p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).branch('B');
      branch.commit('2020-02-01', 'First fix', { a: '2\n' }).commit('2020-03-01', 'Second fix', { b: '2\n', a: '3\n' });
      more(p, branch);
    },
    { shape: 'cvs' },
  );
}

test("CVSNT's merge point becomes a second parent, and parents still come first", () => {
  const project = withBranch((p) => p.commit('2020-04-01', 'Merge', { a: '2\n' }, from('1.1.2.1')).tag('V2'));
  expect(commitLines(project)).toEqual([
    'Start: a 1.1, b 1.1',
    'First fix: a 1.1.2.1; on B',
    'Merge: a 1.2; after Start and First fix; tag V2',
    'Second fix: a 1.1.2.2, b 1.1.2.1; on B; after First fix; tip of B',
  ]);
  expect(project.takeMessages()).toEqual([]);
});

test('of the commits that its files name on one branch, the latest counts', () => {
  const project = withBranch((p) => p.commit('2020-04-01', 'Merge', { b: '2\n', a: '2\n' }, from('1.1.2.1')));
  expect(commitLines(project).at(-1)).toBe('Merge: a 1.2, b 1.2; after Start and Second fix');
});

test('a merge from its own branch, or from its own parent, adds no parent', () => {
  const project = withBranch((p, branch) => {
    branch.commit('2020-04-01', 'Back', { a: '2\n' }, from('1.1.2.1'));
    p.branch('C').commit('2020-05-01', 'Again', { a: '5\n' }, from('1.1'));
  });
  expect(project.readTimeline().commits.map(({ parents }) => parents.length)).toEqual([0, 1, 1, 1, 1]);
});

test('a merge point that does not exist gets a warning', () => {
  const project = withBranch((p) => p.commit('2020-04-01', 'Merge', { a: '2\n' }, from('1.1.2.9')));
  expect(commitLines(project)).toContain('Merge: a 1.2');
  expect(project.takeMessages()).toEqual([
    'warning doubtful: a,v: revision 1.2 was merged from 1.1.2.9, which does not exist',
  ]);
});

test('merge points that go in a circle are dropped, with a warning', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '1\n' }).commit(
      '2020-02-01',
      'Circle\nin two lines',
      { a: '2\n' },
      from('1.2.1.1'),
    );
    p.branch('B').commit('2020-03-01', 'Fix', { a: '3\n' });
  });
  expect(commitLines(project)).toEqual(['Start: a 1.1', 'Circle: a 1.2', 'Fix: a 1.2.1.1; on B; tip of B']);
  expect(project.takeMessages()).toEqual([
    'warning doubtful: the merge points of "Circle" name later commits, so it is no merge',
  ]);
});
