import fs from 'node:fs';
import { expect, test } from 'vitest';
import { build } from '../../../../tools/support/project/index.js';
import { areOpenToAll, isAsPrivateAs } from '../../src/files/readers.js';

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

test.each([
  [{}, true],
  [{ 'outer/g': 0o600 }, false],
  [{ 'outer/g': 0o600, open: 0o700 }, true],
  [{ 'outer/g': 0o600, open: 0o750 }, false],
  [{ 'outer/g': 0o640, open: 0o750 }, true],
  [{ outer: 0o750, open: 0o750 }, true],
  [{ outer: 0o700, open: 0o750 }, false],
])('with the modes %j, whether a directory is as private as a file is %s', (modes, expected) => {
  expect(isAsPrivateAs(withModes(modes).fs, ['outer/g'], 'open')).toBe(expected);
});

test.each([
  ['group', 0o750, { gid: 4321 }],
  ['owner', 0o700, { uid: 4321 }],
])('a directory of another %s is not as private', (_, mode, other) => {
  const disk = withModes({ 'outer/g': 0o640, open: mode }).fs;
  const status = (path, follows) => ({ ...disk.status(path, follows), ...(path === 'open' && other) });
  expect(isAsPrivateAs({ ...disk, status }, ['outer/g'], 'open')).toBe(false);
});

test('a closed directory around both counts only if it is the top itself', () => {
  const disk = withModes({ outer: 0o700, 'outer/g': 0o600 }).fs;
  expect(isAsPrivateAs(disk, ['outer/g'], 'outer/inner')).toBe(false);
  expect(isAsPrivateAs(disk, ['outer/g'], 'outer/inner', 'outer')).toBe(true);
});

test.each([
  ["the file's owner", { open: 4321, 'outer/g': 4321 }],
  ['the user', { 'outer/g': 4321 }],
])('a directory that only %s may enter is as private', (_, owners) => {
  const disk = withModes({ 'outer/g': 0o600, open: 0o700 }).fs;
  const status = (path, follows) => ({ ...disk.status(path, follows), ...(path in owners && { uid: owners[path] }) });
  expect(isAsPrivateAs({ ...disk, status }, ['outer/g'], 'open')).toBe(true);
});

test('a directory that lets everyone in is not private, whatever its group may do', () => {
  expect(isAsPrivateAs(withModes({ 'outer/g': 0o640, open: 0o755 }).fs, ['outer/g'], 'open')).toBe(false);
});

test('a closed directory above the store counts if the files lie outside it', () => {
  expect(isAsPrivateAs(withModes({ outer: 0o700, 'open/h': 0o600 }).fs, ['open/h'], 'outer/inner')).toBe(true);
});

test('a closed current directory still hides its files from those who reach the store', () => {
  expect(isAsPrivateAs(withModes({ outer: 0o700 }).in('outer').fs, ['g'], '../open')).toBe(false);
});
