// Writing into a file itself, as a restore and a merge do. Real signals and other users are in `tools/reliability`.
import fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { lacks } from '../../../../../tools/support/programs.js';
import { build } from '../../../../../tools/support/project/index.js';
import { writeCopyAs } from '../../../src/files/changing/in-place.js';
import { mergeFiles } from '../../../src/index.js';

const failure = (code) => Object.assign(new Error(code), { code });
const fail = (code) => () => {
  throw failure(code);
};

/** The file `f` on disk. Its saved text is `saved text`, and it now holds another. */
function edited(text, mode = 0o644) {
  const project = build((p) => p.commit('2020-01-01', 'Start', { f: 'saved text\n' }), { onDisk: true });
  project.write({ f: text }).fs.setMode('f', mode);
  return project;
}

/** Restores `f`. `opened` replaces methods of the open file, and `more` those of the file system. */
function restore(project, opened = () => ({}), more = {}) {
  function open(name) {
    const file = project.fs.open(name);
    return name === 'f' ? { ...file, ...opened(file) } : file;
  }
  return project.restore({ fs: { ...project.fs, open, ...more } });
}

const append = (project, text) => fs.appendFileSync(`${project.directory}/f`, text);
const CHANGED = 'error working-file-changed: f: changed during the restore; left as it is';
const MOVED =
  'error working-file-changed: f: was renamed, replaced or removed after the restore had written to it; its text before the restore is kept as f.~1~';
const [SHORTER, LONGER] = ['edit\n', 'a much longer edit\n'];

test('the copy is on disk before the file is written, and the file is synced and closed afterwards', async () => {
  const project = edited(LONGER);
  const steps = [];
  const noting = (object, name) => ({ [name]: (...args) => (steps.push(name), object[name](...args)) });
  function create(name, mode) {
    const copy = project.fs.create(name, mode);
    if (name.startsWith('.rcsstate')) return copy;
    return { ...copy, sync: () => (steps.push('sync the copy'), copy.sync()) };
  }
  const opened = (file) =>
    Object.assign({}, ...['write', 'truncate', 'sync', 'close'].map((name) => noting(file, name)));
  await restore(project, opened, { create, ...noting(project.fs, 'syncFolder') });
  expect(steps).toEqual(['sync the copy', 'syncFolder', 'write', 'truncate', 'sync', 'close']);
});

describe.each([SHORTER, LONGER])('the edit %j is put back, and no copy is left, after', (text) => {
  function failingOnce(name, after = 0) {
    let calls = 0;
    return (file) => ({ [name]: (...args) => (calls++ === after ? fail('EIO')() : file[name](...args)) });
  }
  const inSmallPieces = (file) => ({ ...file, write: (bytes, offset) => file.write(bytes.subarray(0, 3), offset) });

  test.each([
    ['a failed write', () => failingOnce('write')],
    ['a write that fails half way', () => (file) => failingOnce('write', 2)(inSmallPieces(file))],
    ['a failed sync', () => failingOnce('sync')],
  ])('%s', async (_, opened) => {
    const project = edited(text);
    await restore(project, opened());
    expect(project.takeMessages()).toEqual(['error file-system: f: Input/output error']);
    expect(project.workingFiles()).toEqual({ f: text });
  });

  test('a failed sync of the directory', async () => {
    const project = edited(text);
    await restore(project, undefined, { syncFolder: fail('EIO') });
    expect(project.takeMessages()).toEqual(['error file-system: f: Input/output error']);
    expect(project.workingFiles()).toEqual({ f: text });
  });
});

test('a file that can be neither written nor put back names its copy', async () => {
  const project = edited(LONGER);
  await restore(project, () => ({ sync: fail('EIO') }));
  const [, copy] = /^alert: f: may be half written; its text before the restore is kept as (.*)/.exec(
    project.takeMessages()[0],
  );
  expect(copy).toMatch(/^\.commav-unmerged-/);
  expect(project.read(copy)).toBe(LONGER);
});

test('a write that takes nothing is a full disk, and is not tried for ever', async () => {
  const project = edited(SHORTER);
  let writes = 0;
  await restore(project, () => ({ write: () => (expect(++writes).toBeLessThan(10), 0), sync: fail('EIO') }));
  expect(project.takeMessages()).toEqual(['error file-system: f: No space left on device']);
});

describe('a save while the file is being rewritten is kept', () => {
  test('if it comes before the first write', async () => {
    const project = edited(SHORTER);
    await restore(project, undefined, { syncFolder: () => append(project, 'new work\n') });
    expect(project.takeMessages()).toEqual([CHANGED]);
    expect(project.workingFiles()).toEqual({ f: `${SHORTER}new work\n` });
  });

  test('if it appends to a file that keeps its length, whether or not the sync then fails', async () => {
    for (const [fails, text] of [
      [false, 'saved text\n'],
      [true, 'other text\n'],
    ]) {
      const project = edited('other text\n');
      let [writes, syncs] = [0, 0];
      await restore(project, (file) => ({
        write: (...args) => (writes++ || append(project, 'new work\n'), file.write(...args)),
        sync: () => (fails && syncs++ === 0 ? fail('EIO')() : file.sync()),
      }));
      expect(project.read('f')).toBe(`${text}new work\n`);
    }
  });

  test('if it appends to a file that was to get shorter', async () => {
    const project = edited(LONGER);
    let writes = 0;
    const appending = (file) => ({
      write: (...args) => (writes++ || append(project, 'new work\n'), file.write(...args)),
    });
    await restore(project, appending);
    expect(project.takeMessages()).toEqual([CHANGED]);
    expect(project.workingFiles()).toEqual({ f: `${LONGER}new work\n` });
  });

  test.each(['new work\n', null])('if it puts %j in its place at the last moment', async (text) => {
    const project = edited(LONGER);
    await restore(project, () => ({ sync: () => project.write({ f: text }) }));
    expect(project.takeMessages()).toEqual([MOVED]);
    expect(project.workingFiles()).toEqual({ ...(text && { f: text }), 'f.~1~': LONGER });
  });

  test('and so are the edits of a file that is renamed while it is synced', async () => {
    const project = edited(LONGER);
    await restore(project, () => ({ sync: () => project.fs.rename('f', 'g') }));
    expect(project.takeMessages()).toEqual([MOVED]);
    expect(project.workingFiles()).toEqual({ g: 'saved text\n', 'f.~1~': LONGER });
  });
});

