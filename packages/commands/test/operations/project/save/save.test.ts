import { symlinkSync } from 'node:fs';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, NOW, removed } from '../../../../../../tools/support/project/index.js';
import { administer, freeze, log } from '../../../../src/index.js';

/** The files `a` and `b`, each with one revision and an edit. */
function edited(more = () => {}, options) {
  const project = build((p) => more(p.commit('2020-01-01', 'Start', { a: 'a1\n', b: 'b1\n' })), options);
  return project.write({ a: 'a2\n', b: 'b2\n' });
}

const logOf = (project, file) => log(file, { fs: project.fs });
const savedIn = ({ files }) => files.map(({ workingFile, revision }) => `${workingFile} ${revision}`);
const lock = (p, path, login, revision) => p.history(path).header.locks.push({ login, revision });

test('changed files become one commit, and no working file is touched', async () => {
  const project = edited((p) => p.commit('2020-01-01', 'Start', { same: 's\n' }));
  const before = { files: project.workingFiles(), status: project.fs.status('a') };
  const { files, commitId } = await project.save({ message: 'Edit both' });
  expect(files).toEqual([
    { workingFile: 'a', rcsFile: 'RCS/a,v', revision: '1.2', previous: '1.1' },
    { workingFile: 'b', rcsFile: 'RCS/b,v', revision: '1.2', previous: '1.1' },
  ]);
  expect(commitId).toMatch(/^C[\dA-F]{24}$/);
  for (const file of ['a', 'b']) {
    const { revisions, locks } = await logOf(project, file);
    expect(revisions[0]).toMatchObject({ revision: '1.2', author: 'al', date: NOW, commitId });
    expect(locks).toEqual([]);
  }
  expect(project.timeline({ limit: 1 })).toMatchObject([{ message: 'Edit both' }]);
  expect(await project.filesAt()).toEqual(before.files);
  expect({ files: project.workingFiles(), status: project.fs.status('a') }).toEqual(before);
});

test('the only events are progress, and each file that is stored', async () => {
  const project = edited();
  await project.save();
  expect(project.events).toEqual([
    { type: 'progress', done: 0, total: 2, file: 'a' },
    { type: 'progress', done: 1, total: 2, file: 'b' },
    { type: 'saved', workingFile: 'a', rcsFile: 'RCS/a,v', revision: '1.2', previous: '1.1' },
    { type: 'saved', workingFile: 'b', rcsFile: 'RCS/b,v', revision: '1.2', previous: '1.1' },
  ]);
});

test('a new history expands no keywords, is binary if it holds a NUL byte, and needs no lock', async () => {
  const project = edited().write({ text: '$Id$\n', binary: 'x\0' });
  expect(savedIn(await project.save({ paths: ['text', 'binary'] }))).toEqual(['binary 1.1', 'text 1.1']);
  expect(await logOf(project, 'text')).toMatchObject({ rcsFile: 'RCS/text,v', keywordMode: 'o', strict: false });
  expect(await logOf(project, 'binary')).toMatchObject({ keywordMode: 'b', strict: false });
});

test('an existing history keeps its keyword mode and its strict locking', async () => {
  const project = edited((p) => (p.history('a').header.strict = true));
  await project.save();
  expect(await logOf(project, 'a')).toMatchObject({ head: '1.2', keywordMode: 'kv', strict: true, locks: [] });
});

test('a history without revisions gets its first', async () => {
  const project = edited((p) => p.history('new')).write({ new: 'n\n' });
  expect((await project.save({ paths: ['new'] })).files).toMatchObject([{ revision: '1.1', previous: undefined }]);
});

test('with nothing changed, nothing is asked or stored', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '$Id$\n' })).write({ a: '$Id: a,v 1.1 $\n' });
  const before = project.filesIn();
  expect(await project.save({ message: undefined })).toEqual({ files: [], commitId: undefined });
  expect(project.filesIn()).toEqual({ ...before, '.rcsstate': expect.stringContaining('"names":"a"') });
});

