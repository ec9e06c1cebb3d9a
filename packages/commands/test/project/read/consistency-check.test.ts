// What a reader says of a save that is half done. `tools/reliability/interference` tries a second writer at every step.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { killed } from '../../../../../tools/support/project/killed.js';
import { exportToGit, freeze, projectStatus } from '../../../src/index.js';
import { Context } from '../../../src/archive/context.js';
import { Points } from '../../../src/project/point/points.js';
import { ProjectFiles } from '../../../src/project/read/project-files.js';

const [OLD, NEW] = ['old\n', 'new\n'];
const started = (options) => build((p) => p.commit('2020-01-01', 'Start', { a: OLD, z: OLD }).tag('V1'), options);

const killedSave = (renames, project = started()) =>
  killed(project.write({ a: NEW, z: NEW }), renames, (options) => project.save(options));

const HALF_DONE =
  'RCS/z,v: a save or a freeze is under way, and may have reached RCS/a,v but not this file; try again or, if it was killed, ' +
  'run "rcs fsck --fix --remove-semaphores ." and repeat it';

describe('after the first rename of a save', () => {
  test.each([
    ['a snapshot', (project) => project.filesAt(), 'nothing was written'],
    ['a restore', (project) => project.restore(), 'nothing was restored'],
    ['a page', async (project) => project.outline(), 'no page was written'],
    ['an export', async (project) => [...exportToGit(['.'], project.options)], 'nothing is exported'],
  ])('%s is refused', async (_, read, account) => {
    const project = await killedSave(1);
    await expect(read(project)).rejects.toMatchObject({
      code: 'concurrent-change',
      message: `${HALF_DONE}; ${account}`,
    });
    expect(project.read('z')).toBe(NEW);
  });

  test.each([
    ['a patch', (project, options) => project.changes({ from: 'V1', to: 'HEAD', ...options })],
    ['a timeline', (project, options) => project.timeline(options)],
    ['a search', (project, options) => project.grep('new', options)],
  ])('%s is given with an error, which is thrown if nobody listens', async (_, read) => {
    const project = await killedSave(1);
    expect(read(project)).not.toEqual([]);
    expect(project.takeMessages().at(-1)).toBe(
      `error concurrent-change: ${HALF_DONE}; this output may show only part of that change`,
    );
    expect(() => read(project, { onEvent: undefined })).toThrow(HALF_DONE);
  });

  test('a state that the save does not touch, and a single file, can still be read', async () => {
    const project = await killedSave(1);
    expect(await project.filesAt('V1')).toEqual({ a: OLD, z: OLD });
    expect(await project.filesAt(undefined, { paths: ['z'] })).toEqual({ z: OLD });
  });

  test('the semaphore of a linked history is found beside its target', async () => {
    const project = started({ onDisk: true });
    fs.mkdirSync(`${project.directory}/store`);
    project.fs.rename('RCS/z,v', 'store/z,v');
    fs.symlinkSync('../store/z,v', `${project.directory}/RCS/z,v`);
    await killed(project.write({ a: NEW, z: NEW }), 1, (options) => project.save({ ...options, paths: ['a', 'z'] }));
    await expect(project.filesAt(undefined, { paths: ['RCS'] })).rejects.toMatchObject({ code: 'concurrent-change' });
  });
});

test('before its first rename, a save is no obstacle', async () => {
  expect(await (await killedSave(0)).filesAt()).toEqual({ a: OLD, z: OLD });
});

test('a freeze that is half done stops only those who ask for its name', async () => {
  const project = started();
  await killed(project, 1, (options) => freeze(['a', 'z'], 'V2', options));
  await expect(project.filesAt('V2')).rejects.toThrow(HALF_DONE);
  expect(await project.filesAt()).toEqual({ a: OLD, z: OLD });
});

test('a project that never holds still is given up after three attempts, whose warnings are given once', async () => {
  const project = started().write({ 'RCS/notes.txt': '' });
  let edits = 0;
  function read(path, accept) {
    if (path === 'RCS/z,v') project.replace('RCS/a,v', /date\t\d+/, `date\t${2021 + edits++}`);
    return project.fs.read(path, accept);
  }
  project.tags({ fs: { ...project.fs, read } });
  expect(edits).toBe(3);
  expect(project.takeMessages()).toEqual([
    'warning left-out: RCS/notes.txt: left out: it is no RCS file',
    expect.stringMatching(/^error concurrent-change: RCS\/a,v: changed while the project was being read/),
  ]);
});

