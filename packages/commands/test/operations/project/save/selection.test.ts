import { expect, test } from 'vitest';
import { build, removed } from '../../../../../../tools/support/project/index.js';

/** `a` and `d/b` are tracked and edited. The others are new. */
function tree() {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '', 'd/b': '' }));
  return project.write({ a: '2', 'd/b': '2', 'd/new': '', 'd/x.log': '', B: '', 'd/e/new': '' });
}

async function selected(project, options) {
  return (await project.save({ dryRun: true, ...options })).files.map(({ workingFile }) => workingFile);
}

test.each([
  [{}, ['a', 'd/b']],
  [{ paths: ['d'] }, ['d/b']],
  [{ paths: ['d/new', 'a', './d/new', 'B'] }, ['B', 'a', 'd/new']],
  [{ all: true }, ['B', 'a', 'd/b', 'd/e/new', 'd/new', 'd/x.log']],
  [{ all: true, paths: ['d/e', 'd', 'a', 'd/new'] }, ['a', 'd/b', 'd/e/new', 'd/new', 'd/x.log']],
  [{ all: true, exclude: ['*.log', 'e', 'a'] }, ['B', 'd/b', 'd/new']],
  [{ paths: ['B', 'd/x.log'], exclude: ['*.log'] }, ['B']],
  [{ all: true, paths: ['d'], exclude: ['/new'] }, ['d/b', 'd/e/new', 'd/x.log']],
  [{ all: true, paths: ['d/'], exclude: ['d/new'] }, ['d/b', 'd/e/new', 'd/x.log']],
])('%j selects %j', async (options, files) => {
  const project = tree();
  expect(await selected(project, options)).toEqual(files);
  expect(project.takeMessages()).toEqual([]);
});

test('from a subdirectory, files above it are saved only if they are named', async () => {
  const inside = tree().in('d');
  expect(await selected(inside)).toEqual(['b']);
  expect(await selected(inside, { paths: ['.', '../a', '../B'], exclude: ['B'] })).toEqual(['../a', 'b']);
});

test('a pattern does not match the directories above the current one', async () => {
  const project = tree();
  expect(await selected(project, { exclude: ['project'] })).toEqual(['a', 'd/b']);
  expect(project.takeMessages()).toEqual(['warning no-match: no file matches project']);
});

test('a backup that is named is added, without a warning from its directory', async () => {
  const project = tree().write({ 'd/e/old~': '' });
  expect(await selected(project, { all: true, paths: ['d/e', 'd/e/old~'] })).toEqual(['d/e/new', 'd/e/old~']);
  expect(project.takeMessages()).toEqual([]);
});

test('a path that cannot be read stops the save, unless it is excluded', async () => {
  const project = tree();
  await expect(project.save({ paths: ['a', 'nowhere'] })).rejects.toThrow('nothing was saved');
  expect(project.takeMessages()).toEqual(['error not-found: nowhere: No such file or directory']);
  expect(await selected(project, { paths: ['a', 'nowhere'], exclude: ['nowhere'] })).toEqual(['a']);
});

test('each new file that has no place for a history is reported', async () => {
  const project = build(() => {}, { onDisk: true }).write({ 'd/one': '', 'd/two': '' });
  // With an empty suffix a history can only lie in an `RCS` directory.
  await expect(project.save({ paths: ['d/one', 'd/two'], suffixes: [''], isCommandLine: true })).rejects.toThrow(
    'nothing was saved',
  );
  expect(project.takeMessages()).toEqual([
    'error not-found: d/RCS/one: No such file or directory',
    'error not-found: d/RCS/two: No such file or directory',
  ]);
});

test('a file that has come back beside an Attic starts another history only if it is asked for', async () => {
  const retired = build(
    (p) =>
      p
        .commit('2020-01-01', 'Add', { back: '', gone: '' })
        .commit('2020-02-01', 'Drop', { back: removed, gone: removed }),
    { shape: 'cvs' },
  ).write({ back: 'new\n' });
  for (const options of [{ all: true }, { paths: ['.', 'back'] }]) {
    expect((await retired.save({ ...options, dryRun: true })).files).toMatchObject([
      { rcsFile: 'back,v', revision: '1.1' },
    ]);
    expect(retired.takeMessages()).toEqual([]);
  }
});

test('a file that is named in a CVS working copy gets a history, with a warning', async () => {
  const copy = build(() => {}).write({ 'CVS/Root': '/cvs\n', f: '' });
  expect((await copy.save({ paths: ['f'] })).files).toHaveLength(1);
  expect(copy.takeMessages()).toEqual([expect.stringMatching(/^alert left-out: f: is in a CVS working copy/)]);
});
