import { describe, expect, test } from 'vitest';
import { build, changeLines, removed, SHAPES } from '../../../../../tools/support/project/index.js';
import { recorded, saveAs, text } from '../../working-copy/scenes.js';

function history(p) {
  p.commit('2020-01-01', 'Start', { a: 'one\n', gone: 'x\n', same: 's\n' }).tag('V1');
  p.commit('2020-02-01', 'Change', { a: 'two\n', gone: removed, 'd/new': 'n\n' }).tag('V2');
  p.commit('2020-03-01', 'Revert', { a: 'one\n' });
}

describe.each(SHAPES)('between two points in the %s shape', (shape) => {
  const project = build(history, { shape });

  test('files are modified, added or removed, and name their revisions', () => {
    expect(project.changes({ from: 'V1', to: 'V2' })).toMatchObject([
      { path: 'a', status: 'modified', from: '1.1', to: '1.2' },
      { path: 'd/new', status: 'added', from: undefined, to: '1.1' },
      { path: 'gone', status: 'removed', from: '1.1', to: undefined },
    ]);
  });

  test('the later point may be the earlier in time, and the earlier is the tip by default', () => {
    expect(changeLines(project.changes({ to: 'V1' }))).toEqual(['removed d/new', 'added gone']);
  });

  test('a point does not differ from itself', () => expect(project.changes({ from: 'V2', to: 'V2' })).toEqual([]));
});

describe('against the working files', () => {
  test('nothing differs until something is edited', () => {
    const project = build(history);
    expect(project.changes()).toEqual([]);
    expect(project.takeMessages()).toEqual([]);
    project.write({ a: 'one\nedit\n', untracked: 'u\n' });
    expect(project.patch({ context: 0 })).toBe('diff --git a/a b/a\n--- a/a\n+++ b/a\n@@ -1,0 +2 @@\n+edit\n');
    expect(project.changes()).toMatchObject([{ from: '1.3', to: undefined }]);
  });

  test('an earlier point can be named', () => {
    expect(changeLines(build(history).changes({ from: 'V1' }))).toEqual(['added d/new', 'removed gone']);
  });

  test('a missing file counts as removed, with a warning', () => {
    const project = build(history).write({ same: removed });
    expect(changeLines(project.changes())).toEqual(['removed same']);
    expect(project.takeMessages()).toEqual([
      'warning working-file: same: is not checked out, and so counts as removed',
    ]);
  });

  test('a removed file that is back is added, and is looked for outside the Attic', () => {
    const project = build(history, { shape: 'cvs' }).write({ gone: '$Id: x $\n' });
    expect(project.patch({ paths: ['Attic'] })).toContain('+++ b/gone\n@@ -0,0 +1 @@\n+$Id$\n');
  });

  test('the twin of a file in an Attic has no working file', () => {
    const project = build(history);
    expect(project.write({ 'Attic/a,v': project.read('RCS/a,v') }).changes()).toEqual([]);
  });

  test('a history without revisions has an added working file', () => {
    const project = build((p) => p.history('new')).write({ new: '$Id: x $\n' });
    expect(project.patch()).toContain('new file mode 100644\n--- /dev/null\n+++ b/new\n@@ -0,0 +1 @@\n+$Id: x $\n');
  });
});

describe('keywords in a working file', () => {
  const edited = (stored, working, options) =>
    build((p) => p.commit('2020-01-01', 'Start', { f: stored }), options).write({ f: working });
  const hunksOf = (project, options) => project.patch({ context: 0, ...options }).replace(/^[^@]*/, '');
  const BLOCK = '# Revision 1.1  2020/01/01 00:00:00  al\n# Start\n#\n';

  test('are no change, whatever their values', () => {
    expect(edited('$Revision$\n', '$Revision: 7.7 $\n').changes({ keywordMode: 'kv' })).toEqual([]);
    expect(hunksOf(edited('$Revision$\n', '$Revision: 7.7 $\nedit\n'))).toBe('@@ -1,0 +2 @@\n+edit\n');
  });

  test('are taken as they are if a mode says how they were checked out', () => {
    const project = edited('$Revision$\n', '$Revision: 7.7 $\nedit\n');
    expect(hunksOf(project, { keywordMode: 'kv' })).toContain('-$Revision: 1.1 $\n+$Revision: 7.7 $\n');
    expect(hunksOf(project, { keywordMode: 'k' })).toBe('@@ -1,0 +2 @@\n+edit\n');
  });

  test.each(SHAPES)('show no log block as a change in the %s shape, whether or not it was inserted', (shape) => {
    expect(hunksOf(edited('# $Log$\n', `# $Log: f,v $\n${BLOCK}edit\n`, { shape }))).toBe('@@ -4,0 +5 @@\n+edit\n');
    expect(hunksOf(edited('# $Log$\n', '# $Log$\nedit\n', { shape }))).toBe('@@ -1,0 +2 @@\n+edit\n');
  });
});

