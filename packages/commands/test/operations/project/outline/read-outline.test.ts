import { expect, test } from 'vitest';
import { build, removed, utc } from '../../../../../../tools/support/project/index.js';

const seconds = (date) => utc(date) / 1000;

const project = build((p) => {
  p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).tag('PART', ['b']);
  p.branch('FIX').commit('2020-03-01', 'Fix', { a: 'fixed\n' });
  p.commit('2020-02-01', 'Drop', { b: removed }).branch('IDLE');
  p.history('b').mode = 0o400;
});
const outline = project.outline();
const logsOf = (commits) => commits.map((commit) => outline.plan.commits[commit].message.trim());

test('each file has what it held over time, and whether it is private', () => {
  const first = ['1.1', seconds('2020-01-01')];
  expect(outline.files).toMatchObject([
    {
      keywordPath: 'RCS/a,v',
      isPrivate: false,
      revisionsByBranch: [
        [null, [first]],
        ['FIX', [first, ['1.1.1.1', seconds('2020-03-01')]]],
      ],
    },
    { isPrivate: true, revisionsByBranch: [[null, [first, [null, seconds('2020-02-01')]]]] },
  ]);
});

test('only the commits that someone made are listed, newest first', () => {
  expect(logsOf(outline.listed)).toEqual(['Fix', 'Drop', 'Start']);
});

test('each branch has its own commits', () => {
  expect(outline.branches.map(([name, commits]) => [name, ...logsOf(commits)])).toEqual([
    [null, 'Start', 'Drop'],
    ['IDLE'],
    ['FIX', 'Fix'],
  ]);
});

test('a search path is said to have no effect', () => {
  expect(project.takeMessages()).toEqual([]);
  project.outline({ branchPath: { branches: ['FIX'] } });
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^alert left-out: the page follows no search path/)]);
});

test('the symbols are those of tags', () => {
  expect(outline.symbols).toEqual([
    { name: 'FIX', time: seconds('2020-03-01'), files: 2 },
    { name: 'IDLE', time: seconds('2020-02-01'), files: 1 },
    { name: 'PART', time: seconds('2020-01-01'), files: 1 },
  ]);
});
