import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { trackedFiles } from '../../../src/working-copy/search/tracked.js';
import { failingAt, workingCopyOf } from '../scenes.js';

const withFiles = (files, options = undefined) => build((p) => p.commit('2020-01-01', 'Start', files), options);
const search = (project, how = {}, paths = ['.'], options = {}) =>
  trackedFiles(workingCopyOf(project, options, paths).scope, how);
const link = (project, target, name) => fs.symlinkSync(target, `${project.directory}/${name}`);

describe('a search that is not recursive', () => {
  const nested = () => withFiles({ a: '', 'd/b': '', 'e/c': '' }).write({ 'plain/x': '' });
  const leftOut = (names) =>
    `warning left-out: left out the histories in ${names}; --recursive includes subdirectories`;

  test.each([
    ['names the subdirectories with histories', {}, ['.'], [leftOut('d, e')]],
    ['but not one that is named too', {}, ['.', 'd'], [leftOut('e')]],
    ['nor one whose files are all named', {}, ['.', 'd/b'], [leftOut('e')]],
    ['and none for a save', { forSave: true }, ['.'], []],
  ])('%s', (_, how, paths, messages) => {
    const project = nested();
    search(project, how, paths);
    expect(project.takeMessages()).toEqual(messages);
  });
});

test('a link to a directory with histories is not followed, which is said', () => {
  const project = withFiles({ 'd/b': '' }, { onDisk: true });
  link(project.write({ '../outside/RCS/c,v': project.read('d/RCS/b,v') }), '../outside', 'l');
  expect(search(project, { recursive: true })).toMatchObject([{ working: 'd/b' }]);
  expect(project.takeMessages()).toEqual([
    'warning left-out: left out the histories in l; a link to a directory is followed only if it is named',
  ]);
});

test.each([
  ['is an error if it has no history', 'new', {}, 1],
  ['is none for a caller that finds untracked files too', 'new', { findsUntracked: true }, 0],
  ['is none for a save', 'new', { forSave: true }, 0],
  ['is an error even for a save if it does not exist', 'absent', { forSave: true }, 1],
])('a named file %s', (_, name, how, count) => {
  const project = withFiles({ a: '' }).write({ new: '' });
  search(project, how, [name]);
  expect(project.takeMessages()).toEqual(Array(count).fill(expect.stringMatching(/^error not-found: /)));
});

test('a named file whose history cannot be looked for does not pass for an untracked one', () => {
  const project = withFiles({ a: '' });
  search(project, { forSave: true }, ['a'], { fs: failingAt(project, 'status', /a,v$/, 'EACCES') });
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^error .*Permission denied/)]);
});

test.each([
  ['is only a warning for a save if it is ignored', 'd/\n', true, /^warning left-out: d: Permission denied/],
  ['is an error if it is not ignored', '', true, /^error .*d: Permission denied/],
  ['is an error for other commands', 'd/\n', false, /^error .*d: Permission denied/],
])('a closed directory %s', (_, ignored, forSave, message) => {
  const project = withFiles({ a: '', 'd/b': '' }).write({ '.rcsignore': ignored });
  search(project, { recursive: true, forSave }, ['.'], { fs: failingAt(project, 'list', /^d\/?$/, 'EACCES') });
  expect(project.takeMessages()).toEqual([expect.stringMatching(message)]);
});

test('a file counts as plain only if neither it nor its history is a link', () => {
  const project = withFiles({ a: '', b: '', c: '' }, { onDisk: true });
  project.write({ b: removed, 'RCS/c,v': removed, '../c,v': project.read('RCS/c,v') });
  link(project, 'a', 'b');
  link(project, '../../c,v', 'RCS/c,v');
  const files = trackedFiles(workingCopyOf(project, { fs: undefined }, [project.directory]).scope, {});
  expect(files.map(({ isPlain }) => isPlain)).toEqual([true, false, false]);
});
