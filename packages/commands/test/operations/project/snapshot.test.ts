import { describe, expect, test } from 'vitest';
import { build, removed, utc } from '../../../../../tools/support/project/index.js';
import { snapshot } from '../../../src/index.js';

function history(p) {
  p.commit('2020-01-01', 'Start', { a: 'one\n', 'd/gone': 'x\n', 'd/run': 'run\n' }).tag('V1');
  p.commit('2020-02-01', 'Change', { a: 'two\n', 'd/gone': removed });
  p.history('d/run').mode = 0o555;
}

const write = (project, output, options) => snapshot(['.'], output, { ...project.options, ...options });
const OUTPUTS = ['../out', '../out.tar.gz', '../out.zip'];

test('a snapshot holds the live files, each with the date of its revision, and changes nothing in the project', async () => {
  const project = build(history);
  const before = project.filesIn();
  expect(await write(project, '../out')).toEqual({ files: 2, isPrivate: false });
  expect(project.filesIn('../out')).toEqual({ a: 'two\n', 'd/run': 'run\n' });
  expect(project.fs.status('../out/a').modified).toBe(BigInt(utc('2020-02-01')) * 1_000_000n);
  expect(project.filesIn()).toEqual(before);
  expect(project.takeMessages()).toEqual([]);
});

test.each([
  ['out.zip', 'PK'],
  ['OUT.ZIP', 'PK'],
  ['out.tar.gz', '\x1f\udc8b'],
  ['out.TGZ', '\x1f\udc8b'],
])('%s is an archive', async (name, start) => {
  const project = build(history);
  await write(project, `../${name}`);
  expect(project.read(`../${name}`).slice(0, 2)).toBe(start);
});

test.each(['out.zip/', 'out.zip.d', 'out.tgz.d', 'out.7z.d', 'guitar'])('%s is a directory', async (name) => {
  const project = build(history);
  await write(project, `../${name}`);
  expect(project.read(`../${name}/a`)).toBe('two\n');
});

test.each(['out.tar', 'out.tar.xz', 'out.7z', 'out.txz', 'out.tbz', 'out.tbz2'])('%s is refused', async (name) => {
  await expect(write(build(history), name)).rejects.toMatchObject({
    code: 'bad-request',
    message: `${name}: the kinds of archive are .tar.gz and .zip; for a directory, end the name in /`,
  });
});

test('values of the wrong type are refused', async () => {
  await expect(write(build(history), 'out', { at: 1 })).rejects.toThrow('the option at must be a string');
  await expect(write(build(history), undefined)).rejects.toThrow('the output must be a string');
});

test('a point without files gets a warning', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '' }).commit('2020-02-01', 'End', { a: removed }));
  expect(await write(project, '../out', { at: '2019' })).toMatchObject({ files: 0 });
  await write(project, '../out');
  expect(project.takeMessages()).toEqual([
    'warning no-match: the project has no files at 2019',
    'warning no-match: the project has no files at its tip',
  ]);
});

test('an invalid keyword mode in a history is damage, unless another is given', async () => {
  const project = build(history).replace('RCS/a,v', 'locks;', 'locks;\nexpand @bad@;');
  expect(await project.filesAt(undefined, { keywordMode: 'o' })).toHaveProperty('a');
  expect(await project.filesAt('2019')).toEqual({});
  expect(project.takeMessages()).toContainEqual(expect.stringMatching(/^error damaged: .*invalid expand mode: bad/));
});

describe('a name that cannot be written is left out, with an error', () => {
  test.each(['.', '..'])('%s', async (name) => {
    const project = build(history);
    project.write({ [`d/e/RCS/${name},v`]: project.read('RCS/a,v'), 'd/RCS/...,v': project.read('RCS/a,v') });
    expect(Object.keys(await project.filesAt())).toEqual(['a', 'd/...', 'd/run']);
    expect(project.takeMessages()).toEqual([
      `error bad-name: d/e/RCS/${name},v: left out: no file can be named "${name}"`,
    ]);
  });

  test('one below a file at the top', async () => {
    const project = build((p) => p.commit('2020-01-01', 'Start', { x: '', 'x/y': '' }), { shape: 'cvs' });
    expect(await project.filesAt()).toEqual({ x: '' });
    expect(project.takeMessages()).toEqual(['error bad-name: x/y,v: left out: x is a file already']);
  });

  test('one below a file', async () => {
    const project = build((p) => p.commit('2020-01-01', 'Start', { 'd/x': '', 'd/x/y': '' }), { shape: 'cvs' });
    expect(await project.filesAt()).toEqual({ 'd/x': '' });
    expect(project.takeMessages()).toEqual(['error bad-name: d/x/y,v: left out: d/x is a file already']);
  });
});

test('a name that is not UTF-8 is changed only for a zip, with a warning', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { 'caf\udce9': '', plain: '' }));
  expect(Object.keys(await project.filesAt())).toEqual(['caf\udce9', 'plain']);
  await write(project, '../out.zip');
  expect(project.read('../out.zip')).toContain('café');
  expect(project.takeMessages()).toEqual([
    'warning changed-for-output: RCS/caf\udce9,v: stored as café, since its name would not be safe, unique or UTF-8 in a .zip',
  ]);
});

