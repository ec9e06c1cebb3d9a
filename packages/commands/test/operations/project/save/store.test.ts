import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../../tools/support/project/index.js';
import { basesIn, checkInAs, failingAt, text } from '../../../working-copy/scenes.js';
import { forked, historiesOf, overtaken, started } from '../branches/scenes.js';

/** Options under which something happens while the log message is being written. */
const meanwhile = (change) => ({ message: undefined, askMessage: async () => (await change(), 'Save') });
const lastSaveIn = (project) => JSON.parse(project.read('.rcsstate')).lastSave.id;

describe('a conflict that comes back while the message is being written', () => {
  async function saved(options) {
    const project = await overtaken({ f: text({ 2: 'theirs' }) }, { f: text({ 2: 'mine' }) });
    await project.update();
    const f = project.read('f');
    return project.write({ f: text({ 2: 'both' }) }).save({ ...meanwhile(() => project.write({ f })), ...options });
  }

  test('stops the save', async () => {
    await expect(saved()).rejects.toMatchObject({
      code: 'conflict',
      message: 'f: it has got its conflict back meanwhile; nothing was saved',
    });
  });

  test('is stored with force', async () => {
    expect((await saved({ force: true })).files).toHaveLength(1);
  });
});

test('an edit that has been stored meanwhile leaves no commit, and the last save stays the earlier one', async () => {
  const project = (await started()).write({ f: 'edit\n' });
  const before = lastSaveIn(project);
  project.fs.setMode('g', 0o664);
  const result = await project.save(meanwhile(() => checkInAs('bo', project, 'edit\n')));
  expect(result).toEqual({ files: [], commitId: undefined });
  expect(lastSaveIn(project)).toBe(before);
});

test('a save that is cut short says how far it got, and records the files that it has stored', async () => {
  const project = (await started()).write({ f: 'edit\n', g: 'edit\n' });
  await expect(project.save({ fs: failingAt(project, 'rename', /,g,$/, 'EIO') })).rejects.toThrow(
    'the save was cut short after 1 of 2 files; running it again stores the rest',
  );
  expect(basesIn(project)).toEqual({ f: '1.2', g: '1.1' });
});

test('a save whose last sync fails says that all files were stored', async () => {
  const project = (await started()).write({ f: 'edit\n' });
  await expect(project.save({ fs: failingAt(project, 'syncFolder', /RCS/, 'EIO') })).rejects.toThrow(
    'all files were stored, but may not be on disk yet',
  );
});

test('a save that fails before it has stored anything changes no file', async () => {
  const project = (await started()).write({ f: 'edit\n' });
  project.fs.setMode('g', 0o664);
  const before = project.filesIn();
  await expect(project.save({ fs: failingAt(project, 'create', /,f,$/, 'ENOSPC') })).rejects.toThrow(
    'nothing was saved',
  );
  expect(project.filesIn()).toEqual(before);
});

test('a failed save removes the RCS that it has made', async () => {
  const project = (await started({ f: '' }, { onDisk: true })).write({ 'd/new': '' });
  await expect(project.save({ all: true, fs: failingAt(project, 'create', /,new,$/, 'ENOSPC') })).rejects.toThrow();
  expect(project.fs.list('d')).toEqual(['new']);
});

test('a dry run names the join that it would record, and keeps it for the real save', async () => {
  const project = await forked({ f: removed }, { g: 'main\n' });
  await project.join('B');
  const histories = historiesOf(project);
  expect((await project.save({ dryRun: true })).joins).toEqual(['rcs join B']);
  expect(historiesOf(project)).toEqual(histories);
  expect((await project.save()).joins).toEqual(['rcs join B']);
});

test("the command's first save in a directory makes the directory for its histories", async () => {
  const project = build(() => {}, { onDisk: true }).write({ 'RCS/.keep': '', 'd/f': '' });
  await project.save({ all: true, isCommandLine: true });
  expect(project.fs.list('d/RCS')).toEqual(['f,v']);
});
