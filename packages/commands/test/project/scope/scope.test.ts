import fs from 'node:fs';
import { blame, listTracked, listTree, listUntracked } from '@commav/commands';
import { describe, expect, test } from 'vitest';
import { build, changeLines, exported, removed } from '../../../../../tools/support/project/index.js';

const namesOf = (files) => files.map(({ workingFile, working }) => workingFile ?? working);

describe('a pattern leaves out the same files in every command', () => {
  test.each([
    ['project/d/key', '..', 'project'],
    ['d/key', '..', 'project'],
    ['d/key', '.', 'd'],
    ['./key', '.', 'd'],
    ['k[[:lower:]]y', '.', '.'],
    ['/top/project/d/key', '.', '.'],
    ['../d/key', 'd', '../d'],
    ['../d/k*', 'd', '.'],
    ['d/./key', '.', 'd'],
    ['d//key', '.', 'd'],
    ['./../d/key', 'd', '.'],
    ['d/../d/key', '.', '.'],
  ])('%s, from %s, under %s', async (pattern, directory, path) => {
    const whole = build((p) => p.commit('2020-01-01', 'Start', { 'd/key': '1\n', 'd/open': '1\n' }));
    const project = whole.write({ 'd/key': 'edit\n', 'd/open': 'edit\n' }).in(directory);
    const options = { paths: [path], exclude: [pattern] };
    const onlyOpen = [expect.stringMatching(/open$/)];
    expect(namesOf((await project.save({ ...options, dryRun: true })).files), 'save').toEqual(onlyOpen);
    expect(namesOf(await project.status(options)), 'status').toEqual(onlyOpen);
    expect(changeLines(project.changes(options)), 'changes').toEqual(onlyOpen);
    expect(Object.keys(await project.filesAt(undefined, options)), 'snapshot').toEqual(onlyOpen);
    expect(namesOf(await project.restore(options)), 'restore').toEqual(onlyOpen);
    expect(whole.read('d/key')).toBe('edit\n');
    expect(project.takeMessages().filter((message) => message.includes('no-match'))).toEqual([]);
  });
});

describe('a file that CVS has removed', () => {
  const project = build(
    (p) =>
      p.commit('2020-01-01', 'Add', { 'd/gone': 'x\n' }).tag('V1').commit('2020-02-01', 'Drop', { 'd/gone': removed }),
    { shape: 'cvs' },
  );

  test('goes by its plain name', async () => {
    expect(await project.filesAt('V1', { paths: ['d/gone'] })).toEqual({ gone: 'x\n' });
    expect(namesOf(await project.status())).toEqual(['d/gone']);
    expect(await blame('d/gone', { ...project.options, at: 'V1' })).toMatchObject({
      workingFile: 'd/gone',
      revision: '1.1',
    });
  });

  test('stays removed if a directory has its name now', async () => {
    const replaced = build(
      (p) => p.commit('2020-01-01', 'Add', { x: '' }).commit('2020-02-01', 'Drop', { x: removed }),
      { shape: 'cvs' },
    );
    expect(await replaced.write({ 'x/y': '' }).status()).toMatchObject([{ workingFile: 'x', status: 'removed' }]);
  });

  test('keeps its place in the Attic for the classic commands', () => {
    expect(namesOf(listTree(['.'], { ...project.options, recursive: true }))).toEqual(['d/Attic/gone']);
  });

  test('is not saved into the Attic when it comes back, and the save says so', async () => {
    const back = build(
      (p) => p.commit('2020-01-01', 'Add', { gone: '', a: '' }).commit('2020-02-01', 'Drop', { gone: removed }),
      { shape: 'cvs' },
    );
    expect((await back.write({ gone: 'back\n', a: '' }).save()).files).toEqual([]);
    expect(back.takeMessages()).toEqual([
      expect.stringMatching(/^alert attic: gone: not saved, since its history is Attic\/gone,v/),
      'warning left-out: untracked, and added only with --all: gone',
    ]);
  });
});