test('an invalid keyword mode in a history is damage, unless another is given', () => {
  const project = build(history).replace('RCS/a,v', 'locks;', 'locks;\nexpand @bad@;');
  expect(changeLines(project.changes({ from: 'V1', to: 'V2', keywordMode: 'o' }))).toContain('modified a');
  expect(project.takeMessages()).toEqual(['warning doubtful: RCS/a,v: invalid expand mode: bad']);
  project.changes({ from: 'V1', to: 'V1' });
  expect(project.takeMessages()).toEqual([expect.stringMatching(/^error damaged: .*invalid expand mode: bad/)]);
});

test.each([{ from: 1 }, { ignoreSpace: 'some' }, { exclude: 'a' }])('%j is of the wrong type', (options) => {
  expect(() => build(history).changes(options)).toThrow(`the option ${Object.keys(options)[0]} must be`);
});

describe('where there are no working files', () => {
  const history = (p) =>
    p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' }).tag('V1').commit('2020-02-01', 'Grow', { a: '2\n' });

  test.each(['rcs', 'cvs'])('an earlier point is compared with the tip, in the %s shape', (shape) => {
    const project = build(history, { shape }).write({ a: removed, b: removed });
    expect(project.changes({ from: 'V1' })).toMatchObject([{ path: 'a', from: '1.1', to: '1.2' }]);
    expect(project.takeMessages()).toEqual([
      'warning working-file: there are no working files, so this compares with the tip',
    ]);
  });

  test("another project's working files do not count", () => {
    const both = build((p) => p.commit('2020-01-01', 'Start', { 'bare/a': '1\n', 'other/b': '1\n' }).tag('V1'));
    expect(both.write({ 'bare/a': removed }).changes({ from: 'V1', paths: ['bare'] })).toEqual([]);
  });

  test('in a CVS repository nothing counts as removed', () => {
    const project = build(history, { shape: 'cvs' });
    expect(project.changes()).toEqual([]);
    expect(project.takeMessages()).toEqual([expect.stringContaining('nothing is compared')]);
  });

  test('a named file counts as removed if the rest of its project is checked out', () => {
    expect(
      build(history)
        .write({ a: removed })
        .changes({ from: 'V1', paths: ['a'] }),
    ).toMatchObject([{ status: 'removed' }]);
  });
});

test("a patch holds Git's own files only if they are named", () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { '.git/config': 'x\n', a: 'x\n' }));
  const paths = (options) => project.changes({ from: '2019', to: 'HEAD', ...options }).map(({ path }) => path);
  expect(paths({})).toEqual(['.git/config', 'a']);
  expect(paths({ patch: true, paths: ['.', '.git'] })).toEqual(['.git/config', 'a']);
  expect(project.takeMessages()).toEqual([]);
  expect(paths({ patch: true })).toEqual(['a']);
  expect(project.takeMessages()).toEqual([expect.stringContaining('left-out: .git: left out')]);
});

describe('after a colleague has saved', () => {
  const overtaken = async (files = { f: text({ 1: 'theirs' }) }) => saveAs('bo', await recorded(), files);

  test('an edit is shown against its base, with a warning', async () => {
    const project = (await overtaken()).write({ f: text({ 9: 'mine' }) });
    expect(project.changes()).toMatchObject([{ path: 'f', status: 'modified', from: '1.1' }]);
    expect(project.takeMessages()).toEqual([expect.stringMatching(/^warning working-file: f: .*1\.2/)]);
  });

  test('a file without edits has no changes of its own, but differs from HEAD', async () => {
    const project = await overtaken();
    expect(project.changes()).toEqual([]);
    expect(project.changes({ from: 'HEAD' })).toMatchObject([{ path: 'f', from: '1.2' }]);
  });

  test('without a record, an old text is shown against the latest revision', async () => {
    const project = (await overtaken()).write({ '.rcsstate': removed });
    project.fs.setMode('f', 0o444);
    expect(project.changes()).toMatchObject([{ path: 'f', from: '1.2' }]);
  });

  test("the colleague's new file does not count as removed", async () => {
    const project = await overtaken({ new: '' });
    expect(project.changes()).toEqual([]);
    expect(project.takeMessages()).toEqual([
      'warning working-file: new: revision 1.1 has not been checked out here, so the file is left out',
    ]);
  });
});
