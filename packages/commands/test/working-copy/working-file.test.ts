import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, changeLines, removed } from '../../../../tools/support/project/index.js';
import { log, move } from '../../src/index.js';
import {
  checkInAs,
  lock,
  oneRevision,
  recorded,
  saveAs,
  text,
  withOldFiles,
  withRevisions,
  workingFileOf,
} from './scenes.js';

const tracked = () =>
  build((p) => p.commit('2020-01-01', 'Start', { f: 'one\n' }), { onDisk: true }).write({ '../other': 'outside\n' });

function link(project, name, target) {
  fs.rmSync(`${project.directory}/${name}`, { force: true });
  fs.symlinkSync(target, `${project.directory}/${name}`);
  return project;
}

const isLink = (project, name) => project.fs.status(name, false)?.kind === 'link';
const descriptionOf = async (project, file) => String((await log(file, project.options)).description);

describe.each([
  ['by ci', async (project) => project],
  ['by a save', async (project) => (await project.write({ f: 'two\n' }).save(), project)],
])('a link in the place of a file that was stored %s', (_, prepare) => {
  test.each(['../other', '../absent', '..'])('to %s is moved aside by a restore', async (target) => {
    const project = link(await prepare(tracked()), 'f', target);
    expect(await project.restore({ dryRun: true })).toMatchObject([{ outcome: 'created', backup: undefined }]);
    expect(await project.restore()).toMatchObject([{ outcome: 'created', backup: 'f.~1~' }]);
    expect(project.takeMessages().filter((message) => message.startsWith('alert'))).toEqual([
      'alert working-file: f: the link that had its name would be kept as a backup',
      'alert working-file: f: the link that had its name is kept as f.~1~',
    ]);
    expect(project.workingFiles()).toEqual(await project.filesAt());
    expect(project.fs.readLink('f.~1~')).toBe(target);
    expect(project.read('../other')).toBe('outside\n');
    expect(project.fs.status('../absent')).toBeUndefined();
  });

  test('is not read through by status, changes or save', async () => {
    const project = link(await prepare(tracked()), 'f', '../other');
    expect(await project.status()).toMatchObject([{ status: 'missing', replacedBy: 'link' }]);
    expect(changeLines(project.changes())).toEqual(['removed f']);
    expect((await project.save()).files).toEqual([]);
    expect(project.takeMessages()).toEqual([
      'warning working-file: f: is now a link',
      'warning working-file: f: is now a link, and so counts as removed',
      'warning working-file: f: is now a link; its history stays as it is; --delete records its removal, and naming it saves what it leads to',
    ]);
    expect((await project.save({ delete: true })).files).toMatchObject([{ isRemoval: true }]);
    await project.save({ all: true });
    expect(project.takeMessages()).toEqual(['warning left-out: f: not added, since it is a link']);
    expect(await project.restore({ delete: true })).toEqual([]);
    expect(isLink(project, 'f')).toBe(true);
  });

  test('is a removal for a save with delete, even if it is named', async () => {
    const project = link(await prepare(tracked()), 'f', '../other');
    expect((await project.save({ paths: ['f'], delete: true })).files).toMatchObject([{ isRemoval: true }]);
  });
});

