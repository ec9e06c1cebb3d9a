import { OutlineQueries } from '@commav/commands/internal';
import { expect, test } from 'vitest';
import { build, removed } from '../../../../../../tools/support/project/index.js';

const project = build((p) => {
  p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' })
    .commit('2020-02-01', 'Grow', { a: '2\n' })
    .tag('V1')
    .tag('PART', ['b']);
  p.branch('FIX').commit('2020-04-01', 'Fix', { a: 'fixed\n' });
  p.commit('2020-03-01', 'Drop', { b: removed });
});
const outline = project.outline();
const queries = new OutlineQueries(outline);
const logOf = (commit) => outline.plan.commits[commit]?.message.trim();

function stateAt(point) {
  const { revisions, commit } = queries.stateAt(queries.resolve(point, { zone: 'UTC' }));
  return {
    files: [...revisions].map(([file, revision]) => `${outline.files[file].path} ${revision}`),
    log: logOf(commit),
  };
}

test.each([
  ['HEAD', { log: 'Drop', files: ['a 1.2'] }],
  ['2019', { files: [] }],
  ['HEAD~2', { log: 'Start', files: ['a 1.1', 'b 1.1'] }],
  ['PART', { log: 'Gather the revisions of tag PART', files: ['b 1.1'] }],
  ['FIX', { log: 'Fix', files: ['a 1.2.1.1', 'b 1.1'] }],
  ['FIX~1', { log: 'Grow', files: ['a 1.2', 'b 1.1'] }],
  ['FIX@2020-01', { log: 'Start', files: ['b 1.1'] }],
  ['2020-02-01 00:00', { log: 'Grow', files: ['a 1.2', 'b 1.1'] }],
  ['2020-02~1', { log: 'Start', files: ['a 1.1', 'b 1.1'] }],
  [project.idOf('Grow').slice(0, 6), { log: 'Grow', files: ['a 1.2', 'b 1.1'] }],
])('%s', (point, state) => expect(stateAt(point)).toEqual(state));

test.each([
  ['1.2', 'differs from file to file'],
  ['V1@2020', 'is a tag'],
  ['abcdef0123', 'is not a tag'],
])('%s is refused', (point, reason) => expect(() => stateAt(point)).toThrow(reason));

test.each([
  [undefined, 'FIX', ['Fix', 'Grow', 'Start']],
  ['V1', 'FIX', ['Fix']],
  ['FIX', undefined, []],
])('the commits from %s to %s', (from, to, logs) => {
  const between = queries.commitsBetween(from && queries.tipOf(from), to && queries.tipOf(to));
  expect(between.map(logOf)).toEqual(logs);
});

test('a name that stands for no file is a point without a commit', () => {
  const empty = build((p) => p.commit('2020-01-01', 'Start', { a: '' }).history('a').addSymbol('NONE', '1.7'));
  const own = new OutlineQueries(empty.outline());
  expect(own.stateAt(own.resolve('NONE', {}))).toMatchObject({ revisions: new Map(), commit: undefined });
});

test('a twin in the Attic takes its path only on its own branch', () => {
  const twins = build((p) => p.commit('2020-01-01', 'Start', { a: '' }), { shape: 'cvs' });
  const stored = twins.write({ 'Attic/a,v': twins.read('a,v') }).outline();
  const own = new OutlineQueries(stored);
  const filesAt = (point) =>
    [...own.stateAt(own.resolve(point, {})).revisions.keys()].map((file) => stored.files[file].rcsFile);
  expect(['HEAD', '2021', 'attic-twins'].map(filesAt)).toEqual([['a,v'], ['a,v'], ['Attic/a,v']]);
});

test("it knows each file's newest text on any branch, also of a removed file", () => {
  const newest = [...queries.newestTexts()].map(([file, { number }]) => `${outline.files[file].path} ${number}`);
  expect(newest.sort()).toEqual(['a 1.2.1.1', 'b 1.1']);
});

test.each([
  ['Grow', 'a', '1.1'],
  ['Drop', 'b', '1.1'],
  ['Grow', 'b', undefined],
  ['no commit', 'a', undefined],
])('%s replaces in %s the revision %s', (log, name, expected) => {
  const commit = [...outline.plan.commits.keys()].find((each) => logOf(each) === log);
  expect(
    queries.replacedIn(
      commit,
      outline.files.findIndex(({ path }) => path === name),
    ),
  ).toBe(expected);
});
