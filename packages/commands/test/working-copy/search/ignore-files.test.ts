import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { checkProperty } from '../../../../../tools/support/property.js';
import { listUntracked } from '../../../src/index.js';

const withFiles = (files, options) =>
  build((p) => p.commit('2020-01-01', 'Start', { tracked: '' }), options).write(files);
const untracked = (project, paths = ['.'], options = {}) =>
  listUntracked(paths, { ...project.options, recursive: true, ...options }).filter((file) => !/ignore$/.test(file));

const NAMES = ['a.o', 'A.O', 'b', '...', 'x y', '#c', '!d', 'é', 'd/a.o', 'd/b', 'd/e/b', 'd/e/f/a.o', 'e/b', '[d]/b'];
const PATTERNS = [
  ...[
    '*.o',
    '!a.o',
    'b',
    '/b',
    '!b',
    'b/',
    'd',
    'd/',
    '/d/*',
    '!d/',
    'e',
    'e/',
    '!e',
    '!e/',
    'd/**',
    '**/e/b',
    'd/**/a.o',
  ],
  ...['*', '!*/', '# b', '\\#c', '\\!d', 'x y  ', '[a-b]*', '...', '\\[d]', 'b\r', '', 'e/*', '!/e/b', '?.?'],
  ...[
    '**',
    '/**',
    '**/',
    'd/**/',
    '**b',
    '/**b',
    'd/**b',
    '*/b',
    '***/b',
    'd//b',
    '/',
    '!',
    'x\\ y',
    'b\\ ',
    ' b',
    'b\\',
  ],
  ...['[d', '[d]/b', '[!a].O', '[[:upper:]].*', '[[:no:]]', 'd[/]b', './b', 'd/*/b', '!d/**/b'],
];

test('patterns and their nesting are as in Git', async () => {
  const project = withFiles(Object.fromEntries(NAMES.map((name) => [name, ''])), { onDisk: true });
  const git = (...args) => execFileSync('git', args, { cwd: project.directory, encoding: 'utf8' });
  git('init', '-q', '--template=');
  const lists = fc.array(fc.constantFrom(...PATTERNS), { maxLength: 4 }).map((lines) => lines.join('\n'));
  await checkProperty(fc.tuple(lists, lists, lists), 150, ([top, middle, deep]) => {
    project.write({ '.rcsignore': top, 'd/.rcsignore': middle, 'd/e/.rcsignore': deep });
    const inGit = git('ls-files', '-z', '--others', '--exclude-per-directory=.rcsignore').split('\0');
    const expected = inGit.filter((name) => NAMES.includes(name)).sort();
    expect(untracked(project).sort()).toEqual(expected);
    expect(untracked(project.in('d')).sort(), 'from below').toEqual(
      expected.flatMap((name) => (name.startsWith('d/') ? name.slice(2) : [])),
    );
  });
});

test('a pattern with many stars does not hang', () => {
  const deep = `b/${'a/'.repeat(50)}c`;
  expect(untracked(withFiles({ '.rcsignore': `${'**/a/'.repeat(12)}**/b\n`, [deep]: '' }))).toEqual([deep]);
});

test('a faulty pattern matches nothing, as in Git, and gets a warning', () => {
  const project = withFiles({ '.rcsignore': 'a[\n[[:no:]]\nb\n', 'a[': '', b: '' });
  expect(untracked(project)).toEqual(['a[']);
  expect(project.takeMessages()).toEqual([
    'warning no-match: .rcsignore: a[ matches nothing: a [ is not closed, or a \\ ends the pattern',
    'warning no-match: .rcsignore: [[:no:]] matches nothing: there is no character class [:no:]',
  ]);
});

test('a file that is named or tracked is saved although it is ignored', async () => {
  const project = withFiles({ '.rcsignore': '*\n', tracked: 'edit', named: '', other: '', 'other~': '' });
  const { files } = await project.save({ paths: ['.', 'named'], all: true });
  expect(files.map(({ workingFile }) => workingFile)).toEqual(['named', 'tracked']);
  expect(project.takeMessages()).toEqual([]);
});

test('a search that starts in an ignored directory says so', () => {
  const project = withFiles({ '.rcsignore': 'build/\n', 'build/deep/a': '' });
  expect(untracked(project, ['build/deep'])).toEqual([]);
  expect(project.takeMessages()).toEqual([
    'warning left-out: build/deep: is ignored by .rcsignore, so only the files that you name there are added',
  ]);
});