test.each(['Attic', '.src'])('%s is an ordinary directory where it holds no histories', async (name) => {
  const project = build(() => {}, { onDisk: true }).write({ [`${name}/box`]: 'old\n', box: 'new\n' });
  await project.save({ all: true });
  expect(await project.filesAt()).toEqual({ [`${name}/box`]: 'old\n', box: 'new\n' });
  expect(await project.filesAt(undefined, { paths: [name] })).toEqual({ box: 'old\n' });
  project.write({ [`${name}/box`]: removed, [`${name}/more`]: '' });
  expect(namesOf((await project.save({ all: true })).files)).toEqual([`${name}/more`]);
  await project.restore();
  expect(project.read(`${name}/box`)).toBe('old\n');
});

test('the histories in .src belong to the files beside it', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { howto: 'one\n' }));
  project.write({
    '.src/howto,v': project.read('RCS/howto,v'),
    '.src/type': 'rcs\n',
    'RCS/howto,v': removed,
    howto: 'two\n',
  });
  expect(namesOf(listTracked(['.'], project.options))).toEqual(['howto']);
  expect(listUntracked(['.'], { ...project.options, recursive: true })).toEqual([]);
  expect(await project.save({ paths: ['howto'] })).toMatchObject({
    files: [{ rcsFile: '.src/howto,v', revision: '1.2' }],
  });
  expect(exported(project).refs.master.files).toEqual({ howto: 'two\n' });
  expect(await project.filesAt(undefined, { paths: ['.src'] })).toEqual({ howto: 'two\n' });
  expect((await blame('howto', project.options)).revision).toBe('1.2');
  expect(project.takeMessages()).toEqual([]);
});

describe('in a CVS working copy', () => {
  const project = build(() => {}).write({ 'm/CVS/Root': '/cvs\n', 'm/CVS/Repository': 'm\n', 'm/f': '' });
  const explanation = {
    code: 'not-found',
    repository: '/cvs/m',
    message: expect.stringContaining('a CVS working copy'),
  };

  test.each([['m'], ['m/f'], ['.']])('every command explains %s', async (path) => {
    const options = { paths: [path], onEvent: undefined };
    for (const name of ['status', 'restore', 'changes', 'timeline', 'tags', 'readTimeline']) {
      await expect((async () => project[name](options))(), name).rejects.toMatchObject(explanation);
    }
  });

  test('so do blame and save, but a save can start a history there', async () => {
    await expect(blame('m/f', project.options)).rejects.toMatchObject(explanation);
    await expect(project.save({ paths: ['m'] })).rejects.toMatchObject(explanation);
    expect(namesOf((await project.save({ paths: ['m'], all: true, dryRun: true })).files)).toEqual(['m/f']);
    expect(project.takeMessages()).toContainEqual(expect.stringMatching(/^alert left-out: m: is a CVS working copy/));
  });
});

test('a list that is not recursive names the directories with histories that it leaves out', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '', 'deep/er/b': '', 'named/c': '', 'no/d': '' }));
  project.write({ 'plain/x': '' });
  expect(namesOf(listTracked(['.', 'named'], { ...project.options, exclude: ['no'] }))).toEqual(['a', 'named/c']);
  expect(project.takeMessages()).toEqual([
    'warning left-out: left out the histories in deep; --recursive includes subdirectories',
  ]);
});

describe('paths resolve as the kernel resolves them', () => {
  function linked() {
    const project = build((p) => p.commit('2020-01-01', 'Start', { 'm/f': '$CVSHeader$\n', 'n/g': '' }), {
      shape: 'cvs',
      onDisk: true,
    });
    const outside = build(() => {}, { onDisk: true });
    fs.symlinkSync(`${project.directory}/n`, `${outside.directory}/link`);
    return [project, outside];
  }

  test('behind a link, .. is the parent of its target', async () => {
    const [project, outside] = linked();
    const direct = await project.filesAt(undefined, { paths: ['m'] });
    expect(direct.f).toContain('$CVSHeader: project/m/f,v 1.1');
    expect(await outside.filesAt(undefined, { paths: ['link/../m'] })).toEqual(direct);
    expect(await outside.in('link').filesAt(undefined, { paths: ['../m'] })).toEqual(direct);
  });

  test('a link into a repository leads into the repository', () => {
    expect(linked()[1].outline({ paths: ['link'] }).files).toMatchObject([{ path: 'g', keywordPath: 'project/n/g,v' }]);
  });

  test('an absolute pattern finds its file by any way', () => {
    const [project, outside] = linked();
    const exclude = [`${outside.directory}/link/g`];
    expect(project.readTimeline({ exclude }).files).toMatchObject([{ path: 'm/f' }]);
    expect(() => outside.in('link').tags({ exclude })).toThrow('no RCS files found, apart from what is excluded');
  });

  test('the current directory is the same under its linked name', () => {
    const inside = linked()[1].in('link');
    expect(inside.readTimeline({ paths: [inside.directory, '../m'] }).files).toMatchObject([
      { path: 'm/f' },
      { path: 'n/g' },
    ]);
  });
});

