// A file system with the rules of real Windows, which Wine does not enforce.
import { expect, test } from 'vitest';
import {
  administer,
  checkIn,
  checkOut,
  clean,
  findRcsFiles,
  listUntracked,
  log,
  memoryFileSystem,
  move,
} from '../src/index.js';

const failure = (code) => Object.assign(new Error(code), { code });

function windows(initial) {
  const inner = memoryFileSystem(initial);
  /** For each name, how many more times it is found open in another program. */
  const busy = new Map();
  const stored = (path) =>
    path.split('/').reduce((directory, part) => {
      const found = inner.list(directory || '.').find((name) => name.toLowerCase() === part.toLowerCase());
      return (directory && `${directory}/`) + (found ?? part);
    }, '');
  function requireFree(path) {
    if (busy.get(stored(path)) > 0) throw (busy.set(stored(path), busy.get(stored(path)) - 1), failure('EBUSY'));
  }
  function requireExpendable(path) {
    requireFree(path);
    if (inner.status(stored(path)) && !(inner.status(stored(path)).mode & 0o200)) throw failure('EPERM');
  }
  const fs = { ...inner, busy };
  for (const method of ['status', 'read', 'list', 'create', 'setMode', 'setModified', 'requireWritable', 'get']) {
    fs[method] = (path, ...rest) => inner[method](stored(path), ...rest);
  }
  fs.remove = (path) => (requireExpendable(path), inner.remove(stored(path)));
  fs.rename = (from, to) => {
    requireFree(from);
    if (stored(from) === stored(to)) {
      return [
        [stored(from), '.between'],
        ['.between', to],
      ].forEach((names) => inner.rename(...names));
    }
    requireExpendable(to);
    if (inner.status(stored(to))) inner.remove(stored(to));
    inner.rename(stored(from), to);
  };
  return fs;
}

const text = (bytes) => new TextDecoder().decode(bytes);

async function checkedIn() {
  const fs = windows({ Notes: 'one\n' });
  const options = { fs, user: 'al', message: 'm', description: 'd' };
  await checkIn('Notes', { ...options, keep: 'unlocked' });
  return { fs, options };
}

test('read-only files are replaced and removed, and what takes their place is read-only', async () => {
  const { fs, options } = await checkedIn();
  expect(() => fs.remove('Notes,v')).toThrow('EPERM');
  await checkOut('Notes', { ...options, lock: 'lock' });
  fs.set('Notes', '$Revision$\n');
  await checkIn('Notes', { ...options, keep: 'unlocked' });
  await checkOut('Notes', { ...options, revision: '1.1', force: true });
  await checkOut('Notes', options);
  expect(text(fs.get('Notes'))).toBe('$Revision: 1.2 $\n');
  expect(['Notes', 'Notes,v'].map((name) => fs.status(name).mode)).toEqual([0o444, 0o444]);
  await clean('Notes', options);
  expect(fs.list('.')).toEqual(['Notes,v']);
});

test.each(['Notes,v', ',Notes,', 'Notes'])('a short sharing violation on %s is waited out', async (name) => {
  const { fs, options } = await checkedIn();
  fs.busy.set(name, 3);
  await checkOut('Notes', { ...options, lock: 'lock' });
  expect(fs.busy.get(name)).toBe(0);
  expect(fs.list('.').sort()).toEqual(['Notes', 'Notes,v']);
  expect((await log('Notes', options)).locks).toHaveLength(1);
});

test('a lasting one is an error that names the file, and all stays as it was', async () => {
  const { fs, options } = await checkedIn();
  const before = fs.get('Notes,v');
  fs.busy.set('Notes,v', Infinity);
  await expect(checkOut('Notes', { ...options, lock: 'lock' })).rejects.toThrow(/^Notes,v: .*busy/i);
  expect(fs.get('Notes,v')).toEqual(before);
  expect(fs.status('Notes,v').mode).toBe(0o444);
  expect(fs.list('.').sort()).toEqual(['Notes', 'Notes,v']);
});

test('names that differ only in case are one history, which keeps its spelling', async () => {
  const { fs, options } = await checkedIn();
  await Promise.all(
    ['NOTES', 'notes'].map((name) => checkIn(name, { ...options, content: `${name}\n`, takeLock: true })),
  );
  await administer('nOtEs', [{ type: 'lock' }], options);
  expect(fs.list('.').sort()).toEqual(['Notes', 'Notes,v']);
  expect((await log('Notes', options)).head).toBe('1.3');
  await expect(checkIn('NOTES', { ...options, expect: 'new' })).rejects.toMatchObject({ code: 'already-exists' });
  await expect(checkOut({ working: 'NOTES,V', rcs: 'Notes,v' }, options)).rejects.toThrow('same as working file');
});

test('a move can change only the case', async () => {
  const { fs, options } = await checkedIn();
  await move('Notes', 'NOTES', options);
  expect(fs.list('.').sort()).toEqual(['NOTES', 'NOTES,v']);
});

test('a search knows the directory rcs and the ending ,V', async () => {
  const history = (await checkedIn()).fs.get('Notes,v');
  const fs = windows({ 'rcs/a,v': history, 'B,V': history });
  expect((await findRcsFiles(['.'], { fs })).map(({ working }) => working)).toEqual(['B', 'a']);
});

test.each([
  ['ignores case', windows, ['.rcsignore', 'Keep.O']],
  ['heeds case', memoryFileSystem, ['.rcsignore', 'A.O', 'BUILD/x', 'Keep.O']],
])('.rcsignore %s where the file system does', (_, fileSystem, untracked) => {
  const fs = fileSystem({ '.rcsignore': '*.o\n!keep.o\n/build/\n', 'A.O': '', 'b.o': '', 'Keep.O': '', 'BUILD/x': '' });
  expect(listUntracked(['.'], { fs, recursive: true })).toEqual(untracked);
});
