import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { text } from '../../working-copy/scenes.js';
import { abortingAfter, overtaken } from './branches/scenes.js';

const started = () => build((p) => p.commit('2020-01-01', 'Start', { a: 'a\n', b: 'b\n' }), { onDisk: true });

test.each([
  ['a', 'b'],
  ['b', 'a'],
])('tracked files that have become hard links, to %s, each get their own text', async (kept, linked) => {
  const project = started().write({ [linked]: removed });
  fs.linkSync(`${project.directory}/${kept}`, `${project.directory}/${linked}`);
  fs.appendFileSync(`${project.directory}/a`, 'edit\n');
  await project.restore();
  expect(project.workingFiles()).toEqual({ a: 'a\n', b: 'b\n', 'a.~1~': `${kept}\nedit\n` });
});

test('writing into a file that has other hard links is said', async () => {
  const project = started();
  await project.write({ a: 'two\n' }).save();
  fs.linkSync(`${project.directory}/a`, `${project.directory}/other`);
  await project.restore({ at: '1.1', paths: ['a'] });
  expect(project.takeMessages()).toEqual(['alert working-file: a: its other hard links change with it']);
});

test('a file keeps its mode, with a warning if its history is executable and it is not', async () => {
  const project = started();
  await project.write({ a: 'two\n' }).save();
  project.fs.setMode('RCS/a,v', 0o555);
  await project.restore({ at: '1.1', paths: ['a'] });
  expect(project.modeOf('a')).toBe('644');
  expect(project.takeMessages()).toEqual([
    expect.stringMatching(/^warning permissions: a: keeps its mode, and so is not/),
  ]);
});

test('an empty directory gives way to the file, and any other stays', async () => {
  const project = started().write({ a: removed, b: removed, 'a/x': '', 'b/x': '' }).write({ 'a/x': removed });
  expect(await project.restore()).toMatchObject([{ workingFile: 'a', outcome: 'created' }]);
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^error already-exists: b: is now a directory/)]);
});

describe('where the user may write nothing', () => {
  function requireWritable() {
    throw Object.assign(new Error('refused'), { code: 'EACCES' });
  }
  const dryRun = (project, options) =>
    project.restore({ dryRun: true, fs: { ...project.fs, requireWritable }, ...options });

  test.each([
    ['making a file', { a: removed }, {}],
    ["writing into another user's", { a: 'edit\n' }, { uid: 54321 }],
    ['removing one', {}, { at: '2019', delete: true, paths: ['a'] }],
  ])('a dry run fails for %s', async (_, files, options) => {
    const project = started().write(files);
    await dryRun(project, options);
    expect(project.takeMessages()).toEqual(['error file-system: a: Permission denied']);
  });

  test('but not for a read-only file of their own', async () => {
    expect(await dryRun(started().write({ a: 'edit\n' }), { paths: ['a'] })).toMatchObject([{ outcome: 'restored' }]);
  });
});

test('a dry run does not mark an old copy as wanted', async () => {
  const project = build((p) => p.commit('2020-01-01', 'One', { a: '1' }).commit('2020-02-01', 'Two', { a: '2' }));
  project.write({ a: '1' }).fs.setModified('a', 0n);
  await project.restore({ at: '1.1', dryRun: true });
  expect(project.fs.status('a').modified).toBe(0n);
});

test('delete leaves a new file that only has the name of a history in the Attic', async () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'Add', { a: '', f: 'old\n' }).commit('2020-02-01', 'Drop', { f: removed }),
  );
  project.write({ 'Attic/f,v': project.read('RCS/f,v'), 'RCS/f,v': removed, f: 'new\n' });
  await project.restore({ delete: true });
  expect(project.workingFiles()).toEqual({ a: '', f: 'new\n' });
  await project.write({ f: 'old\n' }).restore({ delete: true });
  expect(project.workingFiles(), 'with a text of that history').toEqual({ a: '' });
});

test('delete says so if it removes a file that is older than a tag and only lacks it', async () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '', old: '' }).commit('2020-02-01', 'Grow', { a: '2' }).tag('PART', ['a']);
    p.commit('2020-03-01', 'Add', { young: '' });
  });
  await project.restore({ at: 'PART', delete: true });
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^alert working-file: PART may .* existed: old;/)]);
});

test('but not for a file that was added after a branch had started', async () => {
  const project = build((p) => {
    const fix = p.commit('2020-01-01', 'Start', { a: '' }).branch('FIX');
    p.commit('2020-02-01', 'Add', { later: '' });
    fix.commit('2020-03-01', 'Fix', { a: '2' });
  });
  await project.restore({ at: 'FIX', delete: true });
  expect(project.takeMessages()).toEqual([]);
});

test('a dry run gives no advice on an outdated backup, since it makes none', async () => {
  const project = await overtaken({ f: text({ 2: 'theirs' }) }, { f: text({ 8: 'mine' }) });
  await project.restore({ dryRun: true });
  expect(project.takeMessages().join()).not.toContain('copy it back');
  await project.restore();
  expect(project.takeMessages().join()).toContain('copy it back');
});

test('the side files of an interrupted update go when a restore overrules it', async () => {
  const project = await overtaken({ f: text({ 2: 'theirs' }), g: 'theirs\n' });
  await expect(project.update(abortingAfter('updated'))).rejects.toThrow('abort');
  await project.write({ '.commav-new-1.g~': 'the' }).restore();
  expect(project.workingFiles()).toEqual({ f: text({ 2: 'theirs' }), g: 'theirs\n' });
});
