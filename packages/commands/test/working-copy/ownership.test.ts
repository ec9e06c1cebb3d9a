import fs from 'node:fs';
import { expect, test } from 'vitest';
import { build, removed } from '../../../../tools/support/project/index.js';
import { canActAsOthers } from '../../../../tools/support/testing.js';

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
