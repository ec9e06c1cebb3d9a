import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../tools/support/project/index.js';
import { administer, checkIn, projectStatus, save, statusSummary, update } from '../../src/index.js';
import { trackedFiles } from '../../src/working-copy/search/tracked.js';
import { entriesOf, saveAs, settle, summaryOf, withOldFiles, workingCopyOf } from './scenes.js';

/** `a` and `b` have their histories in `RCS`, and `d/c` has its own beside it. All are recorded as unchanged. */
async function unchanged() {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '$Revision$\none\n', b: 'one\n' }), {
    onDisk: true,
  });
  await checkIn('d/c', { ...project.write({ 'd/c': 'one\n' }).options, keep: 'unlocked' });
  await settle();
  await project.save();
  expect(Object.values(entriesOf(project)).map((entry) => typeof entry.unchanged)).toEqual(Array(3).fill('number'));
  return project;
}

const run = (script) => (project) => execFileSync('sh', ['-ec', script], { cwd: project.directory });
const admin = (change, user) => (project) => administer('a', [change], { ...project.options, user });
const checkInText = (content) => (project) =>
  checkIn('a', { ...project.options, user: 'bo', content, takeLock: true, message: 'Go on' });

/** The working files and histories that some work has read. */
async function filesRead(project, work) {
  const names = new Set();
  const noting =
    (method) =>
    (name, ...rest) => (names.add(name.replace(/^\.\//, '')), project.fs[method](name, ...rest));
  await work({ ...project.options, fs: { ...project.fs, read: noting('read'), open: noting('open') } });
  return [...names].filter((name) => /(?:^|\/)[abc](?:,v)?$/.test(name)).sort();
}

const COMMANDS = {
  save: (options) => save(['.'], { ...options, dryRun: true }),
  'save --all --delete': (options) => save(['.'], { ...options, dryRun: true, all: true, delete: true }),
  'save of named files': (options) => save(['a', 'b'], { ...options, dryRun: true }),
  'save --exclude': (options) => save(['.'], { ...options, dryRun: true, exclude: ['c'] }),
  'status --summary': (options) => statusSummary([], options),
  'status --recursive': (options) => projectStatus(['.'], { ...options, recursive: true, untracked: true }),
};

test.each(Object.keys(COMMANDS))('%s reads only the file that has changed', async (name) => {
  const project = await unchanged();
  expect(await filesRead(project, COMMANDS[name])).toEqual([]);
  expect(await filesRead(project.write({ b: 'two\n' }), COMMANDS[name])).toEqual(['RCS/b,v', 'b']);
});

test('a file that a save has stored is not read again', async () => {
  const project = (await unchanged()).write({ b: 'two\n' });
  await settle();
  await project.save();
  expect(await filesRead(project, COMMANDS.save)).toEqual([]);
});

test('an edit is seen although it keeps the size, the time and the inode', async () => {
  const project = await unchanged();
  run('cp -p b ../old; echo two >b; touch -r ../old b')(project);
  expect((await summaryOf(project)).tracked).toMatchObject([{ workingFile: 'b', status: 'modified' }]);
  expect((await project.save()).files).toMatchObject([{ workingFile: 'b' }]);
});

test("the quick look on Node's own file system gives the fingerprints of the general one", async () => {
  const project = await unchanged();
  // A command that shows this false revision has not read the history.
  fs.writeFileSync(
    `${project.directory}/.rcsstate`,
    project.read('.rcsstate').replaceAll('"base":"1.1', '"base":"1.7'),
  );
  const { tracked } = await projectStatus([project.directory], { user: 'al', recursive: true });
  expect(tracked.map(({ revision }) => revision)).toEqual(['1.7', '1.7', '1.7']);
});

describe('the next command reads a file again', () => {
  test('whose text is that of an older revision which its user has locked', async () => {
    const project = await unchanged();
    await checkInText('two\n')(project);
    await admin({ type: 'lock', revision: '1.1' }, 'al')(project);
    await settle();
    await project.save();
    expect((await summaryOf(project, ['.'], { user: 'bo' })).tracked).toMatchObject([{ status: 'outdated' }]);
  });

  test('whose history is replaced just after the save has stored it', async () => {
    const project = (await unchanged()).write({ b: 'two\n' });
    await settle();
    const onEvent = ({ type }) => type === 'saved' && project.replace('RCS/b,v', '@two', '@six');
    await project.save({ onEvent });
    expect((await summaryOf(project)).tracked).toMatchObject([{ workingFile: 'b' }]);
  });

  test('whose history has been out of reach, so that its real loss is reported too', async () => {
    const project = await unchanged();
    for (const script of ['mv RCS ../away', 'mv ../away RCS', 'rm -f RCS/a,v']) {
      run(script)(project);
      project.takeMessages();
      await project.save();
    }
    expect(project.takeMessages()[0]).toContain('the history of this file has been deleted or moved');
  });

  test("whose history's mode could not be changed", async () => {
    const project = await unchanged();
    run('chmod +x b')(project);
    await settle();
    const setMode = () => {
      throw Object.assign(new Error('EPERM'), { code: 'EPERM' });
    };
    await project.save({ fs: { ...project.fs, setMode } });
    await project.save();
    expect(project.modeOf('RCS/b,v')).toBe('555');
  });
});

describe('the summary does not show half of a save', () => {
  /** Returns the two histories as a colleague's save has changed them, and puts the old ones back. */
  async function withSavePrepared() {
    const project = await unchanged();
    const names = ['RCS/a,v', 'RCS/b,v'];
    const old = names.map((name) => project.read(name));
    await saveAs('bo', project, { a: 'two\n', b: 'two\n' });
    const next = names.map((name) => project.read(name));
    project.write({ [names[0]]: old[0], [names[1]]: old[1] });
    await settle();
    await project.save();
    return [project, next];
  }

  test('that lands while it looks at the files', async () => {
    const [project, [a, b]] = await withSavePrepared();
    let hasLanded = false;
    function status(name, ...rest) {
      if (name === 'b' && !hasLanded) hasLanded = project.write({ 'RCS/a,v': a, 'RCS/b,v': b });
      return project.fs.status(name, ...rest);
    }
    expect((await summaryOf(project, ['.'], { fs: { ...project.fs, status } })).tracked).toHaveLength(2);
  });

  test('that was killed, even in the working copy that it came from', async () => {
    const [project, [a, b]] = await withSavePrepared();
    await summaryOf(project.write({ a: 'two\n', 'RCS/a,v': a, 'RCS/,b,': b }));
    expect(project.takeMessages()).toEqual([expect.stringMatching(/^error concurrent-change/)]);
  });
});

describe('a file is not recorded as unchanged', () => {
  async function isRecordedIfChangedAt(changed, lockChanged = undefined) {
    const project = build((p) => p.commit('2020-01-01', 'Start', { f: '' }), { onDisk: true });
    const read = (...args) => {
      const { bytes, status } = project.fs.read(...args);
      return { bytes, status: args[0] === 'f' ? { ...status, changed } : status };
    };
    const status = (name, ...rest) => {
      const found = project.fs.status(name, ...rest);
      return found && lockChanged && name === '.rcsstate.lock' ? { ...found, changed: lockChanged } : found;
    };
    await project.save({ fs: { ...project.fs, read, status } });
    return entriesOf(project).f.unchanged !== undefined;
  }
  const PAST = 1_600_000_000_123_456_789n;

  test('if it has changed in the same tick as the record, by the clock of the file system', async () => {
    expect(await isRecordedIfChangedAt(PAST, PAST + 1n)).toBe(true);
    expect(await isRecordedIfChangedAt(PAST, PAST)).toBe(false);
  });

  test('if it has changed after it was looked at', async () => {
    expect(await isRecordedIfChangedAt(PAST * 2n, PAST * 3n)).toBe(false);
  });

  test('if its times are as coarse as on FAT, or if it has no change time', async () => {
    expect(await isRecordedIfChangedAt(1_600_000_000_000_000_000n)).toBe(false);
    expect(await isRecordedIfChangedAt(undefined)).toBe(false);
  });
});

describe('every command gives what it gives when it reads all files', () => {
  async function outcomes(project) {
    const all = {};
    for (const [name, command] of Object.entries(COMMANDS)) {
      project.takeMessages();
      all[name] = [await command(project.options).catch(({ message }) => message), project.takeMessages()];
    }
    return all;
  }

  const CHANGES = {
    nothing: () => {},
    'an edit': run('echo two >>a'),
    'a new file': run('echo >new; echo >d/new'),
    'a deleted file': run('rm a d/c'),
    'a deleted history': run('rm -f RCS/a,v d/c,v'),
    'a swap of two files': run('mv a t; mv b a; mv t b'),
    'a swap of two histories': run('cd RCS; mv a,v t; mv b,v a,v; mv t b,v'),
    'a private file': run('chmod 600 a'),
    'an executable file': run('chmod +x d/c'),
    'a link in the place of a file': run('mv a ../a; ln -s ../a a'),
    'a second history beside a file': run('cp RCS/b,v a,v'),
    'a second history in RCS': run('mkdir d/RCS; cp RCS/a,v d/RCS/c,v'),
    'a second name for a history': run('ln -s a,v RCS/x,v; cp a x'),
    'a second working directory': run('mkdir e; ln -s ../RCS e/RCS; echo other >e/a'),
    'a history in the Attic': run('mkdir d/Attic; cp RCS/a,v d/Attic/c,v'),
    'a stray file among the histories': run('echo >RCS/stray'),
    'a semaphore': run('cp RCS/a,v RCS/,a,'),
    'an ignore file': run('echo a >.rcsignore'),
    'a damaged history': run('chmod u+w RCS/a,v; echo junk >RCS/a,v'),
    'a check-in': checkInText('$Revision$\ntwo\n'),
    'a check-in of the same text': async (project) => (
      await checkInText('two\n')(project),
      checkInText('$Revision$\none\n')(project)
    ),
    'your lock': admin({ type: 'lock' }, 'al'),
    "a colleague's lock": admin({ type: 'lock' }, 'bo'),
    'another state': admin({ type: 'state', state: 'Rel' }, 'al'),
    'a removal': async (project) => (
      await project.write({ a: removed }).save({ delete: true }),
      project.write({ a: 'x' })
    ),
  };

  test.each(Object.keys(CHANGES))('after %s', async (name) => {
    const project = await unchanged();
    await CHANGES[name](project);
    // The second round has the fingerprints of a save that has seen the change.
    for (const isLast of [false, true]) {
      const [fast, record] = [await outcomes(project), project.read('.rcsstate')];
      project.write({ '.rcsstate': record.replace(/,"unchanged":\[.*?\]/g, '') });
      expect(fast).toEqual(await outcomes(project));
      if (isLast) break;
      await settle();
      await project.save().catch(() => {});
    }
  });
});

describe('the search', () => {
  const ALL = ['a', 'b', 'd/c', 'd/e'];

  /** `a` and `b` have their histories in `RCS`, and the files in `d` have theirs beside them. */
  async function searched(changes = {}, options = {}, paths = ['.']) {
    const project = build(() => {}).write({ 'd/c': '', 'd/e': '' });
    await project.save({ all: true });
    await project.write({ a: '', b: '', 'RCS/.keep': '' }).save({ paths: ['a', 'b'] });
    const old = withOldFiles(project.write({ 'RCS/.keep': removed }));
    await project.save({ fs: old });
    const copy = workingCopyOf(project.write(changes), { fs: old, ...options }, paths);
    const found = trackedFiles(copy.scope, { recursive: true, unchanged: copy.unchanged });
    return { names: found.map(({ working }) => working), unchanged: copy.unchanged };
  }

  test.each([
    ['leaves out all files that are unchanged', {}, []],
    ['finds an edited file whose history is in RCS', { b: 'edit\n' }, ['b']],
    ['finds an edited file whose history is beside it', { 'd/e': 'edit\n' }, ['d/e']],
    ['finds a missing file', { a: removed }, ['a']],
    ['leaves out nothing while a writer is at work', { 'RCS/,a,': '' }, ALL],
    ['leaves out nothing if one of them has a second history', { b: 'edit\n', 'a,v': '' }, ALL],
  ])('%s', async (_, changes, expected) => {
    const { names, unchanged } = await searched(changes);
    expect(names).toEqual(expected);
    const others = ALL.filter((name) => !expected.includes(name));
    expect([...unchanged.skippedFiles()].map(({ working }) => working)).toEqual(others);
    expect(ALL.filter((name) => unchanged.isSkipped(name))).toEqual(others);
    expect(unchanged.hasSkippedAny).toBe(others.length > 0);
  });

  test.each([
    ['under a search path', { branchPath: { branches: ['1'] } }],
    ['if another suffix comes first', { suffixes: [',x', ',v'] }],
  ])('leaves out nothing %s', async (_, options) => {
    expect((await searched({}, options)).names).toEqual(ALL);
  });

  test('knows the histories of the files that it has left out', async () => {
    const { unchanged } = await searched();
    expect([...unchanged.skippedFiles()].map(({ rcs }) => rcs)).toEqual(['RCS/a,v', 'RCS/b,v', 'd/c,v', 'd/e,v']);
    expect([...unchanged.onlySkippedHistories]).toEqual(['RCS/']);
  });

  test('notes the directories in which it has left out every file, so that their entries need no look', async () => {
    const { skipped, onlySkippedHistories } = (await searched({ b: 'edit\n' })).unchanged;
    expect(skipped.get('d/').names).toBe('all');
    expect(skipped.get('').names).toEqual(new Set(['a']));
    expect(onlySkippedHistories.size).toBe(0);
  });
});

test('an update reads only the file that has changed', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '', b: '' }));
  const old = withOldFiles(project);
  await project.save({ fs: old });
  const seen = { options: project.options, fs: old };
  project.write({ b: 'edit\n' });
  const work = ({ fs: { read }, ...options }) => update(['.'], { ...options, fs: { ...old, read } });
  expect(await filesRead(seen, work)).toEqual(['RCS/b,v', 'b']);
});
