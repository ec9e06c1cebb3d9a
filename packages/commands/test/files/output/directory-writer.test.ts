import fs from 'node:fs';
import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { snapshot } from '../../../src/index.js';
import { failWithFullDisk } from './full-disk.js';

function besideProject(files = {}) {
  const project = build((p) => p.commit('2020-01-01', 'Start', { 'd/e/a': 'a\n', 'd/e/b': 'b\n' }), { onDisk: true });
  const top = project.in('..').write(files);
  return { top, write: (output, fs = top.fs) => snapshot(['project'], output, { ...top.options, fs }) };
}

test('an empty directory is filled', async () => {
  const { top, write } = besideProject();
  top.fs.makeDirectory('out', 0o755);
  await write('out');
  expect(top.filesIn('out')).toEqual({ 'd/e/a': 'a\n', 'd/e/b': 'b\n' });
});

test.each(['full', 'full/mine'])('%s is left as it is', async (output) => {
  const { top, write } = besideProject({ 'full/mine': 'mine\n' });
  await expect(write(output)).rejects.toMatchObject({
    code: 'already-exists',
    message: `${output}: exists, and is not an empty directory; it is left as it is`,
  });
  expect(top.filesIn('full')).toEqual({ mine: 'mine\n' });
});

test('a link that leads nowhere is not followed', async () => {
  const { top, write } = besideProject();
  fs.symlinkSync('nowhere', `${top.directory}/link`);
  await expect(write('link')).rejects.toThrow('link: File exists');
  expect(top.fs.list('.').sort()).toEqual(['link', 'project']);
});

test('after a failed write every file is closed, and only the directory that was there before is left', async () => {
  const { top, write } = besideProject();
  top.fs.makeDirectory('out', 0o755);
  const open = new Set();
  function create(name, mode) {
    const file = top.fs.create(name, mode);
    open.add(name);
    return {
      ...file,
      ...(name.endsWith('b') && { write: failWithFullDisk }),
      close: () => (open.delete(name), file.close()),
    };
  }
  await expect(write('out', { ...top.fs, create })).rejects.toThrow('out/d/e/b: No space left on device');
  expect(top.fs.list('out')).toEqual([]);
  expect(open).toEqual(new Set());
});

test('a file system that cannot make directories says so', async () => {
  const { top, write } = besideProject();
  await expect(write('out', { ...top.fs, makeDirectory: undefined })).rejects.toMatchObject({
    code: 'unsupported',
    message: 'out: this file system cannot make directories',
  });
});
