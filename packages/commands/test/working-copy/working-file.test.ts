import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, changeLines, removed } from '../../../../tools/support/project/index.js';
import { log, move } from '../../src/index.js';

const tracked = () =>
  build((p) => p.commit('2020-01-01', 'Start', { f: 'one\n' }), { onDisk: true }).write({ '../other': 'outside\n' });

function link(project, name, target) {
  fs.rmSync(`${project.directory}/${name}`, { force: true });
  fs.symlinkSync(target, `${project.directory}/${name}`);
  return project;
}

const isLink = (project, name) => project.fs.status(name, false)?.kind === 'link';
const descriptionOf = async (project, file) => String((await log(file, project.options)).description);

describe.each([
  ['by ci', async (project) => project],
  ['by a save', async (project) => (await project.write({ f: 'two\n' }).save(), project)],
])('a link in the place of a file that was stored %s', (_, prepare) => {
  test.each(['../other', '../absent', '..'])('to %s is moved aside by a restore', async (target) => {
    const project = link(await prepare(tracked()), 'f', target);
    expect(await project.restore({ dryRun: true })).toMatchObject([{ outcome: 'created', backup: undefined }]);
    expect(await project.restore()).toMatchObject([{ outcome: 'created', backup: 'f.~1~' }]);
    expect(project.takeMessages().filter((message) => message.startsWith('alert'))).toEqual([
      'alert working-file: f: the link that had its name would be kept as a backup',
      'alert working-file: f: the link that had its name is kept as f.~1~',
    ]);
    expect(project.workingFiles()).toEqual(await project.filesAt());
    expect(project.fs.readLink('f.~1~')).toBe(target);
    expect(project.read('../other')).toBe('outside\n');
    expect(project.fs.status('../absent')).toBeUndefined();
  });

  test('is not read through by status, changes or save', async () => {
    const project = link(await prepare(tracked()), 'f', '../other');
    expect(await project.status()).toMatchObject([{ status: 'missing', replacedBy: 'link' }]);
    expect(changeLines(project.changes())).toEqual(['removed f']);
    expect((await project.save()).files).toEqual([]);
    expect(project.takeMessages()).toEqual([
      'warning working-file: f: is now a link',
      'warning working-file: f: is now a link, and so counts as removed',
      'warning working-file: f: is now a link; its history stays as it is; --delete records its removal, and naming it saves what it leads to',
    ]);
    expect((await project.save({ delete: true })).files).toMatchObject([{ isRemoval: true }]);
    await project.save({ all: true });
    expect(project.takeMessages()).toEqual(['warning left-out: f: not added, since it is a link']);
    expect(await project.restore({ delete: true })).toEqual([]);
    expect(isLink(project, 'f')).toBe(true);
  });

  test('is a removal for a save with delete, even if it is named', async () => {
    const project = link(await prepare(tracked()), 'f', '../other');
    expect((await project.save({ paths: ['f'], delete: true })).files).toMatchObject([{ isRemoval: true }]);
  });
});

describe('a link that is saved by name', () => {
  async function withSavedLink() {
    const project = link(tracked(), 'l', '../other');
    await project.save({ paths: ['l'] });
    return project;
  }

  test('is followed from then on', async () => {
    const project = await withSavedLink();
    expect(await descriptionOf(project, 'l')).toBe('');
    expect((await project.write({ '../other': 'more\n' }).save()).files).toHaveLength(1);
    await project.restore({ paths: ['l'], at: '1.1' });
    expect(project.read('../other')).toBe('outside\n');
    await project.write({ '../other': removed }).restore();
    expect(project.read('../other')).toBe('more\n');
    expect(isLink(project, 'l')).toBe(true);
    expect(project.takeMessages()).toEqual([]);
  });

  test('also after a move', async () => {
    const project = await withSavedLink();
    await move('l', 'm', project.options);
    expect((await project.write({ '../other': 'more\n' }).save()).files).toMatchObject([{ workingFile: 'm' }]);
  });

  test('is not recorded as removed because the record has been lost', async () => {
    const project = (await withSavedLink()).write({ '../other': 'more\n', '.rcsstate': removed });
    expect((await project.save({ all: true, delete: true })).files).toEqual([]);
    expect(project.takeMessages()).toEqual([
      expect.stringContaining('there is no .rcsstate'),
      expect.stringMatching(/^alert working-file: l: is a link, and no record says whether that was saved/),
    ]);
  });

  test('but not once it leads elsewhere', async () => {
    const project = link(await withSavedLink(), 'l', 'f');
    await project.restore();
    expect(project.workingFiles()).toEqual({ f: 'one\n', l: 'outside\n' });
  });

  test('is itself moved aside by restore with delete', async () => {
    const project = await withSavedLink();
    expect(await project.restore({ at: '2021', delete: true, paths: ['l'] })).toMatchObject([{ backup: 'l.~1~' }]);
    expect(project.read('../other')).toBe('outside\n');
    expect(isLink(project, 'l.~1~')).toBe(true);
  });

  test('can take over from a file with the same text, and give way to a file again', async () => {
    const project = link(tracked().write({ '../same': 'one\n' }), 'f', '../same');
    expect((await project.save({ paths: ['f'] })).files).toEqual([]);
    expect((await project.write({ '../same': 'two\n' }).save()).files).toMatchObject([{ revision: '1.2' }]);
    await project.write({ f: 'regular\n' }).save();
    expect(await link(project, 'f', '../same').status()).toMatchObject([{ status: 'missing', replacedBy: 'link' }]);
  });
});

describe('a link without an entry, as after ci', () => {
  const withLinkTo = (text) => link(tracked().write({ '../other': text }), 'f', '../other');

  test('counts if it leads to the latest text, and is recorded by the next save', async () => {
    const project = withLinkTo('one\n');
    await project.save();
    expect((await project.write({ '../other': 'two\n' }).save()).files).toMatchObject([{ revision: '1.2' }]);
    expect(project.takeMessages()).toEqual([]);
  });

  test('is not read through if it leads to another text, until it is named', async () => {
    const project = withLinkTo('edit\n');
    expect((await project.save()).files).toEqual([]);
    expect(project.takeMessages()).toEqual([expect.stringContaining('naming it saves what it leads to')]);
    await project.save({ paths: ['f'] });
    await project.restore({ at: '1.1', paths: ['f'] });
    expect(project.read('../other')).toBe('one\n');
  });
});

test('the removal of what a saved link leads to is recorded', async () => {
  const project = link(tracked(), 'l', '../other');
  await project.save({ paths: ['l'], now: undefined });
  const { files } = await project.write({ '../other': removed }).save({ delete: true, now: undefined });
  expect(files).toMatchObject([{ workingFile: 'l', isRemoval: true }]);
});

test('a link that turns up while the message is being written is not read through', async () => {
  const project = tracked().write({ f: 'two\n' });
  const askMessage = () => (link(project, 'f', '../other'), 'Log');
  await expect(project.save({ message: undefined, askMessage })).rejects.toThrow('f: is now a link');
});

test('a special file in the place of a file stops nothing, and is moved aside by a restore', async () => {
  const project = tracked().write({ f: removed, g: '' });
  execFileSync('mkfifo', [`${project.directory}/f`]);
  expect(await project.status()).toMatchObject([{ status: 'missing' }]);
  expect((await project.save({ all: true })).files).toMatchObject([{ workingFile: 'g' }]);
  expect(await project.restore({ paths: ['f'] })).toMatchObject([{ outcome: 'created', backup: 'f.~1~' }]);
});
