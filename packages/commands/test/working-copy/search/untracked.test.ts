import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { listUntracked } from '../../../src/index.js';

function withFiles(names, options) {
  const project = build((p) => p.commit('2020-01-01', 'Start', { tracked: '' }), options);
  return project.write(Object.fromEntries(names.map((name) => [name, ''])));
}

const untracked = (project, paths = ['.'], options = {}) =>
  listUntracked(paths, { ...project.options, recursive: true, ...options });

test('files without a history are listed in name order, and subdirectories only on request', () => {
  const project = withFiles(['new', '.hidden', 'd/deep']);
  expect(untracked(project)).toEqual(['.hidden', 'd/deep', 'new']);
  expect(untracked(project, ['.'], { recursive: false })).toEqual(['.hidden', 'new']);
});

test('histories and whatever lies in RCS are not listed', () => {
  const project = withFiles(['beside,v', 'RCS/README', ',tracked,']);
  expect(untracked(project)).toEqual([]);
  expect(untracked(project, ['.'], { suffixes: [',v'] })).toEqual([]);
});

const BACKUPS = [
  'a~',
  '#ab#',
  '.#a',
  '.ab.swo',
  'a.swp',
  'a.bak',
  'a.kate-swp',
  'a.save',
  'a.save.12',
  '.~lock.ab#',
  '~$a',
];

test.each(BACKUPS)('the backup %s is passed over with a warning, unless it is named', async (name) => {
  const project = withFiles([name]);
  expect(untracked(project)).toEqual([]);
  expect(untracked(project, [name])).toEqual([name]);
  await project.save({ all: true });
  expect(project.takeMessages()).toEqual([`warning left-out: ${name}: not added, since it is a backup`]);
});

test('names that are only like those of backups or other systems are listed', () => {
  const names = [
    'a~b',
    '#a',
    'a#b#',
    '#a#b',
    'a.#b',
    'a.b.swo',
    '.a.swo.c',
    'a.bak.c',
    'a.saved',
    '.~lock.a#b',
    'a.~lock.b#',
  ];
  names.push('a~$b', ',a', 'a,b,', ',a,b', '.gitignore', 'a.git', 'd/RCS.txt', 'Attic');
  expect(untracked(withFiles(names))).toEqual(names.sort());
});

test.each(['.git', '.hg', '.svn', 'CVS', '_darcs'])('%s is passed over with one warning', async (name) => {
  const project = withFiles([`${name}/one`, `${name}/two`]);
  await project.save({ all: true });
  expect(project.takeMessages()).toEqual([
    `warning left-out: ${name}: not added, since it is another version control system's`,
  ]);
  expect(untracked(project)).toEqual([]);
});

test('a named path is untracked only if it is a file without a history', () => {
  expect(untracked(withFiles(['new']), ['tracked', 'missing', 'new'])).toEqual(['new']);
});

test('links and special files are passed over with a warning', async () => {
  const project = withFiles([], { onDisk: true });
  fs.symlinkSync('tracked', `${project.directory}/link`);
  execFileSync('mkfifo', [`${project.directory}/pipe`]);
  expect(untracked(project)).toEqual([]);
  await project.save({ all: true });
  expect(project.takeMessages()).toEqual([
    'warning left-out: link: not added, since it is a link',
    'warning left-out: pipe: not added, since it is a special file',
  ]);
});

test('a directory that cannot be read is reported, and the search goes on', () => {
  const project = withFiles(['closed/a', 'open/b']);
  function list(name) {
    if (name === 'closed') throw Object.assign(new Error('refused'), { code: 'EACCES' });
    return project.fs.list(name);
  }
  expect(untracked(project, ['.'], { fs: { ...project.fs, list } })).toEqual(['open/b']);
  expect(project.takeMessages()).toEqual(['error file-system: closed: Permission denied']);
});

test('a file whose history cannot be looked for is reported, and not taken for untracked', () => {
  const project = withFiles(['d/a', 'd/RCS']);
  expect(untracked(project)).toEqual([]);
  expect(project.takeMessages()).toContain('error file-system: d/RCS/a,v: Not a directory');
});
