import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build } from '../../../../../../tools/support/project/index.js';
import { failingAt, recorded, runAs } from '../../../working-copy/scenes.js';

const topicsOf = ({ events }) => events.flatMap(({ facts }) => facts?.topic ?? []);

async function withModes(working, history) {
  const project = await recorded();
  project.fs.setMode('f', working);
  project.fs.setMode('RCS/f,v', history);
  return project;
}

describe.each([
  ['made executable', 0o755, 0o444, '555', 'made executable, like f'],
  ['made not executable', 0o644, 0o555, '444', 'made not executable, like f'],
  ['made private', 0o600, 0o444, '400', 'made as private as f'],
])('the history of an unchanged file is %s', (topic, working, history, expected, message) => {
  test('by a save, which says so', async () => {
    const project = await withModes(working, history);
    await project.save();
    expect(project.modeOf('RCS/f,v')).toBe(expected);
    expect(topicsOf(project)).toEqual([topic]);
    expect(project.takeMessages()).toEqual([`warning permissions: RCS/f,v: ${message}`]);
  });

  test('but not by a dry run', async () => {
    const project = await withModes(working, history);
    await project.save({ dryRun: true });
    expect(project.modeOf('RCS/f,v')).toBe(history.toString(8));
    expect(topicsOf(project)).toEqual([topic]);
    expect(project.takeMessages()).toEqual([`warning permissions: RCS/f,v: would be ${message}`]);
  });
});

test('a save says if it may not make a history executable', async () => {
  const project = await withModes(0o755, 0o444);
  await project.save({ fs: failingAt(project, 'setMode', /,v$/, 'EPERM') });
  expect(topicsOf(project)).toEqual(['cannot be made executable']);
  expect(project.takeMessages()).toEqual([
    'alert permissions: RCS/f,v: cannot be made executable, like f; only its owner can do that',
  ]);
});

test("root's save says when a user's private history goes to root", async () => {
  runAs(0);
  const project = (await withModes(0o600, 0o400)).write({ f: 'edit\n' });
  project.fs.setOwner('f', 7, 0);
  project.fs.setOwner('RCS/f,v', 8, 0);
  await project.save();
  expect(topicsOf(project)).toContain('goes to root');
  expect(project.takeMessages()).toContainEqual(expect.stringMatching(/^alert permissions: RCS\/f,v: goes to root/));
});

test.each([
  ['a private edit goes into a shared history', 'f', /^alert permissions: private text goes into shared .*: f$/],
  ['a private file starts a shared history', 'g', /^alert permissions: others cannot read these new .*: RCS\/g,v;/],
])('a save warns if %s', async (_, name, message) => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { f: '' }), { onDisk: true }).in('../mine');
  fs.mkdirSync(project.directory, 0o755);
  fs.symlinkSync('../project/RCS', `${project.directory}/RCS`);
  project.write({ [name]: 'secret\n' }).fs.setMode(name, 0o600);
  await project.save({ paths: [name] });
  expect(project.events.flatMap(({ facts }) => facts?.names ?? [])).toHaveLength(1);
  expect(project.takeMessages()).toEqual([expect.stringMatching(message)]);
});
