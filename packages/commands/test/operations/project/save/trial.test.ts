import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { removed } from '../../../../../../tools/support/project/index.js';
import { checkOut } from '../../../../src/index.js';
import { failingAt, saveAs, text } from '../../../working-copy/scenes.js';
import { forked, overtaken, savedIn, started } from '../branches/scenes.js';

const [SIDE, MINE] = [{ 2: 'side' }, { 8: 'mine' }];

describe('a history that cannot be read', () => {
  const unreadable = (project, code = 'EACCES') => ({ fs: failingAt(project, 'read', /f,v$/, code) });

  test('is left out if it is closed and has no working file here', async () => {
    const project = (await started()).write({ f: removed, g: 'edit\n' });
    expect(savedIn(await project.save(unreadable(project)))).toEqual(['g 1.2']);
    expect(project.takeMessages()).toEqual([
      'warning left-out: RCS/f,v: left out: you may not read it, and it has no working file here',
    ]);
  });

  test.each([
    ['if it has a working file', {}, 'EACCES', ['.']],
    ['if it is named', { f: removed }, 'EACCES', ['f', 'g']],
    ['after an I/O error', { f: removed }, 'EIO', ['.']],
  ])('stops the save %s', async (_, files, code, paths) => {
    const project = (await started()).write({ g: 'edit\n', ...files });
    await expect(project.save({ paths, ...unreadable(project, code) })).rejects.toThrow();
    expect((await project.filesAt()).g).toBe(text());
  });

  test("stops the save if a dangling link has its working file's name", async () => {
    const project = (await started(undefined, { onDisk: true })).write({ f: removed });
    fs.symlinkSync('absent', `${project.directory}/f`);
    await expect(project.save(unreadable(project))).rejects.toThrow();
  });
});

describe('a missing file of a join', () => {
  async function joined() {
    const project = await forked({ f: text(SIDE) }, { g: 'main\n' });
    await project.join('B');
    return project;
  }

  test('stops a save without delete', async () => {
    const project = (await joined()).write({ f: removed });
    await expect(project.save({ onEvent: undefined })).rejects.toMatchObject({
      code: 'unfinished',
      file: 'f',
      message: expect.stringContaining('is missing; --delete records its removal, and "rcs restore f" brings it back'),
    });
  });
});

describe('the removal of a file that a colleague has changed', () => {
  const clashing = () => overtaken({ f: text(SIDE) }, { f: removed, g: 'edit\n' });

  test('is left out on the trunk, with a warning', async () => {
    const project = await clashing();
    expect(savedIn(await project.save({ delete: true }))).toEqual(['g 1.2']);
    expect(project.takeMessages()).toEqual([
      expect.stringMatching(/^alert working-file: f: not recorded as removed, since its latest is revision 1.2 by bo/),
    ]);
  });

  test('is stored with force', async () => {
    expect(savedIn(await (await clashing()).save({ delete: true, force: true }))).toContain('f 1.3 removed');
  });

  test('stops the save of a directory that has taken its name', async () => {
    const project = (await clashing()).write({ 'f/inner': '' });
    await expect(project.save({ all: true, onEvent: undefined })).rejects.toMatchObject({
      code: 'out-of-date',
      file: 'f',
    });
  });
});

describe('after a switch back to the trunk, an edit that is out of date', () => {
  test('is left out by itself if it comes from the trunk', async () => {
    const project = await saveAs('bo', await forked({ f: text(SIDE) }, { g: 'main\n' }), { f: text({ 5: 'more' }) });
    expect(savedIn(await project.write({ f: text(MINE), g: 'edit\n' }).save())).toEqual(['g 1.3']);
  });

  test('stops the whole save if it comes from a branch', async () => {
    const project = await forked({ f: text(SIDE) }, { g: 'main\n' });
    await checkOut('f', { ...project.options, revision: 'B', lock: 'lock', force: true });
    await expect(project.write({ f: text({ ...SIDE, ...MINE }), g: 'edit\n' }).save()).rejects.toThrow(
      'nothing was saved',
    );
    expect(project.takeMessages()).toEqual([expect.stringMatching(/^error out-of-date: f: .*your lock is on/)]);
  });
});

test.each([
  ['a merge', '.commav-unmerged-1.f~', [expect.stringMatching(/^alert working-file: f: may be half written.*1.f~$/)]],
  ['but not after a check-out', '.commav-new-1.f~', []],
])('a save warns of a file that may be half written after %s', async (_, name, messages) => {
  const project = (await started()).write({ f: 'edit\n', [name]: text() });
  await project.save();
  expect(project.takeMessages()).toEqual(messages);
});

test("a save does not record a colleague's new file as one that was here, so a later --delete leaves it", async () => {
  const project = await overtaken({ theirs: 'new\n' }, { f: 'edit\n' });
  await project.save();
  await project.save({ delete: true });
  expect(await project.filesAt()).toHaveProperty('theirs');
});
