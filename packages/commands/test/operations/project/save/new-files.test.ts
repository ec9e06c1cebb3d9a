import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../../tools/support/project/index.js';

const withFiles = (names, options) =>
  build((p) => p.commit('2020-01-01', 'Start', { tracked: '' }), options).write(
    Object.fromEntries(names.map((name) => [name, ''])),
  );
const historiesIn = ({ files }) => files.map(({ rcsFile }) => rcsFile);

describe('a new history', () => {
  test('goes into an RCS of its own under a top that has one', async () => {
    const project = withFiles(['d/a', 'd/e/b', 'x/y/c'], { onDisk: true });
    expect(historiesIn(await project.in('x/y').save({ paths: ['c'] }))).toEqual(['RCS/c,v']);
    expect(historiesIn(await project.save({ all: true }))).toEqual(['d/RCS/a,v', 'd/e/RCS/b,v']);
    expect(await project.filesAt()).toEqual(project.workingFiles());
  });

  test('lies beside its file where no directory above has one', async () => {
    const project = build(() => {}, { onDisk: true }).write({ a: '', 'd/b': '', 'e/RCS/other': '', 'Attic/c': '' });
    expect(historiesIn(await project.save({ all: true }))).toEqual(['Attic/RCS/c,v', 'a,v', 'd/b,v']);
  });

  test('does not go by the RCS of a directory such as /tmp', async () => {
    const project = withFiles(['d/a'], { onDisk: true });
    fs.chmodSync(project.directory, 0o1777);
    expect(historiesIn(await project.in('d').save({ all: true }))).toEqual(['a,v']);
  });

  test('gets no directory in a dry run', async () => {
    const project = withFiles(['d/a'], { onDisk: true });
    await project.save({ all: true, dryRun: true });
    expect(project.fs.list('d')).toEqual(['a']);
  });
});

test('each kind that is passed over gets one line, however many there are', async () => {
  const backups = [...'abcdefg'].map((name) => `${name}~`);
  const project = withFiles([...backups, ',x,', 'RCS/,y,', 'RCS/README', 'Attic/notes'], { onDisk: true });
  project.write({ 'Attic/gone,v': project.read('RCS/tracked,v'), 'Attic/gone': '', 'empty/a': '' });
  await project.write({ 'empty/a': removed }).save({ all: true, paths: ['.', '.'] });
  expect(project.takeMessages()).toEqual([
    'warning left-out: not added, since they are named like semaphores: ,x,, RCS/,y,',
    'warning left-out: not added, since they are in directories of histories: Attic/notes, RCS/README',
    'warning left-out: not added, since they are backups: a~, b~, c~, d~, e~ and 2 more',
    'warning left-out: empty: not added, since it is an empty directory',
  ]);
});

describe('a .gitignore', () => {
  const withGitignore = () => withFiles(['.env', 'a.c', 'out/deep/a']).write({ '.gitignore': '.env\nout/\n' });

  test('that excludes files which --all adds is mentioned, once', async () => {
    const project = withGitignore();
    expect((await project.save({ all: true })).files).toHaveLength(4);
    expect(project.takeMessages()).toEqual([
      'alert left-out: .gitignore: does not apply, so --all adds .env, out/deep/a; to leave such files out, put its lines into .rcsignore and delete the histories that they have got',
    ]);
    await project.write({ 'b.c': '' }).save({ all: true });
    expect(project.takeMessages()).toEqual([]);
  });

  test('is mentioned beside an .rcsignore too, but not for a file that is named', async () => {
    const [other, named] = [withGitignore().write({ '.rcsignore': 'out\n' }), withGitignore()];
    await other.save({ all: true });
    await named.save({ paths: ['.env'] });
    expect(other.takeMessages()).toEqual([expect.stringContaining('so --all adds .env;')]);
    expect(named.takeMessages()).toEqual([]);
  });

  test('that cannot be read stops nothing', async () => {
    const project = withFiles(['.gitignore/a']);
    expect((await project.save({ all: true })).files).toHaveLength(1);
    expect(project.takeMessages()).toEqual([expect.stringMatching(/^warning left-out: \.gitignore: /)]);
  });
});

test('a save that finds nothing to store mentions the untracked files that are not ignored', async () => {
  const project = withFiles(['new', 'd/deep', 'a.o', 'a~', 'skipped', 'e/RCS', 'e/a']).write({ '.rcsignore': '*.o\n' });
  await project.save({ exclude: ['skipped'] });
  expect(project.takeMessages()).toEqual([
    'warning no-match: no file matches skipped',
    'warning left-out: untracked, and added only with --all: .rcsignore, d/deep, new',
  ]);
  await project.write({ tracked: 'edit' }).save();
  expect(project.takeMessages()).toEqual([]);
});
