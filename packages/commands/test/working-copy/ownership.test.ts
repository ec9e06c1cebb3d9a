import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../tools/support/project/index.js';
import { canActAsOthers } from '../../../../tools/support/testing.js';
import { failingAt, oneRevision, recorded, runAs, saveAs, withStatuses } from './scenes.js';

const pathOf = (project) => `${project.directory}/f`;

async function savedWith(mode, owner = undefined) {
  const project = build(() => {}, { onDisk: true }).write({ f: 'one\n' });
  if (owner) fs.chownSync(pathOf(project), ...owner);
  fs.chmodSync(pathOf(project), mode);
  await project.save({ all: true });
  project.takeMessages();
  return project;
}

async function restored(project, options = {}) {
  await project.write({ f: removed }).restore(options);
  return project;
}

test.each([0o440, 0o600, 0o664, 0o4755])('a deleted file gets back the mode %d', async (mode) => {
  const project = await restored(await savedWith(mode));
  expect(project.modeOf('f')).toBe(mode.toString(8));
  expect(project.takeMessages()).toEqual([]);
});

test.skipIf(!canActAsOthers())('it gets back its owner and its group', async () => {
  expect(fs.statSync(pathOf(await restored(await savedWith(0o640, [1234, 42]))))).toMatchObject({ uid: 1234, gid: 42 });
});

test.each(['save', 'restore'])('a %s that has nothing else to do records a new mode', async (command) => {
  const project = await savedWith(0o644);
  fs.chmodSync(pathOf(project), 0o666);
  await project[command]();
  expect((await restored(project)).modeOf('f')).toBe('666');
});

test.each([
  ['a save', (project) => project.write({ f: removed }).save({ delete: true })],
  ['a restore', (project) => project.restore({ at: '2001', delete: true, paths: ['f'] })],
])('the mode is kept after %s has removed the file', async (_, remove) => {
  const project = await savedWith(0o660);
  await project.write({ g: '' }).save({ all: true, date: new Date('2000-01-01') });
  await remove(project);
  await project.save();
  expect((await restored(project, { at: '1.1', paths: ['f'] })).modeOf('f')).toBe('660');
});

test('a restore says so if the owner cannot be given back', async () => {
  const project = (await savedWith(0o640)).replace('.rcsstate', /"uid":\d+/, '"uid":1234');
  const setOwner = () => {
    throw Object.assign(new Error('EPERM'), { code: 'EPERM' });
  };
  await restored(project, { fs: { ...project.fs, setOwner } });
  expect(project.takeMessages()).toEqual([
    expect.stringMatching(/^alert permissions: f: could not get back its last owner 1234:\d+ and mode 640; it has/),
  ]);
});

test('a record that others can write gives no set-ID bits, which is said', async () => {
  const project = await savedWith(0o4755);
  fs.chmodSync(project.directory, 0o775);
  expect((await restored(project)).modeOf('f')).toBe('755');
  expect(project.takeMessages()).toEqual([expect.stringContaining('and mode 4755; it has')]);
});

test('without a record, a restore says that it has taken them from the history', async () => {
  const project = await restored((await savedWith(0o440)).write({ '.rcsstate': removed }));
  expect(project.modeOf('f')).toBe('640');
  expect(project.takeMessages()).toEqual([expect.stringContaining('no last owner and mode are recorded for f')]);
});

test('a plain check-out of what ci has kept says nothing', async () => {
  const project = await restored(build((p) => p.commit('2020-01-01', 'Start', { f: '' }), { onDisk: true }));
  expect(project.takeMessages()).toEqual([]);
});

