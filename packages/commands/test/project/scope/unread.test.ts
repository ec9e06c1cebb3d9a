import { describe, expect, test } from 'vitest';
import { build } from '../../../../../tools/support/project/index.js';
import { listUntracked } from '../../../src/index.js';

const COMPANION = '\0\x05\x16\x07\0\x02\0\0';
const FROM_MACOS = "it holds only a file's attributes from macOS";

const holding = (files) => build((p) => p.commit('2020-01-01', 'Start', { a: '' })).write(files);

describe.each(['tags', 'status'])('%s', (command) => {
  async function messagesFor(files, options) {
    const project = holding(files);
    await project[command](options);
    return project.takeMessages().map((message) => message.replace(/^[^:]*: /, ''));
  }

  test.each(['RCS/._a,v', '._b,v', 'RCS/._notes'])('names the companion %s', async (name) => {
    expect(await messagesFor({ [name]: COMPANION })).toEqual([expect.stringMatching(`^${name}: .*${FROM_MACOS}$`)]);
  });

  test('names each of several companions', async () => {
    expect(await messagesFor({ 'RCS/._a,v': COMPANION, 'RCS/._b,v': COMPANION })).toEqual([
      `RCS/._a,v: left out: ${FROM_MACOS}`,
      `RCS/._b,v: left out: ${FROM_MACOS}`,
    ]);
  });

  test("passes over a working file's companion in silence", async () => {
    expect(await messagesFor({ '._a': COMPANION })).toEqual([]);
  });

  test('names a history of SCCS', async () => {
    expect(await messagesFor({ 'SCCS/s.b': '\x01h12345\n' })).toEqual([expect.stringMatching(/^SCCS\/s.b: .*SCCS/)]);
  });

  const DEPOT = { 'a,d/1.10.gz': '', 'a,d/1.9': '', 'logo,d/1.8.gz': '', 'notes,d/text': '' };
  const inPerforce = (name, revisions) =>
    `${name},d: left out: it holds revisions in Perforce's own form, which is not read: ${revisions}`;

  test("names Perforce's directories of revisions, whether or not the file has a history too", async () => {
    expect(await messagesFor(DEPOT)).toEqual([inPerforce('a', '1.9 1.10'), inPerforce('logo', '1.8')]);
  });

  test('names only that of a file that is named, and none that is excluded', async () => {
    expect(await messagesFor(DEPOT, { paths: ['a'] })).toEqual([inPerforce('a', '1.9 1.10')]);
    expect(await messagesFor(DEPOT, { exclude: ['logo'] })).toEqual([inPerforce('a', '1.9 1.10')]);
  });

  test('says nothing of the files of rcsfreeze', async () => {
    expect(await messagesFor({ 'RCS/.rcsfreeze.ver': '1\n', 'RCS/.rcsfreeze.log': 'Version: A\n' })).toEqual([]);
  });

  test('says nothing of what is excluded', async () => {
    const files = { 'SCCS/s.b': '\x01h12345\n', 'RCS/._a,v': COMPANION };
    expect(await messagesFor(files, { exclude: ['SCCS', '._*'] })).toEqual([]);
  });

  test('says nothing of a file that looks like a history but has one of its own', async () => {
    const history = holding({}).read('RCS/a,v');
    expect(await messagesFor({ 'b,V': history })).toEqual([expect.stringMatching(/^b,V: /)]);
    expect(await messagesFor({ 'b,V': history, 'RCS/b,V,v': history })).toEqual([]);
  });
});

test('a save passes over a companion whose history is a companion too', async () => {
  const project = holding({ '._a': COMPANION, 'RCS/._a,v': COMPANION });
  expect((await project.save({ all: true })).files).toEqual([]);
  expect(project.takeMessages()).toEqual([
    expect.stringMatching(/\._a: not added, since it is a companion file from macOS/),
    expect.stringContaining('RCS/._a,v: not added'),
  ]);
});

test('a file with its history beside it is not untracked, and nor is that history', () => {
  const project = holding({ 'd/b': '', 'd/b,v': holding({}).read('RCS/a,v'), 'd/c': '' });
  expect(listUntracked(['d'], project.options)).toEqual(['d/c']);
});
