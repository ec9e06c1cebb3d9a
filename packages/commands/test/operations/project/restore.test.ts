import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';

function history(p) {
  p.commit('2020-01-01', 'Start', { a: 'a1\n', b: 'b1\n', gone: 'g\n' }).tag('V1');
  p.commit('2020-02-01', 'Change', { a: 'a2\n', gone: removed, young: 'y\n' });
}

const outcomes = (files) => files.map(({ outcome, workingFile, revision }) => `${outcome} ${workingFile} ${revision}`);
const historiesOf = (project) => project.filesIn('RCS');

test('files get their text at a point, and no history changes', async () => {
  const project = build(history);
  const before = historiesOf(project);
  expect(await project.restore({ at: 'V1' })).toEqual([
    { workingFile: 'a', rcsFile: 'RCS/a,v', revision: '1.1', outcome: 'restored', backup: undefined },
    { workingFile: 'b', rcsFile: 'RCS/b,v', revision: '1.1', outcome: 'unchanged', backup: undefined },
    { workingFile: 'gone', rcsFile: 'RCS/gone,v', revision: '1.1', outcome: 'created', backup: undefined },
  ]);
  expect(project.workingFiles()).toEqual({ a: 'a1\n', b: 'b1\n', gone: 'g\n', young: 'y\n' });
  expect(historiesOf(project)).toEqual(before);
});

test('edits that were never saved are kept as numbered backups', async () => {
  const project = build(history).write({ a: 'first edit\n' });
  expect(await project.restore({ paths: ['a'] })).toMatchObject([{ outcome: 'restored', backup: 'a.~1~' }]);
  expect(project.takeMessages()).toEqual(['alert working-file: a: its unsaved edits are kept as a.~1~']);
  await project.write({ a: 'second edit\n' }).restore({ paths: ['a'] });
  expect(project.workingFiles()).toMatchObject({ a: 'a2\n', 'a.~1~': 'first edit\n', 'a.~2~': 'second edit\n' });
});

describe('a file that is not in the project at the point', () => {
  test('is left as it is, with a warning if it exists', async () => {
    const project = build(history);
    await project.restore();
    expect(project.takeMessages()).toEqual([]);
    await project.restore({ at: 'V1' });
    expect(project.takeMessages()).toEqual([
      'alert working-file: 1 file that is not in the project at V1 is left as it is: young; --delete removes it',
    ]);
    await project.restore();
    expect(project.takeMessages()).toEqual([
      'alert working-file: 1 file that is not in the project at its tip is left as it is: gone; --delete removes it',
    ]);
  });

  test.each([[['young', 'a']], [['RCS/young,v']]])('is an error if %j names it', async (paths) => {
    const project = build(history);
    await project.restore({ at: '2020-01', paths });
    expect(project.takeMessages()).toEqual([
      'error no-such-revision: young: is not in the project at 2020-01; --delete removes it',
    ]);
    expect(project.read('young')).toBe('y\n');
  });
});

