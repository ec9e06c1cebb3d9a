import { describe, expect, test } from 'vitest';
import { build } from '../../../../tools/support/project/index.js';

function twoRevisions(first = 'one\n', header = {}) {
  return build((p) => {
    p.commit('2020-01-01', 'Start', { f: first }).commit('2020-02-01', 'Change', { f: 'two\n' });
    Object.assign(p.history('f').header, header);
  });
}

async function contentOf(project, text, mode) {
  project.write({ f: text }).fs.setMode('f', mode);
  return (await project.status())[0].content;
}

test.each([
  ['two\n', 0o444, 'current'],
  ['one\n', 0o444, 'outdated'],
  ['new\n', 0o444, 'edited'],
  ['new\n', 0o644, 'edited'],
])('the text %j with mode %i is %s', async (text, mode, content) => {
  expect(await contentOf(twoRevisions(), text, mode)).toBe(content);
});

test('the text of any revision that you have locked is current, and then that of the head is not', async () => {
  const project = twoRevisions('one\n', { locks: [{ login: 'al', revision: '1.1' }] });
  expect(await contentOf(project, 'one\n', 0o444)).toBe('current');
  expect(await contentOf(project, 'two\n', 0o444)).toBe('outdated');
});

test('with several locks, the text of each is current', async () => {
  const locks = ['1.1', '1.2'].map((revision) => ({ login: 'al', revision }));
  for (const text of ['one\n', 'two\n']) {
    expect(await contentOf(twoRevisions('one\n', { locks }), text, 0o444)).toBe('current');
  }
});

test('keywords that were not expanded for this history name no revision', async () => {
  const project = twoRevisions('one\n', { strict: true, expand: 'o' }).write({ f: '$Revision: 1.1 $\n' });
  expect(await project.status()).toMatchObject([{ revision: '1.2' }]);
});

describe('an older revision is recognized', () => {
  test('whatever its keywords name', async () => {
    const project = twoRevisions('$Revision$\n');
    for (const value of ['1.1', '1.2', '9.9', 'junk']) {
      expect(await contentOf(project, `$Revision: ${value} $\n`, 0o444), value).toBe('outdated');
    }
  });

  test('with or without the lines that $Log$ inserts', async () => {
    const project = twoRevisions('# $Log$\n');
    const block = '# Revision 1.1  2020/01/01 00:00:00  al\n# Start\n#\n';
    expect(await contentOf(project, `# $Log: f,v $\n${block}`, 0o444)).toBe('outdated');
    expect(await contentOf(project, '# $Log: f,v $\n', 0o444)).toBe('outdated');
  });
});

describe('the mark that restore leaves on a read-only file', () => {
  // Files that an earlier release has restored bear this mark, so its value must never change.
  const MARK = 972997n;
  function marked(project) {
    project.write({ f: 'one\n' }).fs.setMode('f', 0o444);
    project.fs.setModified('f', 1_700_000_000_000_000_000n + MARK * 1000n);
    return project;
  }

  test('makes an older text count as an edit', async () => {
    expect(await marked(twoRevisions()).status()).toMatchObject([{ content: 'edited' }]);
  });

  test('is void after the next check-in', async () => {
    const project = twoRevisions();
    await project.write({ f: 'three\n' }).save();
    expect(await marked(project).status()).toMatchObject([{ content: 'outdated' }]);
  });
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
