import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { removed } from '../../../../../tools/support/project/index.js';
import { outcomes, overtaken, started } from '../../operations/project/branches/scenes.js';
import { failingAt, runAs, saveAs, text, withStatuses } from '../scenes.js';

const THEIRS = text({ 2: 'theirs' });
const onDisk = (files) => started(files, { onDisk: true });

/** Options under which a file is written just before the command's first call of a method for a path that matches. */
function writingMeanwhile(project, method, pattern, files) {
  let pending = files;
  function interrupted(path, ...rest) {
    if (pattern.test(path)) [pending] = [{}, project.write(pending)];
    return project.fs[method](path, ...rest);
  }
  return { fs: { ...project.fs, [method]: interrupted } };
}

describe('a file that an editor writes at the last moment is left as it is', () => {
  test.each([
    ['if it was to be merged', { f: text() }, THEIRS, {}, 'create', /new.*\.f~$/, 'f'],
    ['if it was to be removed', { f: text() }, removed, {}, 'rename', /^f$/, 'f'],
    ['if it was to be made', {}, THEIRS, {}, 'create', /new.*\.f~$/, 'f'],
    ["if it has the name of the other side's copy", {}, THEIRS, { f: 'mine\n' }, 'create', /new.*~~$/, 'f.~1.1~'],
  ])('%s', async (_, files, f, mine, method, pattern, name) => {
    const project = await overtaken({ f }, mine, { g: '', ...files });
    await project.update(writingMeanwhile(project, method, pattern, { [name]: 'precious\n' }));
    expect(project.read(name)).toBe('precious\n');
    expect(project.takeMessages()).toEqual([
      `error working-file-changed: ${name}: changed during the update; left as it is`,
    ]);
  });
});

describe('permissions are checked before anything is written', () => {
  const closed = (project, pattern) => ({
    ...failingAt(project, 'requireWritable', pattern, 'EACCES'),
    hasImplicitFolders: false,
  });

  test.each([
    ['a file in a read-only directory is not changed', 'b\n', 'a\n', /^error .*: d\/f: Permission denied/],
    ['which is no failure if both sides have removed it', removed, removed, /^$/],
  ])('%s', async (_, theirs, mine, message) => {
    const project = await overtaken({ 'd/f': theirs }, { 'd/f': mine }, { 'd/f': 'a\n' });
    expect(outcomes(await project.update({ fs: closed(project, /^d$/) }))).toEqual([]);
    expect(project.takeMessages().join()).toMatch(message);
  });

  test.each([
    ['a read-only file of your own is updated', 7, THEIRS, ['updated f']],
    ["another user's is not", 8, THEIRS, []],
    ['but it can be removed', 8, removed, ['removed f']],
  ])('%s', async (_, owner, f, expected) => {
    runAs(7);
    const project = await overtaken({ f });
    project.fs.setOwner('f', owner, 0);
    expect(outcomes(await project.update({ fs: closed(project, /^f$/) }))).toEqual(expected);
  });
});

describe("the other side's copy", () => {
  const binary = (mine = {}) => overtaken({ f: 'theirs\0' }, { f: 'mine\0', ...mine }, { f: '\0' });
  const MOVED = 'alert working-file: f.~1.2~: is kept as f.~1.2~.~1~, since its name is needed';

  test('is used again if an earlier run has made it', async () => {
    const project = await binary({ 'f.~1.2~': 'theirs\0' });
    await project.update();
    expect(project.workingFiles()).toEqual({ f: 'mine\0', 'f.~1.2~': 'theirs\0' });
  });

  test('moves a file with another text aside, and says so', async () => {
    const project = await binary({ 'f.~1.2~': 'precious' });
    await project.update();
    expect(project.takeMessages()).toContain(MOVED);
  });

  test('moves a link aside, even if that leads to the same text', async () => {
    const project = await saveAs('bo', await onDisk({ f: '\0' }), { f: 'theirs\0' });
    fs.symlinkSync('other', `${project.write({ f: 'mine\0', other: 'theirs\0' }).directory}/f.~1.2~`);
    await project.update();
    expect(project.fs.status('f.~1.2~', false).kind).toBe('file');
    expect(project.takeMessages()).toContain(MOVED);
  });

  test.each([
    ['is no more readable than the working file', 0o600, 0o444, '600'],
    ['is no more readable than the history', 0o644, 0o440, '640'],
    ['has no set-ID bits', 0o6755, 0o6555, '755'],
  ])('%s', async (_, mode, historyMode, expected) => {
    const project = await binary();
    project.fs.setMode('f', mode);
    project.fs.setMode('RCS/f,v', historyMode);
    await project.update();
    expect(project.modeOf('f.~1.2~')).toBe(expected);
  });
});

test('an empty directory gives way to a new file', async () => {
  const project = await saveAs('bo', await onDisk({ g: '' }), { f: 'new\n' });
  fs.mkdirSync(`${project.directory}/f`);
  expect(outcomes(await project.update())).toEqual(['added f']);
  expect(project.read('f')).toBe('new\n');
});

test('the removal of a saved link keeps both the link and its target', async () => {
  const project = await saveAs('bo', await onDisk({ f: 'a\n', target: 'a\n' }), { target: 'a\n' });
  fs.symlinkSync('target', `${project.write({ f: removed }).directory}/f`);
  await project.save({ paths: ['f'] });
  const record = project.read('.rcsstate');
  fs.renameSync(`${project.directory}/f`, `${project.directory}/aside`);
  await project.save({ paths: ['f'], delete: true });
  fs.renameSync(`${project.directory}/aside`, `${project.directory}/f`);
  project.write({ '.rcsstate': record }).takeMessages();
  expect(outcomes(await project.update())).toEqual(['removed f']);
  expect(project.fs.readLink('f.~1~')).toBe('target');
  expect(project.read('target')).toBe('a\n');
  expect(project.takeMessages()).toEqual(['alert working-file: f: the link that had its name is kept as f.~1~']);
});

test('a file with other hard links gets a warning', async () => {
  const project = await overtaken({ f: THEIRS });
  await project.update({ fs: withStatuses(project, { f: { links: 2 } }) });
  expect(project.takeMessages()).toEqual(['alert working-file: f: its other hard links change with it']);
});

describe("a colleague's executable bit", () => {
  async function madeExecutable(mine = {}) {
    const project = await overtaken({ f: THEIRS }, mine);
    project.fs.setMode('RCS/f,v', 0o555);
    return project;
  }

  test('is brought without a word', async () => {
    const project = await madeExecutable();
    await project.update();
    expect(project.takeMessages()).toEqual([]);
  });

  test('gets a warning if only the owner could bring it', async () => {
    const project = await madeExecutable();
    await project.update({ fs: failingAt(project, 'setMode', /^f$/, 'EPERM') });
    expect(project.takeMessages()).toEqual([
      'alert permissions: f: cannot get the executable bits of its history; only its owner can change them',
    ]);
  });

  test.each([
    ['without a record, which would tell it from a change made here', { '.rcsstate': removed }],
    ['to a file that is not written', { f: THEIRS }],
  ])('is not brought %s', async (_, mine) => {
    const project = await madeExecutable(mine);
    await project.update();
    expect(project.modeOf('f')).toBe('644');
  });
});
