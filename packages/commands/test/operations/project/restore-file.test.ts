import fs from 'node:fs';
import { expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';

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

test('a dry run fails for what the user may not write', async () => {
  const project = started().write({ a: removed, b: 'edit\n' });
  function requireWritable() {
    throw Object.assign(new Error('refused'), { code: 'EACCES' });
  }
  expect(await project.restore({ dryRun: true, uid: 54321, fs: { ...project.fs, requireWritable } })).toEqual([]);
  expect(project.takeMessages()).toEqual([
    'error file-system: a: Permission denied',
    'error file-system: b: Permission denied',
  ]);
});

test('delete leaves a new file that only has the name of a history in the Attic', async () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'Add', { a: '', f: 'old\n' }).commit('2020-02-01', 'Drop', { f: removed }),
  );
  project.write({ 'Attic/f,v': project.read('RCS/f,v'), 'RCS/f,v': removed, f: 'new\n' });
  await project.restore({ delete: true });
  expect(project.workingFiles()).toEqual({ a: '', f: 'new\n' });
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
