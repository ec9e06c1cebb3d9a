import { expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { findRcsFiles, listUntracked } from '../../../src/index.js';

const project = build((p) => p.commit('2020-01-01', 'Start', { a: '', 'd/b': '', 'vendor/c': '' }));
const found = (paths, options) => findRcsFiles(paths, { ...project.options, ...options }).map(({ working }) => working);

test('each RCS file comes with the working file that belongs beside it', () => {
  expect(findRcsFiles(['.'], project.options)).toEqual([{ rcs: 'RCS/a,v', working: 'a' }]);
});

test('subdirectories are searched on request, except those that are skipped', () => {
  expect(found(['.'], { recursive: true })).toEqual(['a', 'd/b', 'vendor/c']);
  expect(found(['.'], { recursive: true, skipFolders: ['vendor'] })).toEqual(['a', 'd/b']);
});

test('a path that does not exist is reported, and the others are still searched', () => {
  expect(found(['nowhere', 'd'])).toEqual(['d/b']);
  expect(project.takeMessages()).toEqual(['error not-found: nowhere: No such file or directory']);
});

test('values of the wrong type are refused', () => {
  expect(() => found(['.'], { recursive: 1 })).toThrow('the option recursive must be');
  expect(() => listUntracked('.', project.options)).toThrow('the paths must be a list');
});