test('a dry run says what would be saved, and changes nothing', async () => {
  const project = edited();
  const before = project.filesIn();
  const result = await project.save({ dryRun: true });
  expect(savedIn(result)).toEqual(['a 1.2', 'b 1.2']);
  expect(result.commitId).toBeUndefined();
  expect(project.filesIn()).toEqual(before);
});

describe('the log message', () => {
  test('is asked for once the files are known', async () => {
    const project = edited();
    await project.save({ message: undefined, askMessage: (files) => `Save ${savedIn({ files })}` });
    expect(project.timeline()[0].message).toBe('Save a 1.2,b 1.2');
  });

  test('is needed', async () => {
    await expect(edited().save({ message: undefined })).rejects.toMatchObject({
      code: 'bad-request',
      message: 'a log message is needed; nothing was saved',
    });
  });
});

describe('locks and branches', () => {
  test('your own lock moves to the new revision', async () => {
    const project = edited((p) => lock(p, 'a', 'al', '1.1'));
    await project.save();
    expect((await logOf(project, 'a')).locks).toEqual([{ login: 'al', revision: '1.2' }]);
    expect(project.takeMessages()).toEqual([]);
  });

  test('your lock on an older revision starts a branch, with a warning', async () => {
    const project = edited((p) => lock(p.commit('2020-02-01', 'Newer', { a: 'newer\n' }), 'a', 'al', '1.1'));
    expect((await project.save({ paths: ['a'] })).files).toMatchObject([{ revision: '1.1.1.1', previous: '1.1' }]);
    expect(project.takeMessages()).toEqual([
      'warning: a: your lock is on the older revision 1.1, so this starts a branch',
    ]);
  });

  test('a search path chooses the branch, and a read-only one refuses', async () => {
    const project = edited((p) => p.branch('B', ['a']).commit('2020-02-01', 'Side', { a: 'side\n' }));
    await expect(project.save({ branchPath: { readOnly: ['B'] } })).rejects.toMatchObject({ code: 'read-only-branch' });
    expect(savedIn(await project.save({ branchPath: { branches: ['B'] } }))).toEqual(['a 1.1.1.2', 'b 1.1.2.1']);
  });

  test('a search path can start a branch at the revision that you have locked', async () => {
    const project = edited((p) => (p.branch('B'), lock(p, 'a', 'al', '1.1')));
    expect(savedIn(await project.save({ paths: ['a'], branchPath: { branches: ['B'] } }))).toEqual(['a 1.1.1.1']);
  });

  test("another user's lock on an unchanged file is not in the way", async () => {
    const project = edited((p) => lock(p, 'b', 'bo', '1.1')).write({ b: 'b1\n' });
    expect(savedIn(await project.save())).toEqual(['a 1.2']);
  });
});

describe('nothing is stored if one file has', () => {
  const twoRevisions = (p) => p.commit('2020-02-01', 'More', { b: 'more\n' });

  test.each([
    [
      "another user's lock",
      () => edited((p) => lock(twoRevisions(p), 'b', 'bo', '1.1')),
      'locked-by-other',
      'Revision 1.1 is already locked by bo.',
    ],
    [
      'an access list without you',
      () => edited((p) => p.history('b').header.access.push('bo')),
      'not-on-access-list',
      'user al',
    ],
    ['a semaphore', () => edited().write({ 'RCS/,b,': '' }), 'in-use', 'RCS file RCS/b,v is in use'],
    ['a damaged history', () => edited().write({ 'RCS/b,v': 'junk' }), 'damaged', 'RCS/b,v:1'],
    [
      'a broken tree of revisions',
      () => edited(twoRevisions).replace('RCS/b,v', 'next\t1.1', 'next\t'),
      'damaged',
      'RCS/b,v',
    ],
    [
      'a revision from the future',
      () => edited((p) => p.commit('2090-01-01', 'Later', { b: '' })),
      'date-order',
      'precedes',
    ],
  ])('%s', async (_, makeProject, code, cause) => {
    const project = makeProject();
    const before = project.filesIn();
    await expect(project.save({ uid: 4321 })).rejects.toMatchObject({
      code,
      message: 'nothing was saved',
      cause: { code },
    });
    expect(project.takeMessages()).toEqual([expect.stringContaining(cause)]);
    await expect(project.save({ uid: 4321, onEvent: undefined })).rejects.toThrow(cause);
    expect(project.filesIn()).toEqual(before);
  });
});

