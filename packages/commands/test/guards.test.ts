// Guards whose removal no other test notices.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { checkIn, checkOut, memoryFileSystem, nodeFileSystem, restore, save } from '../src/index.js';

async function savedFile(text) {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'commav-test-'));
  onTestFinished(() => fs.rmSync(directory, { recursive: true }));
  const file = path.join(directory, 'f');
  fs.writeFileSync(file, text, { mode: 0o644 });
  await checkIn(file, { keep: 'locked' });
  return file;
}

test('a file that is saved just as a check-in makes it read-only stays writable', async () => {
  const file = await savedFile('one\n');
  function setMode(name, mode) {
    if (name === file && !(mode & 0o200)) fs.appendFileSync(file, 'new work\n');
    nodeFileSystem.setMode(name, mode);
  }
  await checkIn(file, { fs: { ...nodeFileSystem, setMode }, keep: 'unlocked', onEvent() {} });
  expect([fs.readFileSync(file, 'utf8'), fs.statSync(file).mode & 0o200]).toEqual(['one\nnew work\n', 0o200]);
});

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

test('a history with a revision that nothing leads to is refused before anyone is asked for a log', async () => {
  const files = memoryFileSystem();
  for (const content of ['a\n', 'b\n']) await checkIn('f', { fs: files, content, takeLock: true });
  const damaged = new TextDecoder().decode(files.get('f,v')).replace('next\t1.1;', 'next\t;');
  files.set('f,v', damaged);
  const askMessage = vi.fn();
  await expect(checkIn('f', { fs: files, content: 'c\n', takeLock: true, askMessage })).rejects.toMatchObject({
    code: 'damaged',
  });
  expect([new TextDecoder().decode(files.get('f,v')), askMessage.mock.calls]).toEqual([damaged, []]);
});

test('a head that is cut short gets a warning, even if what is left looks like an edit script', async () => {
  const files = memoryFileSystem();
  await checkIn('f', { fs: files, content: 'd1 1\n@ and more\n' });
  files.set('f,v', new TextDecoder().decode(files.get('f,v')).replace(/@ and more[^]*/, ''));
  const onEvent = vi.fn();
  await checkOut('f', { fs: files, textOnly: true, onEvent });
  expect(onEvent).toHaveBeenCalledWith(expect.objectContaining({ message: expect.stringContaining('cut short') }));
});

test("a history that cannot get its file's group is closed to its own group", async () => {
  const files = memoryFileSystem({ f: 'secret\n' });
  files.setOwner('f', files.status('f').uid, 77);
  files.setMode('f', 0o640);
  function setOwner() {
    throw Object.assign(new Error('refused'), { code: 'EPERM' });
  }
  await save(['f'], { fs: { ...files, setOwner }, message: 'Start' });
  expect(files.status('f,v').mode).toBe(0o400);
});
