import { describe, expect, test } from 'vitest';
import { removed } from '../../../../tools/support/project/index.js';
import { move } from '../../src/index.js';
import { forked, overtaken, started } from '../operations/project/branches/scenes.js';
import { checkInAs, entriesOf, failingAt, saveAs, text, withStatuses, workingCopyOf } from './scenes.js';

const [THEIRS, MINE] = [{ 2: 'theirs' }, { 8: 'mine' }];

test.each([
  ['is no longer tracked', 'f\n', ['.'], true],
  ['stays tracked if it is not ignored', '', ['.'], false],
  ['stays tracked if only a directory of its name is ignored', 'f/\n', ['.'], false],
  ['stays tracked if it is named', 'f\n', ['f'], false],
])('a file that has been removed and is ignored %s', async (_, ignored, paths, expected) => {
  const project = await started();
  await project.commit('Remove', { f: removed });
  const copy = workingCopyOf(project.write({ '.rcsignore': ignored }), {}, paths);
  expect(copy.isNoLongerTracked(copy.openHistory({ working: 'f', rcs: 'RCS/f,v' }))).toBe(expected);
});

describe('a save that leaves a file out of date', () => {
  test('remembers which text a restore has put there', async () => {
    const project = await started();
    await project.commit('Second', { f: text(MINE) });
    await project.restore({ at: '1.1', paths: ['f'] });
    await (await saveAs('bo', project, { f: text({ ...MINE, ...THEIRS }) })).save();
    expect(entriesOf(project).f.restored).toMatch(/^1\.1:/);
  });

  test('does not record an executable bit that it has not saved', async () => {
    const project = await overtaken({ f: text(THEIRS) });
    project.fs.setMode('f', 0o755);
    await project.save();
    expect(entriesOf(project).f.mode).toBe(0o644);
  });
});

test('a move takes the entry to the new name', async () => {
  const project = await started();
  const { f, g } = entriesOf(project);
  await move('f', 'h', project.options);
  expect(entriesOf(project)).toEqual({ g, h: f });
});

describe('a recorded history that the search has not found', () => {
  async function lossesWith(fsOf) {
    const project = (await started()).write({ 'RCS/f,v': removed });
    const copy = workingCopyOf(project, { fs: fsOf(project) });
    copy.noteLostHistories(['g']);
    await copy.records.write();
    return project;
  }

  test('is not called lost if it is only out of reach', async () => {
    const project = await lossesWith((each) => failingAt(each, 'status', /f,v$/, 'EACCES'));
    expect(project.takeMessages()).toEqual([]);
  });

  test('nor after an I/O error, which fails the command', async () => {
    await expect(lossesWith((each) => failingAt(each, 'status', /f,v$/, 'EIO'))).rejects.toThrow('f,v');
  });

  test("keeps its entry while a dangling link has the working file's name", async () => {
    const project = await lossesWith((each) => {
      const linked = withStatuses(each, { f: { kind: 'link' } });
      const status = (path, follows = true) => (path === 'f' && follows ? undefined : linked.status(path, follows));
      return { ...linked, status };
    });
    expect(entriesOf(project).f.isLossReported).toBe(true);
  });
});

describe('the search for the files of an unsaved join', () => {
  async function savedBeside(code) {
    const project = await forked({ 'd/f': 'side\n' }, { g: 'main\n' }, { 'd/f': '', g: '', 'e/h': '' });
    await project.join('B');
    return project.save({ paths: ['d'], fs: failingAt(project, 'list', /^e\/?$/, code) });
  }

  test('passes over a closed directory', async () => {
    expect((await savedBeside('EACCES')).files).toMatchObject([{ workingFile: 'd/f' }]);
  });

  test('fails after an I/O error, so that no join is saved in part', async () => {
    await expect(savedBeside('EIO')).rejects.toThrow(/^e: /);
  });
});

describe('without a record, a file', () => {
  const lost = async (main) => (await forked({ f: text({ 5: 'side' }) }, main)).write({ '.rcsstate': removed });

  test("is not suspected of a branch's changes if it has the latest text, even one with those changes", async () => {
    const project = await lost({ f: text({ 5: 'side' }) });
    expect((await project.save()).files).toEqual([]);
  });

  test('is not suspected of them under a search path, which says where a save goes', async () => {
    const project = (await lost({ g: 'main\n' })).write({ f: text({ 5: 'side', ...MINE }) });
    expect((await project.save({ paths: ['f'], branchPath: { branches: ['B'] } })).files).toHaveLength(1);
  });

  test('is not suspected of the changes that only ci has put on a branch', async () => {
    const project = await started();
    await project.branch('B');
    await checkInAs('al', project, text({ 5: 'side' }), { revision: 'B' });
    project.write({ '.rcsstate': removed, f: text({ 5: 'side', ...MINE }) });
    expect((await project.save()).files).toMatchObject([{ revision: '1.2' }]);
  });
});
