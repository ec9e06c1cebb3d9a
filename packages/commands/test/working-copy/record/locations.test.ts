import fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { basesIn, failingAt, runAs, summaryOf, withStatuses, workingCopyOf } from '../scenes.js';

const FILES = { a: '1\n', 'd/b': '1\n', 'd/e/c': '1\n' };
const fresh = (options) => build(() => {}, options).write(FILES);
const recordsIn = (project) => Object.keys(project.filesIn()).filter((path) => path.endsWith('.rcsstate'));

test("one record lies in the directory that the command's paths share", async () => {
  const project = fresh();
  await project.save({ paths: ['d/b', 'd/e/c'] });
  expect(recordsIn(project)).toEqual(['d/.rcsstate']);
  expect(basesIn(project, 'd/.rcsstate')).toEqual({ b: '1.1', 'e/c': '1.1' });
});

test('a file belongs to the nearest record above it', async () => {
  const project = fresh();
  await project.in('d/e').save({ all: true });
  await project.save({ all: true });
  await project.write({ 'd/b': '2\n', 'd/x/new': '' }).in('d').save({ all: true });
  expect(recordsIn(project)).toEqual(['.rcsstate', 'd/e/.rcsstate']);
  expect(basesIn(project)).toEqual({ a: '1.1', 'd/b': '1.2', 'd/x/new': '1.1' });
});

test("a record marks the project's top, also where that has no history of its own", async () => {
  const project = build(() => {}).write({ 'd/b': '1\n', 'e/c': '1\n' });
  await project.save({ all: true, message: 'First' });
  await project.write({ 'd/b': '2\n' }).save({ message: 'Second' });
  await project.write({ 'e/c': '2\n' }).save({ message: 'Third' });
  for (const place of [project, project.in('d')]) expect(place.show('HEAD~1').message).toBe('Second');
  project.write({ 'd/b': '3\n', 'e/c': '3\n' });
  expect(await summaryOf(project.in('d'), [])).toMatchObject({
    paths: ['..'],
    tracked: [{ workingFile: 'b' }, { workingFile: '../e/c' }],
  });
});

describe('in a working copy whose RCS is a link to one in the directory above', () => {
  async function mine() {
    const project = build((p) => p.commit('2020-01-01', 'Start', { f: '1\n' }), { onDisk: true });
    for (const name of ['al', 'bo']) {
      fs.symlinkSync('../RCS', `${project.write({ [`${name}/f`]: '1\n' }).directory}/${name}/RCS`);
      await project.in(name).save();
    }
    return project.write({ 'bo/f': 'draft\n', 'al/d/new': '' }).in('al');
  }

  test("the summary leaves the colleagues' directories out", async () => {
    const project = await mine();
    expect(await summaryOf(project.in('d'), [])).toMatchObject({ paths: ['..'], tracked: [], untracked: ['new'] });
    expect(project.takeMessages()).toEqual([]);
  });

  test('a save says that the histories of a new directory are not shared', async () => {
    const project = await mine();
    await project.write({ g: '' }).save({ all: true });
    expect(project.takeMessages()).toEqual([expect.stringContaining('the histories in d are not in the linked RCS')]);
  });
});

test('a record in a home directory does not take in a project below it', async () => {
  const project = fresh({ onDisk: true });
  vi.stubEnv('HOME', project.directory);
  await project.save({ paths: ['a'] });
  await project.in('d').save({ all: true });
  expect(recordsIn(project)).toEqual(['.rcsstate', 'd/.rcsstate']);
  expect((await summaryOf(project.in('d/e'), [])).paths).toEqual(['..']);
});

test('there is none in RCS or in a CVS repository', async () => {
  const describe = (p) => p.commit('2020-01-01', 'Start', { a: '1\n' });
  const project = build(describe).write({ a: '2\n' });
  await project.save({ paths: ['RCS'] });
  expect(recordsIn(project)).toEqual(['.rcsstate']);
  const repository = build(describe, { shape: 'cvs' });
  await repository.restore();
  expect(repository.read('a')).toBe('1\n');
  expect(recordsIn(repository.in('..'))).toEqual([]);
});

