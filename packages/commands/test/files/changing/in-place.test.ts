import fs from 'node:fs';
import { expect, test } from 'vitest';
import { sandboxWith } from '../../../../../tools/support/testing.js';
import { checkIn, nodeFileSystem, restore } from '../../../src/index.js';

async function savedFile(text) {
  const file = sandboxWith(`printf '${text}' >f`, '').path('f');
  await checkIn(file, { keep: 'locked' });
  return file;
}

/** The real file system, in which files that are opened in place write in another way. */
const writingBy = (write) => ({
  ...nodeFileSystem,
  open(name) {
    const file = nodeFileSystem.open(name);
    return { ...file, write: (bytes, offset) => write(file, bytes, offset) };
  },
});

test('what is appended while a file is rewritten is not cut off', async () => {
  const file = await savedFile('one\n');
  fs.writeFileSync(file, 'a longer text\n');
  let writes = 0;
  const appending = writingBy((open, bytes, offset) => {
    if (writes++ === 0) fs.appendFileSync(file, 'new work\n');
    return open.write(bytes, offset);
  });
  await expect(restore([file], { fs: appending })).rejects.toMatchObject({ code: 'working-file-changed' });
  expect(fs.readFileSync(file, 'utf8')).toBe('a longer text\nnew work\n');
});

test('a write that takes nothing is a full disk, and is not tried for ever', async () => {
  const file = await savedFile('one\n');
  fs.writeFileSync(file, 'two\n');
  let writes = 0;
  const full = writingBy(() => (expect(++writes).toBeLessThan(10), 0));
  await expect(restore([file], { fs: full })).rejects.toThrow('No space left on device');
});