describe('for a user who may not write to a read-only file', () => {
  /** Root may write anything, so this stands in for the kernel's check. */
  function asUser(project) {
    function requireWritable(name) {
      if (!(project.fs.status(name).mode & 0o200)) throw failure('EACCES');
    }
    return {
      requireWritable,
      open: (name) => (requireWritable(name), project.fs.open(name)),
      setMode: vi.fn(project.fs.setMode),
    };
  }

  test('a restore lifts that for its owner alone, and only while it opens the file', async () => {
    const project = edited(SHORTER, 0o440);
    const user = asUser(project);
    await restore(project, undefined, user);
    expect(project.read('f')).toBe('saved text\n');
    expect(user.setMode.mock.calls).toEqual([
      ['f', 0o640],
      ['f', 0o440],
    ]);
  });

  test('a merge is refused', async () => {
    const project = edited(SHORTER, 0o440).write({ base: SHORTER, theirs: LONGER });
    await expect(mergeFiles('f', 'base', 'theirs', { fs: { ...project.fs, ...asUser(project) } })).rejects.toThrow(
      'f: Permission denied',
    );
  });

  test('the copy goes to the temporary directory if the directory is read-only too', async () => {
    const project = edited(SHORTER).write({ '../tmp/keep': '' });
    vi.stubEnv('TMPDIR', `${project.directory}/../tmp`);
    const [{ backup }] = await restore(project, undefined, { requireWritable: fail('EACCES') });
    expect(backup).toMatch(/\/tmp\/\.commav-unmerged-/);
    expect(project.read(backup)).toBe(SHORTER);
    expect(project.modeOf(backup)).toBe('600');
  });
});

test.skipIf(lacks('root', process.getuid?.() === 0)).each(['644', '444', '4755'])(
  'root writes to a file of mode %s without setting its mode',
  async (mode) => {
    const project = edited(SHORTER, parseInt(mode, 8));
    const setMode = vi.fn();
    await restore(project, undefined, { setMode });
    expect(project.read('f')).toBe('saved text\n');
    expect(setMode).not.toHaveBeenCalled();
  },
);

describe('set-ID bits that the write has cleared', () => {
  const clearing = (project) => (file) => ({ sync: () => (project.fs.setMode('f', 0o755), file.sync()) });

  test('are set again', async () => {
    const project = edited(SHORTER, 0o6755);
    await restore(project, clearing(project));
    expect(project.modeOf('f')).toBe('6755');
    expect(project.takeMessages()).toEqual([expect.stringContaining('its unsaved edits are kept')]);
  });

  test('get a warning if they cannot be', async () => {
    const project = edited(SHORTER, 0o6755);
    await restore(project, clearing(project), { setMode: fail('EPERM') });
    expect(project.takeMessages()).toContain(
      'alert: f: writing to it has cleared its set-ID bits, which only its owner can set',
    );
  });

  test('are not given to another file that has taken its place', async () => {
    const project = edited(SHORTER, 0o6755);
    await restore(project, () => ({ sync: () => project.write({ f: null }).write({ f: 'another\n' }) }));
    expect(project.modeOf('f')).toBe('644');
  });

  test('need no warning if the file is gone', async () => {
    const project = edited(SHORTER, 0o6755);
    await restore(project, () => ({ sync: () => project.write({ f: null }) }));
    expect(project.takeMessages()).toEqual([MOVED]);
  });

  test('are the only reason to set a mode afterwards', async () => {
    const project = edited(SHORTER, 0o644);
    await restore(project, clearing(project));
    expect(project.modeOf('f')).toBe('755');
  });
});

describe('the check whether a directory is writable', () => {
  test.each(['EPERM', 'EROFS'])('takes %s for a no', async (code) => {
    const project = edited(SHORTER).write({ '../tmp/keep': '' });
    vi.stubEnv('TMPDIR', `${project.directory}/../tmp`);
    const [{ backup }] = await restore(project, undefined, { requireWritable: fail(code) });
    expect(backup).toMatch(/\/tmp\/\.commav-unmerged-/);
  });

  test('reports any other failure, and the file stays as it is', async () => {
    const project = edited(SHORTER);
    await restore(project, undefined, { requireWritable: fail('EIO') });
    expect(project.takeMessages()).toEqual([expect.stringContaining('Input/output error')]);
    expect(project.workingFiles()).toEqual({ f: SHORTER });
  });
});

test.each(['rename', 'syncFolder'])('a copy under a given name leaves nothing behind if %s fails', (method) => {
  const project = edited(SHORTER);
  const failing = { ...project.fs, [method]: fail('EIO') };
  expect(() =>
    writeCopyAs(
      failing,
      'copy',
      'f',
      project.fs.read('f', () => {}),
    ),
  ).toThrow('f: Input/output error');
  expect(project.workingFiles()).toEqual({ f: SHORTER });
});