describe('a link that is saved by name', () => {
  async function withSavedLink() {
    const project = link(tracked(), 'l', '../other');
    await project.save({ paths: ['l'] });
    return project;
  }

  test('is followed from then on', async () => {
    const project = await withSavedLink();
    expect(await descriptionOf(project, 'l')).toBe('');
    expect((await project.write({ '../other': 'more\n' }).save()).files).toHaveLength(1);
    await project.restore({ paths: ['l'], at: '1.1' });
    expect(project.read('../other')).toBe('outside\n');
    await project.write({ '../other': removed }).restore();
    expect(project.read('../other')).toBe('more\n');
    expect(isLink(project, 'l')).toBe(true);
    expect(project.takeMessages()).toEqual([]);
  });

  test('also after a move', async () => {
    const project = await withSavedLink();
    await move('l', 'm', project.options);
    expect((await project.write({ '../other': 'more\n' }).save()).files).toMatchObject([{ workingFile: 'm' }]);
  });

  test('is not recorded as removed because the record has been lost', async () => {
    const project = (await withSavedLink()).write({ '../other': 'more\n', '.rcsstate': removed });
    expect((await project.save({ all: true, delete: true })).files).toEqual([]);
    expect(project.takeMessages()).toEqual([
      expect.stringContaining('there is no .rcsstate'),
      expect.stringMatching(/^alert working-file: l: is a link, and no record says whether that was saved/),
    ]);
  });

  test('but not once it leads elsewhere', async () => {
    const project = link(await withSavedLink(), 'l', 'f');
    await project.restore();
    expect(project.workingFiles()).toEqual({ f: 'one\n', l: 'outside\n' });
  });

  test('is itself moved aside by restore with delete', async () => {
    const project = await withSavedLink();
    expect(await project.restore({ at: '2021', delete: true, paths: ['l'] })).toMatchObject([{ backup: 'l.~1~' }]);
    expect(project.read('../other')).toBe('outside\n');
    expect(isLink(project, 'l.~1~')).toBe(true);
  });

  test('can take over from a file with the same text, and give way to a file again', async () => {
    const project = link(tracked().write({ '../same': 'one\n' }), 'f', '../same');
    expect((await project.save({ paths: ['f'] })).files).toEqual([]);
    expect((await project.write({ '../same': 'two\n' }).save()).files).toMatchObject([{ revision: '1.2' }]);
    await project.write({ f: 'regular\n' }).save();
    expect(await link(project, 'f', '../same').status()).toMatchObject([{ status: 'missing', replacedBy: 'link' }]);
  });
});

describe('a link without an entry, as after ci', () => {
  const withLinkTo = (text) => link(tracked().write({ '../other': text }), 'f', '../other');

  test('counts if it leads to the latest text, and is recorded by the next save', async () => {
    const project = withLinkTo('one\n');
    await project.save();
    expect((await project.write({ '../other': 'two\n' }).save()).files).toMatchObject([{ revision: '1.2' }]);
    expect(project.takeMessages()).toEqual([]);
  });

  test('is not read through if it leads to another text, until it is named', async () => {
    const project = withLinkTo('edit\n');
    expect((await project.save()).files).toEqual([]);
    expect(project.takeMessages()).toEqual([expect.stringContaining('naming it saves what it leads to')]);
    await project.save({ paths: ['f'] });
    await project.restore({ at: '1.1', paths: ['f'] });
    expect(project.read('../other')).toBe('one\n');
  });
});

test('the removal of what a saved link leads to is recorded', async () => {
  const project = link(tracked(), 'l', '../other');
  await project.save({ paths: ['l'], now: undefined });
  const { files } = await project.write({ '../other': removed }).save({ delete: true, now: undefined });
  expect(files).toMatchObject([{ workingFile: 'l', isRemoval: true }]);
});

test('a link that turns up while the message is being written is not read through', async () => {
  const project = tracked().write({ f: 'two\n' });
  const askMessage = () => (link(project, 'f', '../other'), 'Log');
  await expect(project.save({ message: undefined, askMessage })).rejects.toThrow('f: is now a link');
});

test('a special file in the place of a file stops nothing, and is moved aside by a restore', async () => {
  const project = tracked().write({ f: removed, g: '' });
  execFileSync('mkfifo', [`${project.directory}/f`]);
  expect(await project.status()).toMatchObject([{ status: 'missing' }]);
  expect((await project.save({ all: true })).files).toMatchObject([{ workingFile: 'g' }]);
  expect(await project.restore({ paths: ['f'] })).toMatchObject([{ outcome: 'created', backup: 'f.~1~' }]);
});