test('a semaphore in the way is named, and can be waited for', async () => {
  const project = edited().write({ 'RCS/,b,': '' });
  await expect(project.save({ onEvent: undefined })).rejects.toMatchObject({ semaphore: 'RCS/,b,' });
  setTimeout(() => project.write({ 'RCS/,b,': removed }));
  expect(savedIn(await project.save({ wait: 60_000 }))).toEqual(['a 1.2', 'b 1.2']);
});

describe('a file that is passed over', () => {
  test('gets a warning if it is missing, and is an error if it was named', async () => {
    const project = edited().write({ b: removed });
    expect(savedIn(await project.save())).toEqual(['a 1.2']);
    expect(project.takeMessages()).toEqual([
      expect.stringMatching(/^warning working-file: b: is missing; its history stays/),
    ]);
    await expect(project.save({ paths: ['b'] })).rejects.toMatchObject({ code: 'not-found' });
  });

  test('gets none if it is missing because it was removed', async () => {
    const project = edited((p) =>
      p.commit('2020-01-01', 'Add', { c: '' }).commit('2020-02-01', 'Drop', { c: removed }),
    );
    await project.save();
    expect(project.takeMessages()).toEqual([]);
  });
});

test('a removed file that is back goes on in its history, even with its old text', async () => {
  const project = edited((p) => p.commit('2020-02-01', 'Drop', { a: removed })).write({ a: 'a1\n' });
  await project.save();
  expect(await project.filesAt()).toEqual({ a: 'a1\n', b: 'b2\n' });
});

test('a failure that is no fault of a file is not reported as one', async () => {
  const project = edited();
  const read = () => expect.unreachable('a bug in the file system');
  await expect(project.save({ fs: { ...project.fs, read } })).rejects.toThrow('a bug in the file system');
  expect(project.takeMessages()).toEqual([]);
});

test('with no file to look at, it says what to do', async () => {
  const project = build(() => {}).write({ 'd/new': '', 'e/a~': '' });
  await expect(project.save({ paths: ['d', 'e'] })).rejects.toMatchObject({
    code: 'not-found',
    message: 'd, e: no file here has a history yet; name a file to start one, or add all with --all',
  });
  await expect(project.save({ paths: ['e'], all: true })).rejects.toThrow('e: there is no file to save');
});

describe('while the message is being written', () => {
  const during = (project, action, options) =>
    project.save({ message: undefined, askMessage: async () => (await action(), 'Mine'), ...options });

  test("someone else's check-in stops the whole save", async () => {
    const project = edited((p) => p.commit('2020-01-01', 'Start', { c: '', d: '' })).write({ c: '2', d: '2' });
    async function checkInOther() {
      await project.write({ c: 'theirs' }).save({ paths: ['c'], user: 'bo' });
      project.write({ c: '2' });
    }
    await expect(during(project, checkInOther)).rejects.toMatchObject({
      code: 'out-of-date',
      message: 'RCS/c,v: it got a new revision meanwhile; nothing was saved',
    });
    expect(await project.filesAt()).toEqual({ a: 'a1\n', b: 'b1\n', c: 'theirs', d: '' });
  });

  test('a file that is replaced by an older copy is not saved', async () => {
    const project = edited((p) => p.commit('2020-02-01', 'Go on', { a: 'a2\n' }));
    const replace = () => project.write({ a: 'a1\n' });
    await expect(during(project.write({ a: 'a3\n' }), replace)).rejects.toThrow('replaced by an older copy meanwhile');
    expect((await project.filesAt()).a).toBe('a2\n');
  });

  test('a lock that someone takes is respected', async () => {
    const project = edited();
    const takeLock = () => administer('a', [{ type: 'lock' }], { fs: project.fs, user: 'bo' });
    await expect(during(project, takeLock)).rejects.toThrow('locked by bo; nothing was saved');
  });

  test('a history that is removed is not started again', async () => {
    const project = edited();
    await expect(during(project, () => project.write({ 'RCS/a,v': removed }))).rejects.toMatchObject({
      code: 'not-found',
    });
    expect(project.fs.list('RCS')).toEqual(['b,v']);
  });

  test('an edit that is undone is not stored', async () => {
    const project = edited();
    expect(savedIn(await during(project, () => project.write({ a: 'a1\n' })))).toEqual(['b 1.2']);
    project.write({ a: 'a2\n' });
    expect(await during(project, () => project.write({ a: 'a1\n' }))).toEqual({ files: [], commitId: undefined });
  });
});