test('a date that a zip cannot hold gets a warning', async () => {
  const project = build((p) => p.commit('1979-01-01', 'Start', { a: '' }));
  await write(project, '../out.zip');
  expect(project.takeMessages()).toEqual([expect.stringContaining('RCS/a,v: stored with another date')]);
});

describe("Git's own files", () => {
  const gitFiles = { '.git/config': '', '.git/hooks/pre-commit': '', 'd/.GIT': '' };
  const withGit = () => build((p) => p.commit('2020-01-01', 'Start', { ...gitFiles, '.gitignore': '' }));
  async function writtenFrom(project, paths) {
    await snapshot(paths, '../out', project.options);
    return [...Object.keys(gitFiles), '.gitignore'].filter((path) => project.fs.status(`../out/${path}`));
  }

  test('are left out, with one warning for each directory', async () => {
    const project = withGit();
    expect(await writtenFrom(project, ['.'])).toEqual(['.gitignore']);
    expect(project.takeMessages()).toEqual([
      expect.stringContaining('left-out: .git: left out, since Git would obey'),
      expect.stringContaining('left-out: d/.GIT: left out'),
    ]);
  });

  test.each([
    ['.git', ['.git/config', '.git/hooks/pre-commit']],
    ['.git/hooks', ['.git/hooks/pre-commit']],
    ['.git/config', ['.git/config']],
    ['.git/RCS/config,v', ['.git/config']],
  ])('are written if %s is named', async (named, written) => {
    expect(await writtenFrom(withGit(), ['.', named])).toEqual([...written, '.gitignore']);
  });
});

describe('on disk', () => {
  const onDisk = (describe = history) => build(describe, { onDisk: true });
  const modesIn = (project, names) => Object.fromEntries(names.map((name) => [name, project.modeOf(`../${name}`)]));
  const DIRECTORY = ['out', 'out/a', 'out/d', 'out/d/run'];

  test('what everyone may read stays readable, and executable if it was', async () => {
    const project = onDisk();
    for (const output of OUTPUTS) expect(await write(project, output), output).toMatchObject({ isPrivate: false });
    expect(modesIn(project, DIRECTORY)).toEqual({ out: '755', 'out/a': '644', 'out/d': '755', 'out/d/run': '755' });
    expect(modesIn(project, ['out.zip', 'out.tar.gz'])).toEqual({ 'out.zip': '644', 'out.tar.gz': '644' });
  });

  test('a private history gives a private file, and makes a whole archive private', async () => {
    const project = onDisk();
    project.fs.setMode('RCS/a,v', 0o440);
    for (const output of OUTPUTS) expect(await write(project, output), output).toMatchObject({ isPrivate: true });
    expect(modesIn(project, DIRECTORY)).toEqual({ out: '755', 'out/a': '600', 'out/d': '755', 'out/d/run': '755' });
    expect(modesIn(project, ['out.zip', 'out.tar.gz'])).toEqual({ 'out.zip': '600', 'out.tar.gz': '600' });
  });

  test('a closed directory makes even the names private', async () => {
    const project = onDisk();
    project.fs.setMode('d', 0o700);
    await write(project, '../out');
    expect(modesIn(project, DIRECTORY)).toEqual({ out: '700', 'out/a': '644', 'out/d': '700', 'out/d/run': '700' });
  });

  test('an empty directory that is closed does not count as protection for what it is to hold', async () => {
    const project = onDisk();
    project.fs.setMode('d', 0o700);
    project.fs.makeDirectory('../out', 0o700);
    expect(await write(project, '../out//')).toMatchObject({ isPrivate: true });
  });

  test('a closed directory does count if the output lies in it too', async () => {
    const project = onDisk().write({ 'inner/keep': '' });
    project.fs.setMode('.', 0o700);
    expect(await write(project, 'inner/out//')).toMatchObject({ isPrivate: false });
    expect(await write(project, 'out')).toMatchObject({ isPrivate: false });
  });

  test.each(OUTPUTS)('a failure leaves nothing of %s behind', async (output) => {
    const project = onDisk().write({ 'RCS/z,v': 'junk' });
    await expect(write(project, output, { onEvent: undefined })).rejects.toMatchObject({ code: 'damaged' });
    expect(project.fs.list('..')).toEqual(['project']);
  });
});

test.each([
  [3, 3],
  [200, 64],
])('an abort during a snapshot of %i files is noticed after %i, and leaves nothing behind', async (count, read) => {
  const files = Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, '']));
  const project = build((p) => p.commit('2020-01-01', 'Start', files), { shape: 'cvs' });
  const controller = new AbortController();
  const onEvent = (event) => project.events.push(event) === 1 && queueMicrotask(() => controller.abort());
  await expect(write(project, '../out', { signal: controller.signal, onEvent })).rejects.toThrow('aborted');
  expect(project.events).toHaveLength(read);
  expect(project.fs.status('../out')).toBeUndefined();
});