describe('a save that adds a file, and is killed before it gets to that file,', () => {
  async function killedAdding() {
    const project = started().write({ a: NEW, new: NEW });
    return killed(project, 1, (options) => project.save({ ...options, all: true }));
  }

  test('is noticed although the history does not exist yet', async () => {
    await expect((await killedAdding()).filesAt()).rejects.toMatchObject({
      code: 'concurrent-change',
      file: 'RCS/new,v',
    });
  });

  test('is no obstacle if that file is excluded', async () => {
    expect(await (await killedAdding()).filesAt(undefined, { exclude: ['new'] })).toEqual({ a: NEW, z: OLD });
  });
});

test('where only files are named, the advice on a half-done save names the directory of the semaphore', async () => {
  await expect((await killedSave(1)).filesAt(undefined, { paths: ['a', 'z'] })).rejects.toThrow(
    /--remove-semaphores RCS\/?" and repeat it/,
  );
});

test.each([
  ['the status', (project) => projectStatus(['.'], project.options)],
  ['the list of unsaved changes', (project) => project.changes()],
  ['a search of one state', (project) => project.grep('new', { at: 'HEAD' })],
])('%s tells of a half-done save', async (_, read) => {
  const project = await killedSave(1);
  await read(project);
  expect(project.takeMessages().at(-1)).toContain(`error concurrent-change: ${HALF_DONE}`);
});

test('a half-done save is noticed although an earlier save has also left a semaphore', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: OLD, m: OLD, z: OLD }));
  await killed(project.write({ m: NEW }), 0, (options) => project.save({ ...options, paths: ['m'] }));
  await killed(project.write({ a: NEW, z: NEW }), 1, (options) => project.save({ ...options, paths: ['a', 'z'] }));
  await expect(project.filesAt()).rejects.toThrow(HALF_DONE);
});

test('a semaphore that is still being written is no obstacle', async () => {
  expect(await started().write({ 'RCS/,z,': 'head\t1.2;\nacc' }).filesAt()).toEqual({ a: OLD, z: OLD });
});

describe('after a point has been read', () => {
  function problemAfter(point, change, paths = ['.']) {
    const project = build((p) => {
      p.commit('2020-01-01', 'Start', { a: OLD, z: OLD }).commit('2020-02-01', 'More', { a: NEW }).tag('V1');
      p.commit('2020-03-01', 'Last', { z: NEW });
    });
    const files = new ProjectFiles(paths, new Context(project.options), {});
    const state = new Points(files).stateAt(point);
    files.forEach((source, archive) => state.versionOf(source, archive));
    change(project);
    return files.check.findProblem();
  }

  const addHistory = (project) => {
    const other = build((p) => p.commit('2020-04-01', 'Add', { new: '' }));
    project.write({ 'RCS/new,v': other.read('RCS/new,v') });
  };
  const moveTag = (project) => project.replace('RCS/z,v', 'V1:1.1', 'V1:1.2');
  const replaceHead = (project) => project.replace('RCS/z,v', '2020.03.01', '2020.03.02');

  test.each([
    ['a new history', 'HEAD', addHistory, ['.'], 'new'],
    ['a deleted history', 'HEAD', (project) => project.write({ 'RCS/z,v': removed }), ['.'], 'z'],
    ['a history that can no longer be read', 'HEAD', (project) => project.write({ 'RCS/z,v': 'junk' }), ['.'], 'z'],
    ['a move of the tag', 'V1', moveTag, ['.'], 'z'],
    ['a change to another file whose commits were counted', 'HEAD~1', replaceHead, ['a'], 'z'],
    ['a move, in another file, of the tag that commits were counted from', 'V1~1', moveTag, ['a'], 'z'],
  ])('%s spoils the answer for %s', (_, point, change, paths, name) => {
    expect(problemAfter(point, change, paths)).toMatchObject({
      code: 'concurrent-change',
      file: expect.stringContaining(`RCS/${name},v`),
      reason: expect.stringContaining('changed while the project was being read'),
    });
  });

  test.each([
    ['a new history without the tag', 'V1', addHistory, ['.']],
    ['a new working file', 'HEAD', (project) => project.write({ new: '' }), ['.']],
    ['a move of a tag', 'HEAD', moveTag, ['.']],
    ['a move of a tag', 'HEAD~1', moveTag, ['a']],
    ['a change to a file that was not named', 'HEAD', replaceHead, ['a']],
  ])('%s does not matter for %s', (_, point, change, paths) => {
    expect(problemAfter(point, change, paths)).toBeUndefined();
  });
});
