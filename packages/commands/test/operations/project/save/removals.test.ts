import { parse } from '@commav/format-grammar';
import { describe, expect, test } from 'vitest';
import { build, changeLines, removed } from '../../../../../../tools/support/project/index.js';
import { log, projectStatus, textOf } from '../../../../src/index.js';

const started = (more = () => {}, options) =>
  build((p) => more(p.commit('2020-01-01', 'Start', { a: 'a1\n', b: 'b1\n' })), options);
const savedIn = ({ files }) =>
  files.map(({ workingFile, revision, isRemoval }) => `${isRemoval ? 'removed' : 'saved'} ${workingFile} ${revision}`);

test('a removal is a dead revision with the last text, in the same commit as the rest', async () => {
  const project = started().write({ a: removed, b: 'b2\n' });
  const result = await project.save({ delete: true });
  expect(savedIn(result)).toEqual(['removed a 1.2', 'saved b 1.2']);
  expect((await log('a', project.options)).revisions[0]).toMatchObject({ state: 'dead', commitId: result.commitId });
  expect(Buffer.from(textOf(parse(Buffer.from(project.read('RCS/a,v'))), '1.2')).toString()).toBe('a1\n');
  expect(changeLines(project.timeline()[0].files)).toEqual(['removed a', 'modified b']);
  expect(await project.filesAt()).toEqual({ b: 'b2\n' });
  expect(await project.filesAt('HEAD~')).toEqual({ a: 'a1\n', b: 'b1\n' });
  expect(await project.status()).toMatchObject([{ status: 'removed', revision: '1.2' }, { status: 'unchanged' }]);
  expect(project.changes()).toEqual([]);
  expect(savedIn(await project.save({ delete: true }))).toEqual([]);
  expect(savedIn(await project.save({ delete: true, paths: ['a'] }))).toEqual([]);
  expect(project.takeMessages()).toEqual([]);
  expect(savedIn(await project.write({ a: 'a1\n' }).save())).toEqual(['saved a 1.3']);
});

test('only the files in the scope are removed', async () => {
  const project = started((p) => p.commit('2020-01-01', 'Start', { c: '' }));
  await project.save();
  project.write({ a: removed, b: removed, c: removed });
  expect(savedIn(await project.save({ delete: true, paths: ['a'] }))).toEqual(['removed a 1.2']);
  expect(savedIn(await project.save({ delete: true, exclude: ['b'] }))).toEqual(['removed c 1.2']);
});

test('without the option, the warning names it', async () => {
  const project = started((p) => p.history('unborn')).write({ a: removed });
  expect(savedIn(await project.save())).toEqual([]);
  expect(savedIn(await project.save({ delete: true, paths: ['unborn'] }))).toEqual([]);
  expect(project.takeMessages()).toEqual([
    'warning working-file: a: is missing; its history stays as it is; --delete records its removal',
    ...Array(2).fill('warning working-file: unborn: is missing; its history stays as it is'),
  ]);
});

test("your lock is released, another user's stops the save, and the history keeps its mode", async () => {
  const lock = (login) =>
    started((p) => p.history('a').header.locks.push({ login, revision: '1.1' })).write({ a: removed });
  await expect(lock('bo').save({ delete: true })).rejects.toMatchObject({ code: 'locked-by-other' });
  const project = lock('al');
  project.fs.setMode('RCS/a,v', 0o550);
  await project.save({ delete: true });
  expect((await log('a', project.options)).locks).toEqual([]);
  expect(project.modeOf('RCS/a,v')).toBe('550');
});

test('on a branch, the file stays on the trunk', async () => {
  const project = started((p) => p.branch('B').commit('2020-02-01', 'Side', { a: 'side\n' })).write({ a: removed });
  expect(savedIn(await project.save({ delete: true, branchPath: { branches: ['B'] } }))).toEqual(['removed a 1.1.1.2']);
  expect(await project.filesAt('B')).toEqual({ b: 'b1\n' });
  expect(await project.filesAt()).toEqual({ a: 'a1\n', b: 'b1\n' });
});

test('a file that comes back while the message is being written is not recorded as removed', async () => {
  const project = started().write({ a: removed });
  const askMessage = () => (project.write({ a: 'back\n' }), 'Drop');
  await expect(project.save({ delete: true, message: undefined, askMessage })).rejects.toThrow(
    'a: it has come back meanwhile; nothing was saved',
  );
});

test('the files of a CVS repository are not taken for missing', async () => {
  const project = started(undefined, { shape: 'cvs' });
  await expect(project.save({ delete: true })).rejects.toThrow('nothing was saved');
  expect(project.takeMessages()[0]).toMatch(/a,v: is in a CVS repository/);
});