describe('a save of many files', () => {
  const NAMES = Array.from({ length: 130 }, (_, index) => `f${100 + index}`);

  /** `sync` stands in for the disk, and may throw. */
  function saveWatching(steps, sync = () => {}) {
    const project = build(() => {}).write(Object.fromEntries(NAMES.map((name) => [name, 'text\n'])));
    const note = (step, path) => steps.push(`${step} ${/f\d+/.exec(path)?.[0] ?? path}`);
    const fs = {
      ...project.fs,
      create(path, mode) {
        const file = project.fs.create(path, mode);
        return {
          ...file,
          write: (bytes) => (note('write', path), file.write(bytes)),
          sync: () => (sync(path), note('sync', path)),
        };
      },
      rename: (from, to) => (note('rename', to), project.fs.rename(from, to)),
      syncFolder: (path) => note('directory', path),
    };
    const onEvent = (event) => event.type === 'saved' && note('saved', event.workingFile);
    return [project, project.save({ all: true, fs, onEvent })];
  }

  test('writes a round before it syncs any, renames none before all are synced, and tells of none before all are renamed', async () => {
    const steps = [];
    await saveWatching(steps)[1];
    const round = (names) => [...names.map((name) => `write ${name}`), ...names.map((name) => `sync ${name}`)];
    expect(steps).toEqual([
      ...round(NAMES.slice(0, 128)),
      ...round(NAMES.slice(128)),
      ...NAMES.map((name) => `rename ${name}`),
      ...NAMES.map((name) => `saved ${name}`),
      'directory .',
      'write .rcsstate.lock',
      'sync .rcsstate.lock',
      'rename .rcsstate',
    ]);
  });

  test('sees in its next round that a directory has been closed', async () => {
    const project = build(() => {}, { onDisk: true }).write(
      Object.fromEntries(NAMES.map((name) => [`d/${name}`, 'text\n'])),
    );
    project.fs.makeDirectory('store', 0o755);
    symlinkSync('../store', `${project.directory}/d/RCS`);
    function create(path, mode) {
      if (path.includes('f228')) project.fs.setMode('d', 0o700);
      return project.fs.create(path, mode);
    }
    await project.save({ all: true, paths: ['d'], fs: { ...project.fs, create } });
    expect(project.modeOf('store/f100,v')).toBe('444');
    expect(project.modeOf('store/f229,v')).toBe('400');
  });

  test('stores nothing if a sync fails, begins no further round, and leaves no semaphore', async () => {
    const steps = [];
    const [project, saving] = saveWatching(steps, (path) => {
      if (path.includes('f101')) throw Object.assign(new Error('failed'), { code: 'EIO' });
    });
    await expect(saving).rejects.toThrow('f101,v: Input/output error; nothing was saved');
    expect(steps).not.toContain('write f228');
    expect(project.fs.list('.').filter((name) => name.includes(','))).toEqual([]);
  });
});

