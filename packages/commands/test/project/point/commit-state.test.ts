import { describe, expect, test } from 'vitest';
import { build, removed, SHAPES } from '../../../../../tools/support/project/index.js';

function history(p) {
  p.commit('2020-01-01', 'Start', { top: '1\n', 'lib/a': '1\n', 'lib/deep/b': '1\n' });
  p.commit('2020-02-01', 'Only the top', { top: '2\n' });
  p.commit('2020-03-01', 'Only the library', { 'lib/a': '2\n', 'lib/deep/b': removed });
}

describe.each(SHAPES)('in the %s shape', (shape) => {
  const project = build(history, { shape });

  test('a commit holds the files of its ancestors, less those that were removed', async () => {
    expect(await project.filesAt(project.idOf('Only the library'))).toEqual({ 'lib/a': '2\n', top: '2\n' });
  });

  test('a commit need not have touched the paths that are named', async () => {
    const id = project.idOf('Only the top');
    expect(await project.filesAt(id, { paths: ['lib'] })).toEqual({ a: '1\n', 'deep/b': '1\n' });
    expect(await project.filesAt(id, { paths: ['lib/a', 'lib/deep'] })).toEqual({ a: '1\n', 'deep/b': '1\n' });
  });
});

test('in a CVS repository, a commit is looked for in the whole module', async () => {
  const project = build(history, { shape: 'cvs' });
  expect(await project.in('lib/deep').filesAt(project.idOf('Only the top'))).toEqual({ b: '1\n' });
});

test('the search for a commit repeats no warning, and gets past damage and a bad keyword mode', async () => {
  const project = build(history).write({ 'RCS/junk,v': 'junk', 'RCS/top,v.bak': '' });
  project.replace('RCS/top,v', 'locks;', 'locks;\nexpand @bad@;');
  const id = project.idOf('Only the top');
  project.takeMessages();
  expect(await project.filesAt(id, { paths: ['lib'] })).toEqual({ a: '1\n', 'deep/b': '1\n' });
  expect(project.takeMessages()).toEqual([]);
});