describe('who can read it', () => {
  function withModes(project, modes) {
    for (const [directory, mode] of Object.entries(modes)) fs.chmodSync(`${project.directory}/${directory}`, mode);
    return project;
  }

  test.each([
    ['all, if all can list its directories', {}, '644'],
    ['the group, if only that can list one of them', { 'd/e': 0o750 }, '640'],
    ['the owner, if only they can', { d: 0o711 }, '600'],
    ['the owner, if only they can list its own directory', { '.': 0o700 }, '600'],
  ])('%s', async (_, modes, expected) => {
    const project = withModes(fresh({ onDisk: true }), modes);
    await project.save({ all: true });
    expect(project.modeOf('.rcsstate')).toBe(expected);
  });

  test('follows the directories, also in a save that stores nothing', async () => {
    const project = fresh({ onDisk: true });
    await project.save({ all: true });
    await withModes(project, { 'd/e': 0o700 }).save({ paths: ['a'] });
    expect(project.modeOf('.rcsstate')).toBe('600');
    await withModes(project, { 'd/e': 0o755 }).save({ paths: ['a'] });
    expect(project.modeOf('.rcsstate')).toBe('644');
  });

  test("a closed directory in a team's tree gets a record of its own, so that the team can still read theirs", async () => {
    const project = withModes(fresh({ onDisk: true }), { '.': 0o775 });
    await project.save({ all: true });
    await withModes(project, { 'd/e': 0o700 }).save();
    expect(basesIn(project)).toEqual({ a: '1.1', 'd/b': '1.1' });
    expect(basesIn(project, 'd/e/.rcsstate')).toEqual({ c: '1.1' });
    expect(project.modeOf('.rcsstate')).toBe('644');
  });

  test('and that record is written before the one above loses its entries', async () => {
    const project = withModes(fresh({ onDisk: true }), { '.': 0o775 });
    await project.save({ all: true });
    const written = [];
    const rename = (from, to) => (written.push(to.slice(-13)), project.fs.rename(from, to));
    await withModes(project, { 'd/e': 0o700 }).save({ fs: { ...project.fs, rename } });
    expect(written).toEqual(['d/e/.rcsstate', expect.stringMatching(/\.rcsstate$/)]);
  });
});

describe('a record in a sticky directory above the project', () => {
  test.each([
    ['counts if it is your own', 7, 'usable'],
    ["does not if it is another user's, since anyone can put one there", 8, undefined],
  ])('%s', async (_, uid, expected) => {
    runAs(7);
    const project = fresh();
    await project.save({ all: true });
    const fs = withStatuses(project.in('d'), { '..': { mode: 0o1777 }, '../.rcsstate': { uid } });
    expect(workingCopyOf(project.in('d'), { fs }).records.recordFor('b')).toBe(expected);
  });
});

test("another user's record counts in the project's own directory, even if that is sticky", async () => {
  const project = fresh();
  await project.save({ all: true });
  const fs = withStatuses(project, { '.': { mode: 0o1777 }, '.rcsstate': { uid: 4321 } });
  expect(workingCopyOf(project, { fs }).records.entryOf('a')).toBeDefined();
});

test('a record that cannot be read is left alone, and one below stands in for it', async () => {
  const project = fresh();
  await project.save({ all: true });
  const [before, inner] = [project.read('.rcsstate'), project.in('d')];
  await inner.write({ b: '2\n' }).save({ fs: failingAt(inner, 'read', /project\/\.rcsstate$/, 'EACCES') });
  expect(project.read('.rcsstate')).toBe(before);
  expect(basesIn(project, 'd/.rcsstate')).toEqual({ b: '1.2', 'e/c': '1.1' });
});

test('directories whose names run together keep their own records', async () => {
  const project = build(() => {}).write({ 'ab/f': '', 'a/b/f': '' });
  for (const directory of ['ab', 'a/b']) await project.in(directory).save({ all: true });
  await project.write({ 'ab/f': '2\n' }).save();
  expect(basesIn(project, 'ab/.rcsstate')).toEqual({ f: '1.2' });
  expect(basesIn(project, 'a/b/.rcsstate')).toEqual({ f: '1.1' });
});

test('the entries of a directory that has been deleted leave the record', async () => {
  const project = fresh();
  await project.save({ all: true });
  await project.write({ 'd/e/c': removed, 'd/e/c,v': removed }).save();
  expect(JSON.parse(project.read('.rcsstate')).directories.map(({ path }) => path)).toEqual(['', 'd']);
});

test('a new record that lists a directory which cannot be looked at is private', async () => {
  runAs(7);
  const project = fresh();
  const { records } = workingCopyOf(project);
  records.set('gone/f', { base: '' });
  await records.write();
  expect(project.modeOf('.rcsstate')).toBe('600');
});

test('a record is private if a directory on the way to its files is', async () => {
  const project = build(() => {}).write({ a: '', 'd/e/c': '' });
  await project.save({ all: true, fs: withStatuses(project, { d: { mode: 0o700 } }) });
  expect(project.modeOf('.rcsstate')).toBe('600');
});

test.each([
  ['gets the group of its directory', ({ fs }) => fs, { gid: 42, mode: 0o640 }],
  ['is closed to any other group', (project) => failingAt(project, 'setOwner', /./, 'EPERM'), { gid: 0, mode: 0o600 }],
])('a record for a group %s', async (_, fsOf, expected) => {
  const project = fresh();
  const fs = withStatuses({ ...project, fs: fsOf(project) }, { '.': { gid: 42, mode: 0o750 } });
  await project.save({ all: true, fs });
  expect(project.fs.status('.rcsstate')).toMatchObject(expected);
});