describe('a file that has become a directory', () => {
  const replaced = () => started(undefined, { onDisk: true }).write({ a: removed, 'a/in/x': 'x\n', b: 'b2\n' });

  test('stops nothing', async () => {
    const project = replaced();
    expect(await project.status()).toMatchObject([{ status: 'missing', replacedBy: 'directory' }, {}]);
    expect(changeLines(project.changes())).toEqual(['removed a', 'modified b']);
    project.takeMessages();
    expect(savedIn(await project.save())).toEqual(['saved b 1.2']);
    expect(project.takeMessages()).toEqual([expect.stringContaining('a: is now a directory; its history stays')]);
  });

  test.each([
    [{ all: true }, ['removed a 1.2', 'saved a/in/x 1.1', 'saved b 1.2']],
    [{ paths: ['a/in/x'] }, ['removed a 1.2', 'saved a/in/x 1.1']],
    [{ paths: ['a'], all: true, delete: true }, ['removed a 1.2', 'saved a/in/x 1.1']],
    [{ paths: ['a/'], delete: true }, ['removed a 1.2']],
    [{ paths: ['RCS/a,v'], delete: true }, ['removed a 1.2']],
    [{ delete: true }, ['removed a 1.2', 'saved b 1.2']],
  ])('is removed by %j', async (options, expected) => {
    const project = replaced();
    expect(savedIn(await project.save(options))).toEqual(expected);
    expect(project.takeMessages()).toEqual([]);
    expect(await project.filesAt()).not.toHaveProperty('a');
    expect(await project.filesAt('HEAD~')).toEqual({ a: 'a1\n', b: 'b1\n' });
  });

  test.each([
    ['a', 'in/x', '../a'],
    ['a/in', 'x', '../../a'],
  ])('is also removed by a save from inside %s', async (directory, path, former) => {
    const result = await replaced()
      .in(directory)
      .save({ paths: [path] });
    expect(savedIn(result)).toEqual([`removed ${former} 1.2`, `saved ${path} 1.1`]);
  });

  test('is left alone from inside if it lies in a directory that all users share', async () => {
    const project = replaced();
    project.fs.setMode('.', 0o1777);
    expect(savedIn(await project.in('a/in').save({ paths: ['x'] }))).toEqual(['saved x 1.1']);
  });

  test('is removed once by a save of the whole tree, and not at all if it is excluded', async () => {
    const options = { paths: ['.', 'a'], delete: true };
    expect(savedIn(await replaced().save(options))).toEqual(['removed a 1.2', 'saved b 1.2']);
    expect(savedIn(await replaced().save({ ...options, exclude: ['a'] }))).toEqual(['saved b 1.2']);
  });

  test('stays as it is if it is named without delete', async () => {
    expect(savedIn(await replaced().save({ paths: ['RCS/a,v', 'a'] }))).toEqual([]);
  });

  test('is not in the way of a file that is only named through it', async () => {
    const project = replaced().write({ c: 'c\n' });
    expect(savedIn(await project.save({ paths: ['a/../c'] }))).toEqual(['saved a/../c 1.1']);
  });

  test('can become a file again, in the same history', async () => {
    const project = replaced();
    await project.save({ all: true });
    project.fs.rename('a', '../away');
    expect(savedIn(await project.write({ a: 'again\n' }).save())).toEqual(['saved a 1.3']);
  });
});

test('a file that has been removed and is ignored is no longer tracked, unless it is named', async () => {
  const project = started().write({ a: removed, '.rcsignore': 'a\n' });
  await project.save({ all: true, delete: true });
  project.write({ a: 'secret\n' });
  expect(savedIn(await project.save({ all: true })), 'save').toEqual([]);
  expect(project.changes(), 'changes').toEqual([]);
  expect(changeLines(project.changes({ from: '2020' }))).toContain('removed a');
  expect((await projectStatus(['.'], project.options)).tracked, 'status').toHaveLength(2);
  await project.restore({ delete: true });
  expect(project.read('a')).toBe('secret\n');
  expect(project.takeMessages()).toEqual([]);
  expect(savedIn(await project.save({ paths: ['a'] }))).toEqual(['saved a 1.3']);
});

test('a save that is refused leaves the executable bits of the histories alone', async () => {
  const project = started((p) => p.history('b').header.locks.push({ login: 'bo', revision: '1.1' })).write({
    b: 'b2\n',
  });
  project.fs.setMode('a', 0o755);
  await expect(project.save()).rejects.toThrow('nothing was saved');
  expect(project.modeOf('RCS/a,v')).toBe('444');
});
