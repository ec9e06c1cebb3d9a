import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, exported, removed, SHAPES } from '../../../../../tools/support/project/index.js';

const pathsIn = (project, options) => project.readTimeline(options).files.map(({ path }) => path);

function tree(p) {
  p.commit('2020-01-01', 'Start', { top: '', 'lib/a.c': '', 'lib/a.o': '', 'lib/deep/b.c': '', 'src/gone': '' });
  p.commit('2020-02-01', 'Remove', { 'src/gone': removed });
}

describe.each(SHAPES)('in the %s shape, paths start at the directory that the named paths share', (shape) => {
  const project = build(tree, { shape });

  test.each([
    [['.'], ['lib/a.c', 'lib/a.o', 'lib/deep/b.c', 'src/gone', 'top']],
    [['lib'], ['a.c', 'a.o', 'deep/b.c']],
    [['lib/'], ['a.c', 'a.o', 'deep/b.c']],
    [['lib/deep/b.c'], ['b.c']],
    [['src/../lib/deep'], ['b.c']],
    [[shape === 'rcs' ? 'src/RCS' : 'src/Attic'], ['gone']],
    [
      ['top', 'lib/deep'],
      ['lib/deep/b.c', 'top'],
    ],
    [
      ['src', 'lib/deep'],
      ['lib/deep/b.c', 'src/gone'],
    ],
    [
      ['lib/deep', 'lib/a.c'],
      ['a.c', 'deep/b.c'],
    ],
  ])('%j', (paths, expected) => expect(pathsIn(project, { paths })).toEqual(expected));
});

test('RCS and Attic are ordinary names further up', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { 'Attic/d/a': '', 'RCS/d/b': '' }), { shape: 'cvs' });
  expect(pathsIn(project)).toEqual(['Attic/d/a', 'RCS/d/b']);
});

test('a path that does not exist is an error, and so is a list of the wrong type', () => {
  const project = build(tree);
  expect(() => pathsIn(project, { paths: ['lib', 'nowhere'] })).toThrow('nowhere: No such file or directory');
  expect(() => pathsIn(project, { paths: 'lib' })).toThrow('the paths must be a list');
});

test('what may hold history without being an RCS file is named', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '' }));
  const copy = project.read('RCS/a,v');
  project.write({
    'a,v.old': copy,
    'RCS/a,v.bak': copy,
    'RCS/README': '',
    'Attic/x': '',
    'Attic/gone,v': copy,
    ',ab,': '',
    'd/Attic/y': '',
  });
  project.write({ 'a,v,b': '', 'x,a,': '', ',a,x': '', 'myRCS/x': '', 'RCS/d/x': '' });
  project.tags();
  expect(project.takeMessages().sort()).toEqual([
    'warning left-out: ,ab,: left out: it is the semaphore of a writer that is running or was killed',
    'warning left-out: Attic/x: left out: it is no RCS file',
    'warning left-out: RCS/README: left out: it is no RCS file',
    'warning left-out: RCS/a,v.bak: left out: it looks like a backup of an RCS file',
    'warning left-out: a,v.old: left out: it is no RCS file',
  ]);
});

test('a tracked file is not taken for a backup because of its name', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { 't,v.txt': '' })).write({ 't,v.txt': '' });
  project.tags();
  expect(project.takeMessages()).toEqual([]);
});

test('a history without a suffix counts, and so does a backup that is named', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { 'a,v1': '' }));
  project.write({ 'RCS/plain': project.read('RCS/a,v1,v'), 'RCS/b,v.bak': project.read('RCS/a,v1,v') });
  expect(pathsIn(project)).toEqual(['a,v1', 'plain']);
  expect(pathsIn(project, { paths: ['RCS/b,v.bak'] })).toEqual(['b,v.bak']);
});

describe("CVS's administrative files", () => {
  const project = build(
    (p) => p.commit('2020-01-01', 'Start', { 'CVSROOT/modules': '', 'CVSROOT/script': '', 'd/modules': '' }),
    { shape: 'cvs' },
  );

  test('are left out with a warning, but not other files beside them or of the same name', () => {
    expect(pathsIn(project)).toEqual(['CVSROOT/script', 'd/modules']);
    expect(project.takeMessages()).toEqual([
      "warning left-out: CVSROOT: left out: CVS's own administrative files, and only those",
    ]);
  });

  test('count if they or their directory are named', () => {
    expect(pathsIn(project, { paths: ['CVSROOT'] })).toEqual(['modules', 'script']);
    expect(pathsIn(project, { paths: ['CVSROOT/modules,v', 'd'] })).toEqual(['CVSROOT/modules', 'd/modules']);
  });
});

