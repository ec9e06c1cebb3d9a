import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../tools/support/project/index.js';
import { cat } from '../../src/index.js';
import { Context } from '../../src/archive/context.js';
import { openArchive } from '../../src/archive/archive.js';
import {
  defaultRevision,
  defaultTip,
  isAbsentAt,
  isOffTrunk,
  latestRevision,
} from '../../src/project/latest-revision.js';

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

describe('in a history with the branch B, and the branch EMPTY without revisions', () => {
  const on = (branch) => ({ currentBranch: () => branch });
  const lockOn = (revision, login = 'al') => ({ locks: [{ login, revision }] });

  function opened(options = {}, header = {}, file = 'f') {
    const project = build((p) => {
      p.commit('2020-01-01', 'Start', { f: '1\n' }).branch('B').commit('2020-03-01', 'Side', { f: 'side\n' });
      p.commit('2020-02-01', 'Two', { f: '2\n' }).branch('EMPTY');
      p.commit('2020-04-01', 'Three', { f: '3\n', gone: '' }).commit('2020-05-01', 'Drop', { gone: removed });
      Object.assign(p.history(file).header, header);
    });
    const context = new Context({ ...project.options, ...options });
    return { project, archive: openArchive({ rcs: `RCS/${file},v`, working: file }, context) };
  }

  test.each([
    ['on the trunk', '1.3', on('trunk'), {}],
    ['on the trunk, with a default branch', '1.1.1.1', on('trunk'), { branch: '1.1.1' }],
    ['on B', '1.1.1.1', on('B'), {}],
    ['on EMPTY', '1.2', on('EMPTY'), {}],
    ['on a branch that the file lacks', undefined, on('OTHER'), {}],
    ['with your lock, before any switch', '1.1', on(undefined), lockOn('1.1')],
    ["with another's lock", '1.3', on(undefined), lockOn('1.1', 'bo')],
    ['with your lock, after a switch', '1.3', on('trunk'), lockOn('1.1')],
    ['on B, under a search path', '1.3', { ...on('B'), branchPath: { branches: ['1'] } }, {}],
    ['for a save that will start EMPTY', '1.2', { ...on(undefined), branchPath: { branches: ['EMPTY', 'B'] } }, {}],
    ['for a classic command, which passes over EMPTY', '1.1.1.1', { branchPath: { branches: ['EMPTY', 'B'] } }, {}],
    ['for a save on B, before EMPTY', '1.1.1.1', { ...on(undefined), branchPath: { branches: ['B', 'EMPTY'] } }, {}],
    ['if the search path finds nothing', '1.3', { ...on(undefined), branchPath: { branches: ['OTHER'] } }, {}],
  ])('the latest revision %s is %s', (_, expected, options, header) => {
    expect(latestRevision(opened(options, header).archive)?.number).toBe(expected);
  });

  test.each([
    ['by default', false, {}],
    ['on the trunk', false, on('trunk')],
    ['on B', true, on('B')],
    ['if the search path finds B', true, { branchPath: { branches: ['B'] } }],
    ['if the search path finds the trunk', false, { ...on('B'), branchPath: { branches: ['EMPTY', '1'] } }],
  ])('whether HEAD is off the trunk %s: %s', (_, expected, options) => {
    const { archive } = opened(options);
    defaultTip(archive);
    expect(isOffTrunk(archive)).toBe(expected);
  });

  test.each([
    ['a file with a text', false, 'f', {}],
    ['a removed file', true, 'gone', {}],
    ['a file that is not on the current branch', true, 'f', on('OTHER')],
    ['a history without revisions', false, 'new', on('B')],
  ])('whether %s counts as absent: %s', (_, expected, file, options) => {
    const { archive } = opened(options, {}, file);
    expect(isAbsentAt(archive, latestRevision(archive))).toBe(expected);
  });

  test('a default branch without revisions gives way to the trunk, with one warning', () => {
    const { project, archive } = opened({}, { branch: '1.2.1' });
    defaultRevision(archive);
    expect(defaultRevision(archive).number).toBe('1.3');
    expect(project.takeMessages()).toEqual([
      'warning bad-symbol: RCS/f,v: the default branch 1.2.1 has no revision; the trunk is used',
    ]);
  });

  test('a history without revisions has no tip on the trunk, and its default branch is not looked for', () => {
    const { project, archive } = opened(on('trunk'), { branch: '1.1.1' }, 'new');
    expect(defaultTip(archive)).toBeUndefined();
    expect(project.takeMessages()).toEqual([]);
  });

  test('a current branch that starts at a missing revision is an error', () => {
    const { archive } = opened(on('B'), { symbols: [{ name: 'B', number: '1.7.2' }] });
    expect(() => defaultTip(archive)).toThrow(
      expect.objectContaining({ code: 'no-such-revision', reason: 'symbol B names 1.7.2, which does not exist' }),
    );
  });
});
