import { encodeText } from '@commav/format-grammar';
import { unzipSync } from 'fflate/browser';
import { expect, test } from 'vitest';
import { zipFiles } from '../../../src/index.js';

const file = (path) => ({ path, bytes: new Uint8Array(), date: new Date('2020-01-01') });
const membersFor = (...paths) => Object.keys(unzipSync(zipFiles(paths.map(file))));

test('a name that is not UTF-8 does not grow past what a file system allows', () => {
  const [member] = membersFor(`${'\udce9'.repeat(200)}.c`);
  expect(member).toMatch(/^é+\.c$/);
  expect(encodeText(member).length).toBeLessThanOrEqual(255);
});

test('a NUL does not end a name', () => {
  expect(membersFor('a\0b', 'a', '..\0x/y')).toEqual(['a_b', 'a', '.._x/y']);
});

test("Git's own files are left out", () => {
  expect(membersFor('.git/config', 'a')).toEqual(['a']);
});

test.each([
  [['a/b', 'a'], 'a is a directory already'],
  [['a', 'a/b'], 'a is a file already'],
  [['a', 'a'], 'a is a file already'],
  [['../a'], 'no file can be named'],
])('%j is refused', (paths, message) => {
  expect(() => membersFor(...paths)).toThrow(message);
});

test('a file without a date is refused', () => {
  expect(() => zipFiles([{ ...file('a'), date: undefined }])).toThrow('the files must be a list');
});