describe('with delete', () => {
  test('the tree becomes that of the point, apart from untracked files', async () => {
    const project = build((p) => (history(p), p.history('unborn'))).write({ untracked: 'u', unborn: 'u' });
    const before = historiesOf(project);
    expect(outcomes(await project.restore({ at: 'V1', delete: true }))).toContain('removed young 1.1');
    expect(project.workingFiles()).toEqual({ ...(await project.filesAt('V1')), untracked: 'u', unborn: 'u' });
    expect(project.events.filter(({ type }) => type === 'restored')).toMatchObject([
      { workingFile: 'a', revision: '1.1', isRemoval: false },
      { workingFile: 'gone', isRemoval: false },
      { workingFile: 'young', rcsFile: 'RCS/young,v', isRemoval: true },
    ]);
    await project.restore({ delete: true });
    expect(project.workingFiles()).toEqual({ ...(await project.filesAt()), untracked: 'u', unborn: 'u' });
    expect(historiesOf(project)).toEqual(before);
    expect(project.takeMessages()).toEqual([]);
  });

  test.each(['edit\n', ''])('the unsaved text %j is kept as a backup', async (text) => {
    const project = build(history).write({ young: text });
    const [before, call] = [project.filesIn(), { at: '2020-01', delete: true, paths: ['young'] }];
    expect(await project.restore({ ...call, dryRun: true })).toMatchObject([{ outcome: 'removed', backup: undefined }]);
    expect(project.filesIn()).toEqual(before);
    expect(await project.restore(call)).toMatchObject([{ outcome: 'removed', backup: 'young.~1~' }]);
    expect(project.workingFiles()).toEqual({ a: 'a2\n', b: 'b1\n', 'young.~1~': text });
    expect(project.takeMessages()).toEqual([
      'alert working-file: young: its unsaved edits would be kept as a backup',
      'alert working-file: young: its unsaved edits are kept as young.~1~',
    ]);
  });

  test('a dry run removes nothing', async () => {
    const project = build(history);
    expect(outcomes(await project.restore({ at: 'V1', delete: true, dryRun: true }))).toContain('removed young 1.1');
    expect(project.read('young')).toBe('y\n');
    expect(project.events.filter(({ type }) => type === 'restored')).toEqual([]);
  });

  test('a named file that is gone already is no error', async () => {
    const project = build(history);
    expect(await project.restore({ paths: ['gone'], delete: true })).toEqual([]);
    await project.restore({ paths: ['gone'] });
    expect(project.takeMessages()).toEqual([
      'error no-such-revision: gone: is not in the project at its tip; --at=POINT names a state that has it',
    ]);
  });

  test('a file that is saved just then stays', async () => {
    const project = build(history);
    const rename = (from, to) => (from === 'young' && project.write({ young: 'new\n' }), project.fs.rename(from, to));
    await project.restore({ at: '2020-01', delete: true, paths: ['young'], fs: { ...project.fs, rename } });
    expect(project.takeMessages()).toEqual([expect.stringMatching(/^error working-file-changed: young/)]);
    expect(project.read('young')).toBe('new\n');
  });
});

test('one line counts the files that are left', async () => {
  const project = build((p) => (history(p), p.commit('2020-03-01', 'More', { x: '', 'd/y': '' })));
  await project.restore({ at: 'V1' });
  expect(project.takeMessages()).toEqual([
    'alert working-file: 3 files that are not in the project at V1 are left as they are: d/y, x, young; --delete removes them',
  ]);
});

describe('with a lock of your own', () => {
  function locking(revision) {
    const project = build((p) => {
      history(p);
      p.branch('B', ['a']).commit('2020-03-01', 'Side', { a: 'side\n' });
      p.history('a').header.locks.push({ login: 'al', revision });
      p.history('gone').header.locks.push({ login: 'al', revision: '1.2' });
    });
    return project.write({ a: 'edit\n' });
  }

  test('on the tip of a branch, that revision is the default', async () => {
    expect(outcomes(await locking('1.2.1.1').restore({ paths: ['a'] }))).toEqual(['restored a 1.2.1.1']);
  });

  test('a point that is named still counts', async () => {
    expect(outcomes(await locking('1.2.1.1').restore({ paths: ['a'], at: 'trunk' }))).toEqual(['restored a 1.2']);
  });

  test('on a removal, the file stays away', async () => {
    const project = locking('1.2');
    await project.restore();
    expect(project.workingFiles()).not.toHaveProperty('gone');
  });
});

