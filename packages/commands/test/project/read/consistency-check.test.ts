// What a reader says of a save that is half done. `tools/reliability/interference` tries a second writer at every step.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { killed } from '../../../../../tools/support/project/killed.js';
import { exportToGit, freeze } from '../../../src/index.js';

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
