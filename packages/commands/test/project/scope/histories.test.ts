import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, removed } from '../../../../../tools/support/project/index.js';
import { listTree } from '../../../src/index.js';

function listed(project, options = {}, paths = ['.']) {
  const pairs = listTree(paths, { ...project.options, recursive: true, ...options });
  return pairs.map(({ working, rcs }) => `${working} in ${rcs}`);
}

/** Two revisions of `b/f`, on disk. */
function withLinks(links) {
  const project = build(
    (p) => p.commit('2020-01-01', 'Start', { 'b/f': 'old\n' }).commit('2020-02-01', 'Change', { 'b/f': 'new\n' }),
    { onDisk: true },
  );
  for (const [name, target] of Object.entries(links)) {
    fs.mkdirSync(`${project.directory}/${name}`.replace(/[^/]*$/, ''), { recursive: true });
    fs.symlinkSync(target, `${project.directory}/${name}`);
  }
  return project;
}

test('a file that is named twice is listed once', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '', 'd/b': '' }));
  expect(listed(project, {}, ['d', 'd/b', '.'])).toEqual(['d/b in d/RCS/b,v', 'a in RCS/a,v']);
  expect(project.takeMessages()).toEqual([]);
});

test('of two histories for one working file, the one that co would use counts', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { 'd/A': '' }));
  project.write({ 'd/A,v': project.read('d/RCS/A,v') });
  expect(listed(project)).toEqual(['d/A in d/RCS/A,v']);
  expect(project.takeMessages()).toEqual([
    'alert ambiguous-name: d/A,v: passed over, since d/A has its history in d/RCS/A,v',
  ]);
});

test('hard links are separate histories', () => {
  const project = withLinks({});
  project.fs.link('b/RCS/f,v', 'b/RCS/g,v');
  expect(listed(project)).toEqual(['b/f in b/RCS/f,v', 'b/g in b/RCS/g,v']);
});

test('links that lead nowhere are each listed, for the command to report', () => {
  expect(listed(withLinks({ 'x,v': 'nowhere', 'y,v': 'nowhere' }))).toEqual([
    'b/f in b/RCS/f,v',
    'x in x,v',
    'y in y,v',
  ]);
});

describe('a history with several names goes by', () => {
  test('the one that has a working file', () => {
    const project = withLinks({ 'c/f,v': '../b/RCS/f,v' }).write({ 'b/f': removed, 'c/f': 'new\n' });
    expect(listed(project)).toEqual(['c/f in c/f,v']);
    expect(project.takeMessages()).toEqual([]);
  });

  test('the one that its working name finds, before that', () => {
    const project = withLinks({ 'a/f,v': '../b/RCS/f,v' });
    project.write({ 'b/f': removed, 'a/f': 'new\n', 'a/RCS/f,v': project.read('b/RCS/f,v') });
    expect(listed(project)).toEqual(['a/f in a/RCS/f,v', 'b/f in b/RCS/f,v']);
  });

  test('the one in an RCS directory', () => {
    const project = withLinks({ 'c/RCS': '../a' }).write({ 'b/f': removed });
    project.fs.rename('b/RCS', 'a');
    expect(listed(project)).toEqual(['c/f in c/RCS/f,v']);
  });

  test('the one that is no link', () => {
    expect(listed(withLinks({ 'a/RCS': '../b/RCS' }).write({ 'b/f': removed }))).toEqual(['b/f in b/RCS/f,v']);
    expect(listed(withLinks({ 'a/RCS': '../b/RCS', 'a/f': '../b/f' }))).toEqual(['b/f in b/RCS/f,v']);
  });
});

describe('of two working files that share a history', () => {
  const sharing = (a, b) => withLinks({ 'a/RCS': '../b/RCS' }).write({ 'a/f': a, 'b/f': b });

  test.each([
    ['an edited one is taken before a current one', 'edit\n', 'new\n', 'a/f', 'b/f'],
    ['a current one is taken before an old copy', 'new\n', 'old\n', 'a/f', 'b/f'],
    ['the likelier name is taken if both are current', 'new\n', 'new\n', 'b/f', 'a/f'],
    ['the likelier name is taken if both are old copies', 'old\n', 'old\n', 'b/f', 'a/f'],
  ])('%s', (_, a, b, taken, other) => {
    const project = sharing(a, b);
    expect(listed(project, { refuseConflicts: true })).toEqual([expect.stringContaining(`${taken} in`)]);
    expect(project.takeMessages()).toEqual([
      `alert ambiguous-name: ${other}: passed over, since it shares its history with ${taken}`,
    ]);
  });

  test('a reader takes one of two edited files, and names the other', () => {
    const project = sharing('one edit\n', 'another\n');
    expect(listed(project)).toEqual(['b/f in b/RCS/f,v']);
    expect(project.takeMessages()).toEqual([
      'alert ambiguous-name: a/f: passed over although it has changes, since it shares its history with b/f',
    ]);
  });

  test('a writer takes neither of two edited files', () => {
    const project = sharing('one edit\n', 'another\n');
    expect(listed(project, { refuseConflicts: true })).toEqual([]);
    expect(project.takeMessages()).toEqual([
      'error bad-request: b/RCS/f,v: b/f and a/f share this history and each has changes of its own; name the one that you mean',
    ]);
  });

  test('both count as edited if the history cannot be read', () => {
    const project = sharing('new\n', 'new\n').write({ 'b/RCS/f,v': 'junk' });
    expect(listed(project, { refuseConflicts: true })).toEqual([]);
  });

  test('a save refuses two edited files', async () => {
    await expect(sharing('one edit\n', 'another\n').save()).rejects.toThrow('nothing was saved');
  });
});
