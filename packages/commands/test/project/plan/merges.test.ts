import { describe, expect, test } from 'vitest';
import { build, commitLines } from '../../../../../tools/support/project/index.js';
import { joinNote, planned } from './plan-of.js';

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

describe('a join note', () => {
  function parentsOfJoin(project) {
    const { commits } = project.readTimeline();
    return commits
      .find(({ message }) => message.startsWith('Join'))
      .parents.map((parent) => commits[parent].message.trim());
  }
  const withLog = (log) =>
    withBranch((p) => p.commit('2020-03-15', 'Main', { b: '5\n' }).tag('V2').commit('2020-04-01', log, { a: '2\n' }));

  test('names its commit by the id, whatever its branch and date say', () => {
    const id = withLog('Join').idOf('First fix');
    expect(parentsOfJoin(withLog(`Join\n\n${joinNote('RENAMED', '2020-03-01', id)}`))).toEqual(['Main', 'First fix']);
  });

  test.each([
    ['2020-02-01', 'First fix'],
    ['2020-02-29 23:59:59', 'First fix'],
    ['2020-03-01', 'Second fix'],
  ])("with an unknown id and the date %s stands for the branch's last commit by then", (date, expected) => {
    expect(parentsOfJoin(withLog(`Join\n\n${joinNote('B', date)}`))).toEqual(['Main', expected]);
  });

  test.each([
    ['the branch had no commit by then', joinNote('B', '2020-01-15')],
    ['the project had no commit by then', joinNote('B', '2019-01-01')],
    ['there is no such branch', joinNote('GONE', '2020-03-01')],
    ['it names the first parent', joinNote('trunk', '2020-03-15')],
    ['the log only quotes it', `${joinNote('B', '2020-03-01')}\nis what it said`],
    ['more stands before it on its line', `See ${joinNote('B', '2020-03-01')}`],
    ['more stands after it on its line', `${joinNote('B', '2020-03-01')} or so`],
  ])('adds no parent if %s', (_, note) => {
    const project = withLog(`Join\n\n${note}`);
    expect(parentsOfJoin(project)).toEqual(['Main']);
    expect(project.takeMessages()).toEqual([]);
  });

  test('with an unknown id does not follow a tag', () => {
    const log = `Join\n\n${joinNote('V1', '2020-03-01')}`;
    const project = withBranch((p, branch) => (branch.tag('V1'), p.commit('2020-04-01', log, { a: '2\n' })));
    expect(parentsOfJoin(project)).toEqual(['Start']);
  });

  test('can name the trunk', () => {
    const project = withBranch((p, branch) => {
      p.commit('2020-03-15', 'Main', { b: '5\n' }).commit('2020-03-20', 'Later', { b: '6\n' });
      branch.commit('2020-04-01', `Join\n\n${joinNote('trunk', '2020-03-15')}`, { b: '5\n' });
    });
    expect(parentsOfJoin(project)).toEqual(['Second fix', 'Main']);
  });

  test('does not stand for a save that came after the join within the same second', () => {
    const save = (order) => ({ commitId: `C${String(order).padEnd(24, '0')}` });
    const project = withBranch((p, branch) => {
      branch.commit('2020-04-01', 'Before', { a: '4\n' }, save(1)).commit('2020-04-01', 'After', { a: '5\n' }, save(3));
      p.commit('2020-04-01', `Join\n\n${joinNote('B', '2020-04-01')}`, { a: '4\n' }, save(2));
    });
    expect(parentsOfJoin(project)).toEqual(['Start', 'Before']);
  });

  test('names the made-up commit of a tag only while the tag stays in place', () => {
    const tagging = (number, log) =>
      withBranch((p) => p.commit('2020-04-01', log, { b: '2\n' }).history('a').addSymbol('PART', number));
    const before = planned(tagging('1.1.2.1', 'Join'));
    const log = `Join\n\n${joinNote('PART', '2020-02-01', before.ids.forJoinNote(before.tipOf('PART')))}`;
    expect(parentsOfJoin(tagging('1.1.2.1', log))).toEqual(['Start', expect.stringContaining('tag PART')]);
    expect(parentsOfJoin(tagging('1.1.2.2', log))).toEqual(['Start']);
  });
});
