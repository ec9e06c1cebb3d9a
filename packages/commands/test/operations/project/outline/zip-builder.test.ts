import { ZipBuilder } from '@commav/commands/internal';
import { encodeText } from '@commav/format-grammar';
import { unzipSync } from 'fflate/browser';
import { expect, test } from 'vitest';

function membersFor(...paths) {
  const zip = new ZipBuilder(paths, {});
  for (const path of paths) {
    zip.add({ path, bytes: new Uint8Array(), time: 1e9, isExecutable: false, isPrivate: false });
  }
  return Object.keys(unzipSync(Buffer.concat(zip.finish())));
}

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
