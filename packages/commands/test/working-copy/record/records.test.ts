import { renameSync, symlinkSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { checkIn, checkOut, checkPaths, freeze, move, projectStatus } from '../../../src/index.js';
import {
  basesIn,
  checkInAs,
  entriesOf,
  failingAt,
  failure,
  recorded,
  summaryOf,
  text,
  verdict,
  withStatuses,
  workingCopyOf,
} from '../scenes.js';

const EDIT = text({ 8: 'mine' });

async function saved(files = { a: 'a1\n', b: 'b1\n', 'd/c': 'c1\n' }) {
  const project = build(() => {}).write(files);
  await project.save({ all: true });
  return project;
}

describe.each([
  ['damaged', '{"version":1,"direc', 'is damaged'],
  ['newer', '{"version":2}', 'was written by a newer release of commav'],
])('a record that is %s', (kind, content, problem) => {
  const spoiled = async () => (await saved()).write({ '.rcsstate': content, a: 'a2\n' });
  const NAMED = expect.stringContaining(`alert record: .rcsstate: ${problem}; without it`);

  test.each([
    ['status', (project) => projectStatus(['.'], { ...project.options, recursive: true })],
    ['the summary', summaryOf],
    ['changes', (project) => project.changes()],
  ])('is named once by %s, which leaves it as it is', async (_, command) => {
    const project = await spoiled();
    await command(project);
    expect(project.takeMessages()).toEqual([NAMED]);
    expect(project.read('.rcsstate')).toBe(content);
  });

  test('does not stop a save, which replaces it only if it is damaged', async () => {
    const project = await spoiled();
    expect((await project.save()).files).toMatchObject([{ workingFile: 'a' }]);
    if (kind === 'damaged') {
      expect(project.takeMessages()).toEqual([NAMED]);
      expect(basesIn(project)).toEqual({ a: '1.2', b: '1.1', 'd/c': '1.1' });
    } else {
      expect(project.takeMessages()).toEqual([NAMED, expect.stringContaining('.rcsstate: cannot be written')]);
      expect(project.read('.rcsstate')).toBe(content);
    }
  });

  test('costs no edit in a restore', async () => {
    const project = await spoiled();
    await project.restore();
    expect(project.workingFiles()).toMatchObject({ a: 'a1\n', 'a.~1~': 'a2\n' });
  });
});

test('a record that has been lost is named until a save has written it again', async () => {
  const project = (await saved()).write({ '.rcsstate': removed });
  await summaryOf(project);
  await project.save();
  expect(project.takeMessages()).toEqual(Array(2).fill(expect.stringMatching(/^alert record: there is no .rcsstate/)));
  await summaryOf(project);
  expect(project.takeMessages()).toEqual([]);
});

test.each(['create', 'rename'])('a save says that it cannot %s the record, and has stored its files', async (step) => {
  const project = (await saved()).write({ a: 'a2\n' });
  const failing = (name, ...rest) => {
    if (name.startsWith('.rcsstate')) throw failure('ENOSPC');
    return project.fs[step](name, ...rest);
  };
  expect((await project.save({ fs: { ...project.fs, [step]: failing } })).files).toHaveLength(1);
  expect(project.takeMessages()).toEqual([
    expect.stringMatching(/^alert record: .rcsstate: cannot be written \(No sp/),
  ]);
  expect(project.fs.list('.')).not.toContain('.rcsstate.lock');
  await project.save();
  expect(basesIn(project).a).toBe('1.2');
});

test('commands that only read, dry runs and the classic commands never write it', async () => {
  const project = await checkInAs('bo', await recorded(), EDIT);
  const before = project.read('.rcsstate');
  await checkOut('f', { ...project.options, force: true, lock: 'lock' });
  await checkIn('f', { ...project.options, force: true, keep: 'unlocked', message: 'Again' });
  await project.status();
  await summaryOf(project);
  await project.save({ dryRun: true });
  await project.restore({ dryRun: true, at: '1.1', paths: ['f'] });
  await freeze(['f'], 'V1', project.options);
  project.changes();
  expect(project.read('.rcsstate')).toBe(before);
  await project.save();
  expect(basesIn(project)).toEqual({ f: '1.3' });
});

test('a save that has nothing to change in it does not write it', async () => {
  const project = await saved();
  const { identity } = project.fs.status('.rcsstate');
  await project.save();
  await project.restore();
  expect(project.fs.status('.rcsstate').identity).toBe(identity);
});

describe('the record and its lock', () => {
  test('are never untracked, added or in a snapshot', async () => {
    const project = (await saved()).write({ 'd/.rcsstate.lock': '', 'e/.rcsstate': '{"version":1,"directories":[]}' });
    expect((await summaryOf(project)).untracked).toEqual([]);
    expect((await project.save({ all: true })).files).toEqual([]);
    expect(Object.keys(await project.filesAt())).toEqual(['a', 'b', 'd/c']);
  });

  test('are not saved by name either', async () => {
    const project = await saved();
    expect((await project.write({ a: 'a2\n' }).save({ paths: ['.rcsstate', 'a'] })).files).toHaveLength(1);
    expect(project.takeMessages()).toEqual([expect.stringContaining('.rcsstate: left out: it is a working')]);
    await expect(move('a', '.rcsstate', project.options)).rejects.toThrow("is the name of a working copy's record");
  });

  test('are left out even if ci has given the record a history', async () => {
    const project = await saved();
    await checkIn('.rcsstate', { ...project.options, content: 'old\n' });
    expect(Object.keys(await project.filesAt())).toEqual(['a', 'b', 'd/c']);
    expect((await project.write({ a: 'a2\n' }).save()).files).toMatchObject([{ workingFile: 'a' }]);
    await project.restore();
    expect(basesIn(project)).toEqual({ a: '1.2', b: '1.1', 'd/c': '1.1' });
  });
});

describe('two commands at once', () => {
  test("keep each other's entries", async () => {
    const project = (await saved()).write({ a: 'a2\n', b: 'b2\n', 'd/new': '' });
    const askMessage = async () => (await project.save({ paths: ['b', 'd/new'] }), 'Outer');
    await project.save({ paths: ['a'], message: undefined, askMessage });
    expect(basesIn(project)).toEqual({ a: '1.2', b: '1.2', 'd/c': '1.1', 'd/new': '1.1' });
  });

  test('keep the newer entry of a file that one has only looked at', async () => {
    const project = (await saved()).write({ a: 'a2\n' });
    project.fs.setMode('b', 0o664);
    const askMessage = async () => (await project.write({ b: 'b2\n' }).save({ paths: ['b'] }), 'Outer');
    await project.save({ message: undefined, askMessage });
    expect(basesIn(project)).toMatchObject({ a: '1.2', b: '1.2' });
  });

  test('take turns at the lock', async () => {
    const project = (await saved()).write({ a: 'a2\n', '.rcsstate.lock': '' });
    let tries = 0;
    function create(name, mode) {
      if (name === '.rcsstate.lock' && ++tries === 3) {
        project.replace('.rcsstate', /1\.1(?=:.*"names":"a\/b")/, '1.7').write({ [name]: removed });
      }
      return project.fs.create(name, mode);
    }
    await project.save({ paths: ['a'], fs: { ...project.fs, create } });
    expect(basesIn(project)).toMatchObject({ a: '1.2', b: '1.7' });
  });

  test('are not held up for good by the lock of a killed command, which fsck names', async () => {
    const project = (await saved()).write({ a: 'a2\n', '.rcsstate.lock': '{"vers' });
    const problems = [];
    for await (const result of checkPaths(['.'], project.options)) problems.push(...result.problems);
    expect(problems).toMatchObject([{ kind: 'leftover', message: expect.stringContaining('.rcsstate.lock can be') }]);
    await project.save();
    expect(basesIn(project).a).toBe('1.2');
    expect(project.fs.list('.')).not.toContain('.rcsstate.lock');
  });
});

test.each(['a1\n', removed])('a history that has been put back from a backup is named once: %j', async (a) => {
  const project = await saved();
  const backup = { a, 'a,v': project.read('a,v') };
  await project.write({ a: 'a2\n' }).save();
  await project.write(backup).save();
  await project.save();
  expect(project.takeMessages().filter((message) => message.startsWith('alert'))).toEqual([
    expect.stringMatching(/^alert record: revisions have been removed.*: 1.2 of a$/),
  ]);
});

describe('histories that have gone', () => {
  test('are named by the next save, and only by that', async () => {
    const project = (await saved()).write({ 'd/c': removed, 'd/c,v': removed, 'b,v': removed });
    await project.save({ dryRun: true });
    project.takeMessages();
    await project.save();
    expect(project.takeMessages()).toContain(
      'alert record: the histories of 2 files have been deleted or moved since the last save: b, d/c',
    );
    expect(Object.keys(entriesOf(project))).toEqual(['a', 'b']);
    await project.save();
    expect(project.takeMessages().filter((message) => message.includes('record'))).toEqual([]);
  });

  test('are not looked for outside the paths, or among the excluded files', async () => {
    const project = (await saved()).write({ 'a,v': removed, a: removed });
    await project.save({ paths: ['d'] });
    await project.save({ exclude: ['a'] });
    expect(project.takeMessages()).toEqual([]);
  });

  test('are named although none is left', async () => {
    const project = (await recorded()).write({ 'RCS/f,v': removed });
    await expect(project.save()).rejects.toThrow('no file here has a history');
    expect(project.takeMessages()).toEqual([expect.stringContaining('the history of this file has been deleted')]);
  });

  test('still give their files a base when they come back', async () => {
    const project = await checkInAs('al', (await recorded()).write({ g: '' }), text({ 2: 'theirs' }));
    const history = project.read('RCS/f,v');
    await project.write({ 'RCS/f,v': removed }).save({ paths: ['g'] });
    await project.save();
    expect(await verdict(project.write({ 'RCS/f,v': history, f: EDIT }))).toBe('left out: edited, 1.1 by record');
  });
});

describe.each([
  ['is not a regular file', (project) => withStatuses(project, { '.rcsstate': { kind: 'link' } })],
  ['cannot be read (Permission denied)', (project) => failingAt(project, 'read', /\.rcsstate$/, 'EACCES')],
])('a record that %s', (problem, fsOf) => {
  test('is named, and never replaced', async () => {
    const project = (await saved()).write({ a: 'a2\n' });
    const before = project.read('.rcsstate');
    await project.save({ fs: fsOf(project) });
    expect(project.read('.rcsstate')).toBe(before);
    expect(project.takeMessages()).toEqual([
      expect.stringContaining(`alert record: .rcsstate: ${problem}; without it, the current branch is the trunk`),
      expect.stringContaining(`alert record: .rcsstate: cannot be written (it ${problem}); later commands`),
    ]);
  });

  test('gives way to a record of your own in a directory below it', async () => {
    const project = await saved();
    const { records } = workingCopyOf(project, { fs: fsOf(project) }, ['d']);
    records.set('d/c', { base: '1.7:x' });
    expect(await records.write()).toBe(true);
    expect(basesIn(project, 'd/.rcsstate')).toEqual({ c: '1.7' });
  });
});

test('an I/O error is not taken for a record that cannot be used', async () => {
  const project = await saved();
  const { records } = workingCopyOf(project, { fs: failingAt(project, 'read', /\.rcsstate$/, 'EIO') });
  expect(() => records.entryOf('a')).toThrow(/^\.rcsstate: /);
});

describe('changes of entries', () => {
  test('are pending once one directory has any, and no longer once they are taken back', async () => {
    const { records } = workingCopyOf(await saved());
    records.set('d/c', records.entryOf('d/c'));
    expect(records.hasChanges).toBe(false);
    records.set('a', undefined);
    expect(records.hasChanges).toBe(true);
    records.set('a', records.entryOf('a'));
    expect(records.hasChanges).toBe(false);
  });

  test('can amend an old or a new entry, but make none', async () => {
    const project = await saved();
    const { records } = workingCopyOf(project);
    records.set('b', { base: '1.7:x' });
    for (const file of ['a', 'b', 'other']) records.amend(file, { joined: 'edit' });
    await records.write();
    expect(basesIn(project)).toEqual({ a: '1.1', b: '1.7', 'd/c': '1.1' });
    expect(entriesOf(project)).toMatchObject({ a: { joined: 'edit' }, b: { joined: 'edit' } });
  });

  test('count as unwritten if one of two records fails', async () => {
    const project = (await saved()).write({ 'e/.rcsstate': '{"version":2}' });
    const { records } = workingCopyOf(project);
    for (const file of ['a', 'e/f']) records.set(file, { base: '1.7:x' });
    expect(await records.write()).toBe(false);
    expect(basesIn(project).a).toBe('1.7');
  });

  test('fail after a fault in the file system itself, which is no reason for a mere warning', async () => {
    const project = await saved();
    const { records } = workingCopyOf(project, { fs: { ...project.fs, create: undefined } });
    records.set('a', undefined);
    await expect(records.write()).rejects.toThrow(TypeError);
  });

  test('leave a lock alone that other commands keep taking, and give up in the end', async () => {
    const project = (await saved()).write({ '.rcsstate.lock': '' });
    const pause = vi.spyOn(globalThis, 'setTimeout').mockImplementation((resume) => resume());
    onTestFinished(() => pause.mockRestore());
    const create = (name, mode) => project.write({ [name]: '' }).fs.create(name, mode);
    const remove = vi.fn();
    const { records } = workingCopyOf(project, { fs: { ...project.fs, create, remove } });
    records.set('a', undefined);
    await expect(records.write({ isNeeded: true })).rejects.toMatchObject({
      code: 'in-use',
      message: '.rcsstate: cannot be written (other commands keep writing it)',
    });
    expect(remove).not.toHaveBeenCalled();
  });
});

describe('with records in a directory, above it and below it, that each name a branch', () => {
  const [OUTER, OWN, INNER] = ['.rcsstate', 'd/.rcsstate', 'd/e/.rcsstate'];

  test.each([
    ['a new branch replaces its own and the one below', { branch: 'NEW' }, ['OLD', 'NEW', undefined]],
    ['a join leaves all three', { unsaved: [{ command: 'rcs join B' }] }, ['OLD', 'OLD', 'OLD']],
  ])('%s', async (_, state, branches) => {
    const record = '{"version":1,"branch":"OLD","directories":[]}';
    const project = build(() => {}).write({ [OUTER]: record, [OWN]: record, [INNER]: record });
    const { records } = workingCopyOf(project);
    records.entryOf('d/e/f');
    records.setTopState('d', state);
    await records.write();
    expect([OUTER, OWN, INNER].map((path) => JSON.parse(project.read(path)).branch)).toEqual(branches);
  });
});

test('a link in the place of the record is not followed', async () => {
  const project = build(() => {}, { onDisk: true }).write({ a: 'a1\n' });
  await project.save({ all: true });
  const [record, elsewhere] = ['.rcsstate', 'elsewhere'].map((name) => `${project.directory}/${name}`);
  renameSync(record, elsewhere);
  symlinkSync(elsewhere, record);
  const warnings = [];
  await project
    .write({ a: 'a2\n' })
    .save({ onEvent: (event) => event.code === 'record' && warnings.push(event.message) });
  expect(warnings.join()).toContain('is not a regular file');
});

test.each([
  [0o644, '644'],
  [0o600, '600'],
])('a record that covers a directory which cannot be looked at keeps its readers: %o', async (mode, expected) => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { f: '', 'd/g': '' }));
  await project.save();
  project.write({ f: 'edit\n' }).fs.setMode('.rcsstate', mode);
  await project.save({ paths: ['f'], fs: failingAt(project, 'status', /^d$/, 'EACCES') });
  expect(project.modeOf('.rcsstate')).toBe(expected);
});
