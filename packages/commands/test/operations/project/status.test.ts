import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { status } from '../../../src/index.js';
import { withRevisions } from '../../working-copy/scenes.js';
import { overtaken } from './branches/scenes.js';

const expanded = (revision, text) => `$Revision: ${revision} $\n${text}\n`;

/** The status of a file with the revisions 1.1, 1.2 and 1.1.1.1. Locking is strict unless the header says otherwise. */
async function statusOf(working, header = {}, more = () => {}) {
  const project = build((p) => {
    p.commit('2020-01-01', 'Start', { f: '$Revision$\none\n' })
      .branch('B')
      .commit('2020-03-01', 'Side', { f: '$Revision$\nside\n' });
    p.commit('2020-02-01', 'Change', { f: '$Revision$\ntwo\n' });
    Object.assign(p.history('f').header, { strict: true, ...header });
    more(p.history('f'));
  });
  return (await project.write({ f: working }).status())[0];
}

const locks = (login, ...revisions) => ({ locks: revisions.map((revision) => ({ login, revision })) });

test('a result names both files, the revision and all locks', async () => {
  const held = [
    { login: 'al', revision: '1.2' },
    { login: 'bo', revision: '1.1' },
  ];
  expect(await statusOf(expanded('1.2', 'two'), { locks: held })).toEqual({
    workingFile: 'f',
    rcsFile: 'RCS/f,v',
    status: 'unchanged',
    content: 'current',
    revision: '1.2',
    locker: 'al',
    locks: held.toReversed(),
  });
});

describe('where you could check in, the file is compared with the revision that it would follow', () => {
  test.each([
    ['your locked revision', expanded('1.1', 'one'), locks('al', '1.1'), 'unchanged', '1.1'],
    ['your locked revision, whatever the keywords say', expanded('1.1', 'one'), locks('al', '1.2'), 'modified', '1.2'],
    ['the head, without strict locking', expanded('1.2', 'two'), { strict: false }, 'unchanged', '1.2'],
    ['the head, also for an edit', expanded('1.2', 'edit'), { strict: false }, 'modified', '1.2'],
  ])('%s', async (_, working, header, status, revision) => {
    expect(await statusOf(working, header)).toMatchObject({ status, revision });
  });

  test('and another state makes it modified, since ci would add a revision', async () => {
    const release = (history) => (history.head.state = 'Rel');
    expect(await statusOf(expanded('1.2', 'two'), locks('al', '1.2'), release)).toMatchObject({ status: 'modified' });
  });
});

describe('where you could not, it is compared with', () => {
  test.each([
    ['the revision that its keywords name', expanded('1.1', 'one'), {}, 'unchanged', '1.1'],
    ['that revision, also for an edit', expanded('1.1', 'edit'), {}, 'modified', '1.1'],
    ['the head, if that has its text', expanded('1.1', 'two'), {}, 'unchanged', '1.2'],
    ['the head, without keywords', 'edit\n', {}, 'modified', '1.2'],
    ['the tip of the default branch', '$Revision$\nside\n', { branch: '1.1.1' }, 'unchanged', '1.1.1.1'],
    ['the head, which another user has locked', expanded('1.2', 'two'), locks('bo', '1.2'), 'unchanged', '1.2'],
    ['the one of your locks that has its text', '$Revision$\none\n', locks('al', '1.2', '1.1'), 'unchanged', '1.1'],
    [
      'the one of your locks that its keywords name',
      expanded('1.1', 'edit'),
      locks('al', '1.2', '1.1'),
      'modified',
      '1.1',
    ],
    ['that one too if it is the other', expanded('1.2', 'edit'), locks('al', '1.2', '1.1'), 'modified', '1.2'],
    ['the lock that you took last', 'edit\n', locks('al', '1.2', '1.1'), 'modified', '1.1'],
  ])('%s', async (_, working, header, status, revision) => {
    expect(await statusOf(working, header)).toMatchObject({ status, revision });
  });
});

test('a missing file shows your locked revision, or else the latest', async () => {
  expect(await statusOf(removed)).toMatchObject({ status: 'missing', content: undefined, revision: '1.2' });
  expect(await statusOf(removed, locks('al', '1.1'))).toMatchObject({ status: 'missing', revision: '1.1' });
});

test('a history without revisions has a modified or a missing file', async () => {
  const project = build((p) => (p.history('f').header.strict = true));
  expect(await project.status()).toMatchObject([{ status: 'missing', revision: undefined, locker: undefined }]);
  expect(await project.write({ f: '' }).status()).toMatchObject([{ status: 'modified', content: 'edited' }]);
});

test('a lock on a revision that does not exist is damage', async () => {
  await expect(statusOf('edit\n', locks('al', '1.7'))).rejects.toMatchObject({ code: 'damaged' });
});

test.each([
  ['an old copy is outdated, and shown with its own revision', {}, { status: 'outdated', revision: '1.1' }, []],
  [
    'an edit of it is modified, with a warning',
    { f: 'mine\n' },
    { status: 'modified', revision: '1.2' },
    [expect.stringMatching(/^warning working-file: f: is out of date: it is based on revision 1.1/)],
  ],
])("after a colleague's save, %s", async (_, mine, expected, messages) => {
  const project = await overtaken({ f: 'theirs\n' }, mine);
  expect(await status('f', project.options)).toMatchObject(expected);
  expect(project.takeMessages()).toEqual(messages);
});

test('the status of one file follows the current branch of its own directory', async () => {
  const project = build((p) =>
    p.commit('2020-01-01', 'Start', { 'd/f': '1\n' }).branch('B').commit('2020-02-01', 'Side', { 'd/f': '2\n' }),
  );
  project.write({ 'd/f': '2\n', 'd/.rcsstate': '{"version":1,"branch":"B","directories":[]}' });
  expect(await status('d/f', project.options)).toMatchObject({ status: 'unchanged', revision: '1.1.1.1' });
});

test('a writable copy of an older revision gets a warning even where it is shown as unchanged', async () => {
  const texts = ['$Revision$\none\n', '$Revision$\ntwo\n'];
  const project = withRevisions(texts, { header: { strict: true } }).write({ f: expanded('1.1', 'one') });
  expect(await status('f', project.options)).toMatchObject({ status: 'unchanged', revision: '1.1' });
  expect(project.takeMessages()).toEqual([expect.stringContaining('it is a copy of an older revision, 1.1')]);
});

test('where a check-in is allowed, the same copy is outdated', async () => {
  const texts = ['$Revision$\none\n', '$Revision$\ntwo\n'];
  const project = withRevisions(texts, { header: { strict: false } }).write({ f: expanded('1.1', 'one') });
  expect(await status('f', project.options)).toMatchObject({ status: 'outdated', revision: '1.1' });
});