test.each([
  ['a home directory', (project) => vi.stubEnv('HOME', project.directory)],
  ['a directory such as /tmp', (project) => fs.chmodSync(project.directory, 0o1777)],
])('the file of %s counts only from there', (_, prepare) => {
  const project = withFiles({ '.rcsignore': '*.o\n', 'd/a.o': '' }, { onDisk: true });
  prepare(project);
  expect(untracked(project.in('d'))).toEqual(['a.o']);
  expect(untracked(project, ['d'])).toEqual([]);
  expect(untracked(project.in('d'), ['..'])).toEqual([]);
});

test('one that cannot be read stops the save, since it may keep secrets out', async () => {
  const project = withFiles({ secret: '' }, { onDisk: true });
  fs.symlinkSync('absent', `${project.directory}/.rcsignore`);
  await expect(project.save({ all: true })).rejects.toThrow('nothing was saved');
  expect(project.takeMessages()).toContain('error not-found: .rcsignore: No such file or directory');
});

test('a closed directory stops a save only if it is not ignored', async () => {
  const project = withFiles({ '.rcsignore': 'closed\n', 'closed/a': '' });
  function list(name) {
    if (name === 'closed') throw Object.assign(new Error('refused'), { code: 'EACCES' });
    return project.fs.list(name);
  }
  const options = { all: true, dryRun: true, fs: { ...project.fs, list } };
  expect((await project.save(options)).files).toHaveLength(1);
  expect(project.takeMessages()).toEqual(['warning left-out: closed: Permission denied']);
  await expect(project.write({ '.rcsignore': removed }).save(options)).rejects.toThrow('nothing was saved');
});

describe('the lines of an ignore file', () => {
  async function added(ignored, ...names) {
    const project = build(() => {}).write({
      '.rcsignore': ignored,
      ...Object.fromEntries(names.map((name) => [name, ''])),
    });
    const { files } = await project.save({ all: true });
    return [
      ...files.map(({ workingFile }) => workingFile).filter((name) => name !== '.rcsignore'),
      ...project.takeMessages(),
    ];
  }

  test('one that starts with # is a comment, whatever it holds', async () => {
    expect(await added('#a\n#[\nb#\n', '#a', 'b#')).toEqual(['#a']);
  });

  test('stars at the end of a name do not cross directories', async () => {
    expect(await added('x/a**/c\n', 'x/ab/c', 'x/d/c')).toEqual(['x/d/c']);
  });

  test('one that ends in a backslash gets a warning', async () => {
    expect(await added('a\\\n', 'a')).toEqual(['a', expect.stringContaining('matches nothing')]);
  });
});

describe('an .rcsignore as people save it', () => {
  const LINES = '*.key\r\n\r\nbüild/\r\n';
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  function withIgnoreFile(content) {
    const project = withFiles({ 'secret.key': '', 'büild/out': '', kept: '' });
    project.root.set(`${project.directory}/.rcsignore`, content);
    return project;
  }

  test.each([
    ['with CRLF', LINES],
    ['with CR', LINES.replaceAll('\n', '')],
    ['with byte-order marks', '\ufeff*.key\n\ufeffbüild/'],
    ['with a last Ctrl-Z', '*.key\r\nbüild/\x1a'],
    ['in UTF-16LE', utf16(LINES)],
    ['in UTF-16BE', utf16(LINES).swap16()],
  ])('is obeyed %s', (_, content) => {
    expect(untracked(withIgnoreFile(content))).toEqual(['kept']);
  });

  test('gets a warning for a line that is not UTF-8', () => {
    const project = withIgnoreFile(Buffer.from(LINES, 'latin1'));
    expect(untracked(project)).toEqual(['büild/out', 'kept']);
    expect(project.takeMessages()).toEqual([
      'alert encoding: .rcsignore: line 3 is not UTF-8, so it matches only names in its own encoding; save the file as UTF-8',
    ]);
  });

  test.each([
    ['in UTF-16 without a byte-order mark', utf16(LINES).subarray(2), 'holds NUL bytes'],
    ['in UTF-16 and cut short', utf16(LINES).subarray(0, -1), 'starts as UTF-16 but is not valid UTF-16'],
  ])('stops a save %s', async (_, content, cause) => {
    const project = withIgnoreFile(content);
    await expect(project.save({ all: true })).rejects.toThrow('nothing was saved');
    expect(project.takeMessages()).toEqual([`error bad-request: .rcsignore: ${cause}; save it as UTF-8`]);
  });
});