describe('a restore says what a file has got in place of its last owner and mode', () => {
  const LAST = 'alert permissions: f: could not get back its last owner';

  test.each([
    ['for another owner', [8, 0], `${LAST} 8:0 and mode 644; it has owner 7:0 and mode 644`],
    ['for another group', [7, 8], `${LAST} 7:8 and mode 644; it has owner 7:0 and mode 644`],
  ])('%s', async (_, owner, message) => {
    runAs(7);
    const project = await recorded();
    project.fs.setOwner('f', ...owner);
    await project.save();
    await restored(project, { fs: failingAt(project, 'setOwner', /./, 'EPERM') });
    expect(project.takeMessages()).toEqual([message]);
  });

  test.each([
    ['the record', '.rcsstate'],
    ['its directory', '.'],
  ])('and why, if %s belongs to another user', async (_, path) => {
    runAs(7);
    const project = oneRevision();
    project.fs.setMode('f', 0o2755);
    await project.save({ onEvent: undefined });
    await restored(project, { fs: withStatuses(project, { [path]: { uid: 8 } }) });
    expect(project.takeMessages()).toEqual([
      `${LAST} 7:0 and mode 2755; it has owner 7:0 and mode 755, since a record that others can write gives no set-ID bits`,
    ]);
  });

  test('but nothing if the file has gone again at once', async () => {
    const project = await recorded();
    const rename = (from, to) => (to === 'f' ? project.fs.remove(from) : project.fs.rename(from, to));
    await restored(project, { fs: { ...project.fs, rename } });
    expect(project.takeMessages()).toEqual([]);
  });
});

describe('a file without a last owner and mode', () => {
  const UNKNOWN =
    'alert permissions: no last owner and mode are recorded for f; check the ones that came from the history';
  const OTHER_GROUP =
    'alert permissions: f: cannot get the group of its history, so its own group has no more rights than everyone else';

  function withHistory(mode, uid, gid) {
    runAs(7);
    const project = oneRevision();
    project.fs.setMode('RCS/f,v', mode);
    project.fs.setOwner('RCS/f,v', uid, gid);
    return project;
  }

  test.each([
    ["gets its history's, and can be written by its owner alone", [0o6777, 7, 42], 0o755, []],
    ['is named if not all can read it', [0o440, 7, 42], 0o640, [UNKNOWN]],
    ['is named if it belongs to another user', [0o444, 8, 42], 0o644, [UNKNOWN]],
  ])('%s', async (_, [historyMode, uid, gid], mode, messages) => {
    const project = await restored(withHistory(historyMode, uid, gid));
    expect(project.fs.status('f')).toMatchObject({ mode, uid, gid });
    expect(project.takeMessages()).toEqual(messages);
  });

  test.each([
    ['is closed to its group, with a warning', 0o440, '600', [OTHER_GROUP]],
    ['needs no warning if the group has no rights of its own', 0o444, '644', []],
  ])("and that cannot get its history's group %s", async (_, historyMode, mode, messages) => {
    const project = withHistory(historyMode, 7, 42);
    await restored(project, { fs: failingAt(project, 'setOwner', /./, 'EPERM') });
    expect(project.modeOf('f')).toBe(mode);
    expect(project.takeMessages()).toEqual(messages);
  });

  test.each([
    ['is named if you have saved it', 'al', {}, [UNKNOWN]],
    ['is not named if a colleague has', 'bo', {}, []],
    ['is named if no record shows that it was never here', 'bo', { '.rcsstate': removed }, [UNKNOWN]],
  ])('%s', async (_, user, changes, messages) => {
    const project = build((p) => p.commit('2020-01-01', 'Start', { g: '' }));
    await project.save();
    await restored((await saveAs(user, project, { f: 'one\n' })).write(changes));
    expect(project.takeMessages()).toEqual(messages);
  });

  test('belongs to the owner of its directory if its history is shared, and is not named', async () => {
    const project = await savedWith(0o644);
    const other = project
      .write({ 'other/.keep': '', 'RCS/f,v': project.read('f,v'), '.rcsstate': removed })
      .in('other');
    fs.symlinkSync('../RCS', `${other.directory}/RCS`);
    await other.restore({ fs: withStatuses(other, { 'RCS/f,v': { uid: 4321 } }) });
    expect(other.fs.status('f').uid).toBe(other.fs.status('.').uid);
    expect(project.takeMessages().filter((message) => message.includes('permissions'))).toEqual([]);
  });
});