describe('keywords', () => {
  const tagged = (text) => build((p) => p.commit('2020-01-01', 'Start', { f: text }).tag('V1'));

  test('are expanded in a file that is written, unless it holds a NUL byte', async () => {
    for (const [stored, restored] of [
      ['$Name$\n', '$Name: V1 $\n'],
      ['\0$Name$\n', '\0$Name$\n'],
    ]) {
      const project = tagged(stored).write({ f: removed });
      await project.restore({ at: 'V1' });
      expect(project.read('f')).toBe(restored);
    }
  });

  test('with other values are no reason to write', async () => {
    const project = tagged('$Name$\n').write({ f: '$Name: OTHER $\n' });
    expect(outcomes(await project.restore({ at: 'V1' }))).toEqual(['unchanged f 1.1']);
    expect(project.read('f')).toBe('$Name: OTHER $\n');
  });

  test('that are only values are no reason to write either', async () => {
    const project = build(
      (p) => (p.commit('2020-01-01', 'Start', { f: '$Revision$' }).history('f').header.expand = 'v'),
    );
    expect(outcomes(await project.write({ f: '1.1' }).restore())).toEqual(['unchanged f 1.1']);
  });
});

test('a file from an Attic is written outside it', async () => {
  const project = build(
    (p) =>
      p
        .commit('2020-01-01', 'Start', { a: '', 'd/b': '' })
        .tag('V1')
        .commit('2020-02-01', 'End', { a: removed, 'd/b': removed }),
    { shape: 'cvs' },
  );
  await project.restore({ at: 'V1' });
  expect(project.workingFiles()).toEqual({ a: '', 'd/b': '' });
});

test('a file that fails is reported, and the others are still restored', async () => {
  const project = build(history).write({ a: removed, b: 'edit\n' }).write({ 'a/inside': '' });
  expect(outcomes(await project.restore())).toEqual(['restored b 1.1', 'unchanged young 1.1']);
  expect(project.takeMessages()).toContainEqual(
    expect.stringContaining('error already-exists: a: is now a directory, which stays'),
  );
});

test('a missing file that someone creates meanwhile is not overwritten', async () => {
  const project = build(history).write({ a: removed });
  const create = (name, mode) => (project.write({ a: 'just saved\n' }), project.fs.create(name, mode));
  await project.restore({ paths: ['a'], fs: { ...project.fs, create } });
  expect(project.takeMessages()).toEqual(['error working-file-changed: a: changed during the restore; left as it is']);
  expect(project.read('a')).toBe('just saved\n');
});

test('a file that is saved while it is being restored is left as it is', async () => {
  const project = build(history);
  const create = (name, mode) => (project.write({ a: 'just saved\n' }), project.fs.create(name, mode));
  await project.restore({ at: 'V1', paths: ['a'], fs: { ...project.fs, create } });
  expect(project.takeMessages()).toEqual(['error working-file-changed: a: changed during the restore; left as it is']);
  expect(project.read('a')).toBe('just saved\n');
});

test('a failure that is no fault of a file is not reported as one', async () => {
  const project = build(history).write({ a: removed });
  const create = () => expect.unreachable('a bug in the file system');
  await expect(project.restore({ fs: { ...project.fs, create } })).rejects.toThrow('a bug in the file system');
});

test('a point of the wrong type is refused', async () => {
  await expect(build(history).restore({ at: 1.1 })).rejects.toThrow('the option at must be a string');
});

describe.each([
  ['on disk', true],
  ['in memory', false],
])('permissions %s', (_, onDisk) => {
  test.each(['600', '640', '440', '755'])('a file of mode %s keeps it, and its backup is private', async (mode) => {
    const project = build(history, { onDisk }).write({ a: 'edit\n' });
    project.fs.setMode('a', parseInt(mode, 8));
    await project.restore({ paths: ['a'] });
    expect(project.modeOf('a')).toBe(mode);
    expect(project.modeOf('a.~1~')).toBe('600');
  });

  test.each([
    ['400', '600'],
    ['440', '640'],
    ['444', '644'],
    ['500', '700'],
    ['666', '644'],
    ['4555', '755'],
  ])('a missing file whose history has mode %s gets %s', async (historyMode, mode) => {
    const project = build(history, { onDisk }).write({ a: removed });
    project.fs.setMode('RCS/a,v', parseInt(historyMode, 8));
    await project.restore({ paths: ['a'] });
    expect(project.modeOf('a')).toBe(mode);
  });

  test.each(['644', '444'])('the next save records an earlier text in a file of mode %s', async (mode) => {
    const project = build(history, { onDisk });
    project.fs.setMode('a', parseInt(mode, 8));
    await project.restore({ at: 'V1', paths: ['a'] });
    await project.save();
    expect(await project.filesAt()).toMatchObject({ a: 'a1\n' });
    expect(project.takeMessages()).toEqual([]);
  });
});

