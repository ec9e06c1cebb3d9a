import fs from 'node:fs';
import { expect, test } from 'vitest';
import { build } from '../../../../tools/support/project/index.js';
import { areOpenToAll } from '../../src/files/readers.js';

function withModes(modes) {
  const project = build(() => {}, { onDisk: true }).write({ 'outer/inner/f': '', 'outer/g': '', 'open/h': '' });
  for (const [name, mode] of Object.entries(modes)) project.fs.setMode(name, mode);
  return project;
}

test.each([
  [{}, true],
  [{ 'outer/inner/f': 0o640 }, false],
  [{ 'outer/inner/f': 0o604 }, false],
  [{ 'outer/inner': 0o711 }, true],
  [{ 'outer/inner': 0o750 }, false],
  [{ 'outer/inner': 0o705 }, false],
  [{ outer: 0o700 }, false],
])('with the modes %j, whether everyone may read the files is %s', (modes, expected) => {
  expect(areOpenToAll(withModes(modes).fs, ['open/h', 'outer/inner/f'], 'report')).toBe(expected);
});

test('a closed directory does not count if the report lies in it too', () => {
  expect(areOpenToAll(withModes({ outer: 0o700 }).fs, ['outer/g', 'outer/inner/f'], 'outer/report')).toBe(true);
});

test('a link is as private as what it leads to', () => {
  const project = withModes({ outer: 0o700 });
  fs.symlinkSync('../outer/g', `${project.directory}/open/link`);
  expect(areOpenToAll(project.fs, ['open/link'], 'report')).toBe(false);
});

test('a file that is gone counts as private', () => {
  expect(areOpenToAll(withModes({}).fs, ['gone'], 'report')).toBe(false);
});

test('a file that shares no directory with the report, as on another drive, goes by its own directories', () => {
  expect(areOpenToAll(build(() => {}).write({ 'd/f': '' }).fs, ['d/f'], '/elsewhere/report')).toBe(true);
});