describe('all files or none', () => {
  /** Calls `action` before the history of `b` is written, or before it is renamed. */
  function saveWith(project, method, action, options) {
    const watched = (path, ...rest) => (path === 'RCS/,b,' && action(), project.fs[method](path, ...rest));
    return project.save({ fs: { ...project.fs, [method]: watched }, ...options });
  }

  test('an abort while the histories are written stores none', async () => {
    const [project, controller] = [edited(), new AbortController()];
    const saving = saveWith(project, 'create', () => controller.abort(), { signal: controller.signal });
    await expect(saving).rejects.toMatchObject({ name: 'AbortError' });
    expect(await project.filesAt()).toEqual({ a: 'a1\n', b: 'b1\n' });
    expect(project.fs.list('RCS').sort()).toEqual(['a,v', 'b,v']);
  });

  test('an abort while they are renamed comes too late', async () => {
    const [project, controller] = [edited(), new AbortController()];
    await saveWith(project, 'rename', () => controller.abort(), { signal: controller.signal });
    expect(await project.filesAt()).toEqual({ a: 'a2\n', b: 'b2\n' });
  });

  test('a semaphore that another writer has taken over stops the save, and is left to that writer', async () => {
    const project = edited().write({ c: 'new\n' });
    function create(path, mode) {
      const file = project.fs.create(path, mode);
      return { ...file, sync: () => path === 'RCS/,c,' && project.write({ 'RCS/,b,': 'theirs' }) };
    }
    await expect(project.save({ all: true, fs: { ...project.fs, create } })).rejects.toThrow('nothing was saved');
    expect(await project.filesAt()).toEqual({ a: 'a1\n', b: 'b1\n' });
    expect(project.read('RCS/,b,')).toBe('theirs');
  });

  test('only a rename that fails can leave a part, and the error says how large', async () => {
    const project = edited();
    function fail() {
      throw Object.assign(new Error('failed'), { code: 'EIO' });
    }
    await expect(saveWith(project, 'rename', fail)).rejects.toThrow('the save was cut short after 1 of 2 files');
    expect(project.events.filter(({ type }) => type === 'saved')).toMatchObject([{ workingFile: 'a' }]);
  });

  test.each([
    ['differ only in letter case', { readme: '1\n', README: '2\n' }, undefined],
    ['share a semaphore', { 'RCS/.keep': '', ab: '1\n', ac: '2\n', ad: '3\n' }, ['']],
  ])('also for files that %s', async (_, files, suffixes) => {
    const project = build(() => {}).write(files);
    const paths = Object.keys(files).filter((name) => !name.startsWith('RCS'));
    await project.save({ paths, suffixes });
    expect(await project.filesAt(undefined, { suffixes })).toEqual(
      Object.fromEntries(paths.map((name) => [name, files[name]])),
    );
  });

  test('two transactions in one process that take their files in opposite orders do not wait for each other', async () => {
    const project = edited((p) => p.commit('2020-01-01', 'Start', { m: '', n: '' }));
    // Two other writers hold up each transaction after its first file.
    const description = () => new Promise((resolve) => setTimeout(resolve, 100, 'About'));
    await Promise.all([
      ...['m', 'n'].map((file) => administer(file, [{ type: 'description', description }], project.options)),
      freeze(['a', 'm', 'b'], 'V1', project.options),
      freeze(['b', 'n', 'a'], 'V2', project.options),
    ]);
    expect(project.tags().map(({ files }) => files)).toEqual([3, 3]);
  });
});

describe('a change between "$Id:" and "$" in a binary file, in a history that expands keywords,', () => {
  const binary = (value) => `\0 $Id: lib.c,v ${value} $ \0`;
  const changed = () =>
    build((p) => p.commit('2020-01-01', 'Start', { prog: binary('1.1 old') })).write({ prog: binary('1.2 new') });

  test('is saved', async () => {
    const project = changed();
    expect(savedIn(await project.save())).toEqual(['prog 1.2']);
    expect(await project.filesAt()).toEqual({ prog: binary('1.2 new') });
    expect(savedIn(await project.save())).toEqual([]);
  });

  test('is kept by a restore', async () => {
    const project = changed();
    await project.restore();
    expect(project.workingFiles()).toEqual({ prog: binary('1.1 old'), 'prog.~1~': binary('1.2 new') });
  });

  test('is among the changes', () => {
    expect(changed().changes()).toMatchObject([{ path: 'prog', status: 'modified' }]);
  });
});

test('an abort during the checks is noticed before all files have been read', async () => {
  const project = edited();
  const controller = new AbortController();
  const onEvent = (event) => project.events.push(event) && controller.abort();
  await expect(project.save({ signal: controller.signal, onEvent })).rejects.toMatchObject({ name: 'AbortError' });
  expect(project.events).toHaveLength(1);
});