test('a missing file gets the owner and group of its history', async () => {
  const project = build(history).write({ a: removed });
  project.fs.setOwner('RCS/a,v', 1001, 5000);
  await project.restore({ paths: ['a'] });
  expect(project.fs.status('a')).toMatchObject({ uid: 1001, gid: 5000 });
});

describe('on disk', () => {
  test('the file itself is written, so that its hard links see the text', async () => {
    const project = build(history, { onDisk: true });
    project.fs.link('a', '../other');
    await project.restore({ at: 'V1', paths: ['a'] });
    expect(project.read('../other')).toBe('a1\n');
  });

  test('a working file that is its own history is refused', async () => {
    const project = build(history, { onDisk: true }).write({ a: removed });
    const before = historiesOf(project);
    fs.linkSync(`${project.directory}/RCS/a,v`, `${project.directory}/a`);
    await project.restore({ paths: ['a'] });
    expect(project.takeMessages()).toEqual([expect.stringContaining('same as working file')]);
    expect(historiesOf(project)).toEqual(before);
  });
});

test('a directory named Attic that lies further up stays in the path', async () => {
  const project = build(
    (p) =>
      p
        .commit('2020-01-01', 'Start', { 'Attic/d/a': '' })
        .tag('V1')
        .commit('2020-02-01', 'End', { 'Attic/d/a': removed }),
    { shape: 'cvs' },
  );
  await project.restore({ at: 'V1' });
  expect(project.workingFiles()).toEqual({ 'Attic/d/a': '' });
});

test('a dry run says what a real one does, and changes nothing', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { edited: '1\n', gone: '1\n', same: '1\n' }));
  const before = project.write({ edited: 'edit\n', gone: removed }).filesIn();
  const planned = await project.restore({ dryRun: true });
  expect(project.filesIn()).toEqual(before);
  expect(project.takeMessages()).toEqual(['alert working-file: edited: its unsaved edits would be kept as a backup']);
  expect(planned).toEqual((await project.restore()).map((file) => ({ ...file, backup: undefined })));
});

test('a check-in that comes after the restore has chosen its revisions is left out, with a warning', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: 'one\n', z: 'one\n' }));
  const before = project.read('RCS/z,v');
  await project.write({ z: 'theirs\n' }).save({ user: 'bo', force: true });
  const after = project.read('RCS/z,v');
  project.write({ 'RCS/z,v': before, a: null, z: null });
  function onEvent(event) {
    project.events.push(event);
    if (event.type === 'restored') project.write({ 'RCS/z,v': after });
  }
  await project.restore({ onEvent });
  expect(project.read('z')).toBe('one\n');
  expect(project.takeMessages()).toEqual([
    'alert working-file: z: its history has gone on to revision 1.2 during the restore; restore it again before you save it',
  ]);
});

test('the largest history is read only once, since it may fill the memory', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '1\n', large: 'text\n'.repeat(99), z: '1\n' }));
  const names = [];
  const read = (name, accept) => (names.push(name), project.fs.read(name, accept));
  await project.write({ a: '', large: '', z: '' }).restore({ fs: { ...project.fs, read } });
  expect(project.read('large')).toBe('text\n'.repeat(99));
  expect(names.filter((name) => name === 'RCS/large,v')).toHaveLength(1);
});
