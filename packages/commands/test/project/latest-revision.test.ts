import { describe, expect, test } from 'vitest';
import { build } from '../../../../tools/support/project/index.js';
import { cat } from '../../src/index.js';

function twoRevisions(first = 'one\n', header = {}) {
  return build((p) => {
    p.commit('2020-01-01', 'Start', { f: first }).commit('2020-02-01', 'Change', { f: 'two\n' });
    Object.assign(p.history('f').header, header);
  });
}

test('keywords that were not expanded for this history name no revision', async () => {
  const project = twoRevisions('one\n', { strict: true, expand: 'o' }).write({ f: '$Revision: 1.1 $\n' });
  expect(await project.status()).toMatchObject([{ revision: '1.2' }]);
});

describe.each([
  ['a lock on an older revision', { locks: [{ login: 'al', revision: '1.1' }] }, {}, '1.1', 'one\n'],
  ['a lock on a branch', { locks: [{ login: 'al', revision: '1.1.1.1' }] }, {}, '1.1.1.1', 'side\n'],
  ['the default branch', { branch: '1.1.1' }, {}, '1.1.1.1', 'side\n'],
  ['the search path', {}, { branchPath: { branches: ['B'] } }, '1.1.1.1', 'side\n'],
  [
    'the search path before the default branch',
    { branch: '1.1.1' },
    { branchPath: { readOnly: ['1'] } },
    '1.2',
    'two\n',
  ],
  [
    'a lock before the search path',
    { locks: [{ login: 'al', revision: '1.2' }] },
    { branchPath: { branches: ['B'] } },
    '1.2',
    'two\n',
  ],
])('%s gives the base', (_, header, options, revision, text) => {
  test('for status, changes, save and restore', async () => {
    const project = build((p) => {
      p.commit('2020-01-01', 'Start', { a: 'one\n' }).branch('B').commit('2020-03-01', 'Side', { a: 'side\n' });
      Object.assign(p.commit('2020-02-01', 'Go on', { a: 'two\n' }).history('a').header, header);
    }).write({ a: 'edit\n' });
    expect(project.changes(options), 'changes').toMatchObject([{ from: revision }]);
    expect(await project.restore(options), 'restore').toMatchObject([{ revision }]);
    expect(project.read('a')).toBe(text);
    expect(await project.status(options), 'status').toMatchObject([{ status: 'unchanged', revision }]);
    expect(project.changes(options), 'changes after restore').toEqual([]);
    expect((await project.save(options)).files, 'save').toEqual([]);
  });
});

test('of several locks, the one that is used is named', () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: 'one\n' }).commit('2020-02-01', 'Go on', { a: 'two\n' });
    p.history('a').header.locks = ['1.1', '1.2'].map((revision) => ({ login: 'al', revision }));
  });
  expect(project.write({ a: 'one\n' }).changes()).toEqual([]);
  expect(project.takeMessages()).toEqual(['warning working-file: RCS/a,v: of your 2 locks, that on 1.1 is used']);
});

test('an older revision that was checked out with values alone holds no unsaved edits', async () => {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { a: '$Revision$\n' }).commit('2020-02-01', 'Go on', { a: '$Revision$ two\n' });
    p.history('a').header.expand = 'v';
  });
  expect(await project.write({ a: '1.1\n' }).restore()).toMatchObject([{ outcome: 'restored', backup: undefined }]);
});

test.each([
  ['its default branch', { branch: '1' }, {}, 'f: stands on revision 1.1, which is not the last'],
  ['the search path', {}, { branchPath: { branches: ['1.1'] } }, 'f: cannot be saved on 1.1, since that is a revision'],
])('a save does not start a branch unasked where %s names an older revision', async (_, header, options, message) => {
  const project = build((p) => {
    p.commit('2020-01-01', 'One', { f: '1\n' }).commit('2020-02-01', 'Two', { f: '2\n' });
    Object.assign(p.history('f').header, header);
  }).replace('RCS/f,v', /\b1\.2\b/g, '2.1');
  await expect(project.write({ f: 'edit\n' }).save(options)).rejects.toThrow('nothing was saved');
  expect(project.takeMessages()).toEqual([expect.stringContaining(message)]);
});

describe('on a branch', () => {
  const ON_B = { '.rcsstate': '{"version":1,"branch":"B","directories":[]}' };

  test('a file whose symbol names no revision is an error', async () => {
    const project = build((p) => p.commit('2020-01-01', 'Start', { f: '' }).branch('B')).write(ON_B);
    project.replace('RCS/f,v', /B:1\.1/, 'B:1.7');
    expect(() => cat('f', project.options)).toThrow(/symbol B names 1\.7\.\d, which does not exist/);
  });

  test('a file is in the project although its history is in an Attic', async () => {
    const project = build(
      (p) => p.commit('2020-01-01', 'Start', { f: '' }).branch('B').commit('2020-02-01', 'Add', { g: 'side\n' }),
      { shape: 'cvs' },
    );
    expect(await project.write(ON_B).filesAt()).toEqual({ f: '', g: 'side\n' });
  });
});
