import { describe, expect, test, vi } from 'vitest';
import { build } from '../../../../tools/support/project/index.js';
import { Context } from '../../src/archive/context.js';
import { Scope } from '../../src/project/scope/scope.js';
import {
  currentBranchIn,
  onCurrentBranch,
  projectTop,
  requireBranchOf,
} from '../../src/working-copy/current-branch.js';

const recordOn = (branch) => JSON.stringify({ version: 1, branch, directories: [] });
const pair = (name) => ({ working: name, rcs: name.replace(/[^/]*$/, 'RCS/$&,v') });

/** Only `b` has the branch B. */
const threeFiles = () =>
  build((p) => p.commit('2020-01-01', 'Start', { a: '', b: '', 'd/e/c': '' }).branch('B', ['b']));

test.each([
  ['is the trunk without a record', {}, 'trunk'],
  ['comes from the nearest record', { '.rcsstate': recordOn('A'), 'd/.rcsstate': recordOn('B') }, 'B'],
  ['comes from further up if that names none', { '.rcsstate': recordOn('A'), 'd/.rcsstate': recordOn() }, 'A'],
  ['or if that is damaged', { '.rcsstate': recordOn('A'), 'd/.rcsstate': '{' }, 'A'],
])('the current branch %s', (_, records, expected) => {
  const { options } = threeFiles().write(records);
  expect(currentBranchIn('d/e', new Context(onCurrentBranch(['.'], options)))).toBe(expected);
});

test.each([
  ['timeline', (project) => project.timeline({ to: 'HEAD' })],
  ['show', (project) => project.show('HEAD')],
  ['grep', (project) => project.grep('x')],
  ['snapshot', (project) => project.filesAt()],
])('%s says once that a damaged record cannot tell it the current branch', async (_, command) => {
  const project = threeFiles().write({ '.rcsstate': '{' });
  await command(project);
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^alert record: .rcsstate: is damaged; without it/)]);
});

test.each([
  ['.', '.', '.'],
  ['d', '.', '..'],
  ['d/e', '.', '../..'],
  ['.', 'd/e', '/top/project'],
])("in %s, the project's top for %s is %s", (here, directory, expected) => {
  expect(projectTop(directory, new Context(threeFiles().in(here).options))).toBe(expected);
});

describe('to check that the current branch exists, a command', () => {
  function historiesRead(branch, files, skipped, options = {}) {
    const project = threeFiles().write({ '.rcsstate': recordOn(branch) });
    const read = vi.fn(project.fs.read);
    const context = new Context(
      onCurrentBranch(['.'], { ...project.options, fs: { ...project.fs, read }, ...options }),
    );
    requireBranchOf(files.map(pair), new Scope(['.'], context), skipped.map(pair));
    return read.mock.calls.map(([path]) => path).filter((path) => path.endsWith(',v'));
  }

  test.each([
    ['reads nothing on the trunk', undefined, ['a'], [], []],
    ['stops at the first of its files that has the branch', 'B', ['a', 'b', 'd/e/c'], [], ['RCS/a,v', 'RCS/b,v']],
    ['tries one of the unchanged files first', 'B', ['a'], ['b'], ['RCS/b,v']],
    ['goes on to its own files if that one lacks it', 'B', ['b'], ['a'], ['RCS/a,v', 'RCS/b,v']],
  ])('%s', (_, branch, files, skipped, expected) => {
    expect(historiesRead(branch, files, skipped)).toEqual(expected);
  });

  test('searches the whole project if none of its files has the branch', () => {
    expect(historiesRead('B', ['d/e/c'], [])).toContain('/top/project/RCS/b,v');
  });

  test('fails if no file has it', () => {
    expect(() => historiesRead('GONE', ['a'], ['b'])).toThrow('GONE');
  });

  test('reads nothing under a search path, which overrides the branch', () => {
    expect(historiesRead('GONE', ['a'], [], { branchPath: { branches: ['B'] } })).toEqual([]);
  });
});