describe('a working file beside its history in an Attic', () => {
  const checkedOut = () => {
    const project = build((p) => p.commit('2020-01-01', 'Start', { x: '1\n' }));
    return project.write({ 'Attic/x,v': project.read('RCS/x,v'), 'Attic/x': 'edit\n' });
  };

  test('is saved, unless the Attic is excluded', async () => {
    expect(namesOf((await checkedOut().save()).files)).toEqual(['Attic/x']);
    expect((await checkedOut().save({ exclude: ['Attic'] })).files).toEqual([]);
  });

  test('is named by a command that passes it over for another of its name', () => {
    const project = checkedOut();
    project.changes();
    expect(project.takeMessages()).toEqual([
      'warning ambiguous-name: Attic/x,v: passed over, since x has its history in RCS/x,v',
    ]);
  });
});

test('it names at most five, and tells links and directories that it cannot search apart', () => {
  const files = Object.fromEntries([...'abcdefg'].map((name) => [`${name}/f`, '']));
  const project = build((p) => p.commit('2020-01-01', 'Start', files), { onDisk: true });
  project.write(Object.fromEntries(Array.from({ length: 2010 }, (_, count) => [`large/${count}`, ''])));
  fs.symlinkSync('a', `${project.directory}/link`);
  listTracked(['.'], project.options);
  expect(project.takeMessages()).toEqual([
    'warning left-out: left out the histories in a, b, c, d, e and 2 more; --recursive includes subdirectories',
    'warning left-out: did not look for histories in all of large; --recursive includes subdirectories',
    'warning left-out: left out the histories in link; a link to a directory is followed only if it is named',
  ]);
});

test('a CVS working copy among other paths is not passed over in silence', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { 'd/a': '' })).write({ 'm/CVS/Root': '/cvs\n' });
  project.tags({ paths: ['d', 'm'] });
  await project.status({ paths: ['d', 'm'] });
  const explanation = expect.stringMatching(/^alert left-out: m: is a CVS working copy/);
  expect(project.takeMessages()).toEqual([explanation, explanation]);
});

test('a pattern leaves out a file whose directory is named through a link', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { 'd/key': '', 'd/open': '' }), { onDisk: true });
  fs.symlinkSync('d', `${project.directory}/link`);
  expect(await project.filesAt(undefined, { paths: ['link'], exclude: ['d/key'] })).toEqual({ open: '' });
});

test('of two histories for one file, every command takes the one that co uses, and names the other', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Used', { a: 'used\n' }));
  project.write({ 'a,v': build((p) => p.commit('2020-02-01', 'Hidden', { a: 'hidden\n' })).read('RCS/a,v') });
  expect(project.timeline()).toMatchObject([{ message: 'Used' }]);
  expect(project.grep('hidden')).toEqual([]);
  expect(await project.filesAt()).toEqual({ a: 'used\n' });
  expect(project.takeMessages()).toEqual(
    Array(3).fill('warning ambiguous-name: ./a,v: passed over, since a has its history in RCS/a,v'),
  );
});

test('a file that has been checked in inside an Attic is not at the tip, and that is said', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { y: '', z: '' }));
  project.write({ 'Attic/z,v': project.read('RCS/z,v'), 'Attic/z': '', 'RCS/z,v': removed, z: removed });
  expect(await project.filesAt()).toEqual({ y: '' });
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^warning attic: Attic\/z,v: in the Attic without/)]);
});