test('of several histories with one path, the one in RCS comes first and the one in an Attic last', async () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { 'd/A': 'in RCS\n' }));
  const holding = (text) => project.read('d/RCS/A,v').replace('in RCS', text);
  project.write({ 'd/A,v': holding('beside'), 'd/Attic/A,v': holding('in the Attic') });
  expect(project.readTimeline().files.map(({ rcsFile }) => rcsFile)).toEqual(['d/RCS/A,v', 'd/Attic/A,v']);
  project.takeMessages();
  expect(await project.filesAt('2020')).toEqual({ 'd/A': 'in RCS\n' });
  expect(project.takeMessages()).toEqual([
    'warning ambiguous-name: d/A,v: passed over, since d/A has its history in d/RCS/A,v',
  ]);
});

test('what is excluded gets no warning, even if it is a stray or cannot be read', () => {
  const project = build(tree).write({ 'lib/a,v.old': '' });
  function list(name) {
    if (name === 'lib/deep') throw Object.assign(new Error('refused'), { code: 'EACCES' });
    return project.fs.list(name);
  }
  expect(pathsIn(project, { fs: { ...project.fs, list }, exclude: ['lib'] })).toEqual(['src/gone', 'top']);
  expect(project.takeMessages()).toEqual([]);
  project.tags({ fs: { ...project.fs, list } });
  expect(project.takeMessages()).toContain('error file-system: lib/deep: Permission denied');
});

test('$Header$ in an export is the same wherever the tree lies, and names no Attic', () => {
  function history(p) {
    p.commit('2020-01-01', 'Start', { 'd/a': '$Source$\n' }).tag('V1').commit('2020-02-01', 'Drop', { 'd/a': removed });
  }
  expect(exported(build(history)).refs.V1.files).toEqual({ 'd/a': '$Source: d/RCS/a,v $\n' });
  expect(exported(build(history, { shape: 'cvs' })).refs.V1.files).toEqual({ 'd/a': '$Source: project/d/a,v $\n' });
});

describe('links', () => {
  function linked(shape, name, target) {
    const project = build((p) => p.commit('2020-01-01', 'Start', { 'd/a': '' }), { shape, onDisk: true });
    fs.symlinkSync(target, `${project.directory}/${name}`);
    return project;
  }

  test('a link to a directory is not followed', () => {
    const project = linked('rcs', 'link', 'd');
    expect(pathsIn(project)).toEqual(['d/a']);
    expect(project.takeMessages()).toEqual([]);
  });

  test('outside an export, such a link gets a warning only if histories are left out with it', () => {
    const project = linked('rcs', 'link', '../outside').write({ '../outside/plain': '' });
    fs.symlinkSync('d', `${project.directory}/inner`);
    project.tags();
    expect(project.takeMessages()).toEqual([]);
    project.write({ '../outside/b,v': project.read('d/RCS/a,v') }).tags();
    expect(project.takeMessages()).toEqual(['warning left-out: link: left out: links to folders are not followed']);
  });

  test.each([
    ["after the project's own", '..', {}],
    [
      'after more files than are searched',
      '../sibling',
      Object.fromEntries(Array.from({ length: 2100 }, (_, n) => [`../sibling/a/${n}`, ''])),
    ],
  ])('it gets one too if the other history comes %s', (_, target, others) => {
    const project = linked('rcs', 'link', target);
    project.write({ ...others, '../sibling/z/f,v': project.read('d/RCS/a,v') }).timeline();
    expect(project.takeMessages()).toEqual(['warning left-out: link: left out: links to folders are not followed']);
  });

  test('a link to a history counts once in plain RCS', () => {
    const project = linked('rcs', 'd/RCS/b,v', 'a,v');
    expect(pathsIn(project)).toEqual(['d/a']);
    expect(project.takeMessages()).toEqual([
      'warning ambiguous-name: d/RCS/b,v: the same history as d/RCS/a,v; it counts once',
    ]);
  });

  test('a link to a history is a file of its own to CVS', () => {
    expect(pathsIn(linked('cvs', 'd/b,v', 'a,v'))).toEqual(['d/a', 'd/b']);
  });
});

describe('among the histories', () => {
  const started = (options) => build((p) => p.commit('2020-01-01', 'Start', { a: '' }), options);

  test('a semaphore is called one', () => {
    const project = started({ shape: 'cvs' }).write({ ',a,': '' });
    project.tags();
    expect(project.takeMessages()).toEqual([
      'warning left-out: ,a,: left out: it is the semaphore of a writer that is running or was killed',
    ]);
  });

  test('a link to a file that is no history is named only by an export', () => {
    const project = started({ onDisk: true });
    fs.symlinkSync('../a', `${project.directory}/RCS/link`);
    project.tags();
    expect(project.takeMessages()).toEqual([]);
    exported(project);
    expect(project.takeMessages()).toEqual(['warning left-out: RCS/link: left out: it is no RCS file']);
  });
});