describe('the base from which a merge may start, for an edited file without an entry,', () => {
  const [THEIRS, CLASH] = [text({ 2: 'theirs' }), text({ 2: 'mine' })];
  const EDIT = text({ 2: 'theirs', 8: 'mine' });
  const EMPTY_RECORD = { '.rcsstate': '{"version":1,"directories":[]}' };
  const afterCheckIn = (user) => checkInAs(user, oneRevision(), THEIRS);
  const afterSave = (user) => saveAs(user, oneRevision(), { f: THEIRS });

  test.each([
    [
      'is the latest revision if it has that change, which ci has stored',
      afterCheckIn,
      { ...EMPTY_RECORD, f: EDIT },
      '1.2',
    ],
    ['also if a save has stored it, and the record is lost', afterSave, { f: EDIT }, '1.2'],
    ['is unknown if the record would have listed the file', afterSave, { ...EMPTY_RECORD, f: EDIT }, undefined],
    ['is unknown if it conflicts with your own latest change', afterCheckIn, { f: CLASH }, undefined],
    ['is the revision that you have locked', async (user) => lock(await afterCheckIn(user)), { f: CLASH }, '1.2'],
    ['is the revision that its keywords name', afterSave, { ...EMPTY_RECORD, f: `$Revision: 1.2 $\n${CLASH}` }, '1.2'],
  ])('%s', async (_, prepare, files, expected) => {
    expect(workingFileOf((await prepare('al')).write(files)).knownBase()?.number).toBe(expected);
  });
});

describe('a file with the latest text', () => {
  const locksOn = (revision) => ({ locks: [{ login: 'bo', revision }] });

  function asCurrent(project, options = {}) {
    const file = workingFileOf(project, { fs: withOldFiles(project), ...options });
    return file.asCurrent(file.latest);
  }

  test.each([
    ['can be known as unchanged by its status', {}, true],
    ['also with a lock on the head', locksOn('1.2'), true],
    ['also with a default branch', { branch: '1' }, true],
    ['but not with both, since the lock may choose another revision', { ...locksOn('1.2'), branch: '1' }, false],
    ['nor with a lock on an older revision', locksOn('1.1'), false],
  ])('%s', (_, header, expected) => {
    expect('status' in asCurrent(withRevisions(['a\n', 'b\n'], { header }))).toBe(expected);
  });

  test('is not recorded as unchanged under a search path', () => {
    expect(asCurrent(oneRevision(), { branchPath: { branches: ['1'] } }).status).toBeUndefined();
  });

  test('is not recorded as unchanged through a link', () => {
    expect(asCurrent(link(tracked().write({ g: 'one\n' }), 'f', 'g')).status).toBeUndefined();
  });

  test.each([
    ['has no details to show by default', () => {}, false],
    ['has details if it is locked', (project) => lock(project), true],
    ['has details in another state', (project) => project.replace('RCS/f,v', 'state Exp', 'state Rel'), true],
    [
      'has details if its keywords name another revision',
      (project) => project.write({ f: '$Revision: 1.1 $\n' }),
      true,
    ],
  ])('%s', async (_, change, expected) => {
    const project = withRevisions(['a\n', '$Revision$\n']);
    await change(project);
    expect(asCurrent(project).hasDetails).toBe(expected);
  });
});

test.each([
  ['counts as removed by ci after your own check-in', (project) => checkInAs('al', project, 'new\n'), true],
  ["not after a colleague's", (project) => checkInAs('bo', project, 'new\n'), false],
  ['nor after your save elsewhere', (project) => saveAs('al', project, { f: 'new\n' }), false],
  ['nor if it is recorded at the latest revision', (project) => project, false],
])('a missing file %s', async (_, change, expected) => {
  const project = (await change(await recorded())).write({ f: removed });
  expect(workingFileOf(project).isCheckedInAndRemoved).toBe(expected);
});

test('with several locks of your own, a command says which one it uses', async () => {
  const locks = ['1.1', '1.2'].map((revision) => ({ login: 'al', revision }));
  const project = withRevisions(['a\n', 'b\n'], { header: { locks } }).write({ f: 'a\n' });
  project.changes();
  expect(project.takeMessages()).toEqual(['warning working-file: RCS/f,v: of your 2 locks, that on 1.1 is used']);
});