test('an abort during the checks of many files is noticed within 64 of them', async () => {
  const files = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`f${index}`, '']));
  const project = build((p) => p.commit('2020-01-01', 'Start', files));
  const controller = new AbortController();
  const onEvent = (event) => project.events.push(event) === 2 && controller.abort();
  await expect(project.save({ signal: controller.signal, onEvent })).rejects.toMatchObject({ name: 'AbortError' });
  expect(project.events.length).toBeLessThanOrEqual(65);
});

test.each([
  [{ paths: 'a' }, 'the paths must be a list'],
  [{ all: 'yes' }, 'the option all must be'],
])('%j is of the wrong type', (options, message) => expect(edited().save(options)).rejects.toThrow(message));

describe('on disk', () => {
  function withLinkedHistory() {
    const project = edited(undefined, { onDisk: true }).write({ '../store/keep': '' });
    project.fs.rename('RCS/b,v', '../store/b,v');
    fs.symlinkSync('../../store/b,v', `${project.directory}/RCS/b,v`);
    return project;
  }

  test('a linked history is followed, and its semaphore is looked for beside it', async () => {
    const project = withLinkedHistory().write({ '../store/,b,': '' });
    await expect(project.save()).rejects.toThrow('nothing was saved');
    expect((await project.write({ '../store/,b,': removed }).save()).files[1]).toMatchObject({ rcsFile: 'RCS/b,v' });
    expect(project.read('../store/b,v')).toContain('b2');
  });

  test('with replaceSymlink the link is replaced, and its target is left alone', async () => {
    const project = withLinkedHistory().write({ '../store/,b,': '' });
    await project.save({ replaceSymlink: true });
    expect(project.read('RCS/b,v')).toContain('b2');
    expect(project.read('../store/b,v')).not.toContain('b2');
  });

  test('breaking a hard link gets one warning', async () => {
    const project = edited(undefined, { onDisk: true });
    project.fs.link('RCS/a,v', '../copy');
    await project.save();
    expect(project.takeMessages()).toEqual([expect.stringMatching(/RCS\/a,v: .*hard link/)]);
  });

  test('a directory that may not be written stops the save before anything is stored', async () => {
    const project = edited((p) => p.commit('2020-01-01', 'Start', { 'z/c': '' }), { onDisk: true }).write({
      'z/c': '2',
    });
    function requireWritable(name) {
      if (name === 'z/RCS') throw Object.assign(new Error('refused'), { code: 'EACCES' });
    }
    await expect(project.save({ fs: { ...project.fs, requireWritable } })).rejects.toThrow('nothing was saved');
  });
});

test('a lock on a read-only branch of the search path is refused before anything is stored', async () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'Start', { a: '1\n' }).history('a').header.locks.push({ login: 'al', revision: '1.1' }),
  );
  const saving = project.write({ a: '2\n' }).save({ dryRun: true, branchPath: { readOnly: ['1'] } });
  await expect(saving).rejects.toMatchObject({ code: 'read-only-branch' });
});

test('a new file that lacks a required branch stops the save before anything is stored', async () => {
  const project = edited((p) => p.branch('B').commit('2020-02-01', 'Side', { a: 'side\n' })).write({ new: '' });
  const branchPath = { branches: ['B'], required: true };
  await expect(project.save({ paths: ['a', 'new'], branchPath })).rejects.toThrow('nothing was saved');
  expect(project.takeMessages()).toEqual([
    expect.stringContaining('new: cannot be saved on B, since it has no such branch'),
  ]);
  expect((await project.filesAt('B')).a).toBe('side\n');
});

test('a file named .src is no directory of histories', async () => {
  const project = build(() => {}, { onDisk: true }).write({ '.src': 'text\n', g: 'text\n' });
  expect(savedIn(await project.save({ all: true }))).toEqual(['.src 1.1', 'g 1.1']);
});

test('a file that a killed restore may have left half written is saved with a warning', async () => {
  const project = edited().write({ '.commav-unmerged-1abc.a~': 'edits\n' });
  await project.save();
  expect(project.takeMessages()).toEqual([
    expect.stringMatching(/^alert working-file: a: may be half written, .* \.commav-unmerged-1abc\.a~$/),
  ]);
});
