import { expect, test } from 'vitest';
import { build, removed, utc } from '../../../../../tools/support/project/index.js';

const start = (p) => p.commit('2020-01-01', 'Start', { a: '1\n', b: '1\n' });

test('tags and branches are listed by their newest revision, with counts of their files', () => {
  const project = build((p) => {
    const fix = start(p).tag('V1').branch('FIX', ['a']);
    p.commit('2020-02-01', 'Drop', { a: removed }).tag('V2');
    fix.commit('2020-03-01', 'Fix', { a: '2\n' });
  });
  expect(project.tags()).toEqual([
    { name: 'FIX', kind: 'branch', date: utc('2020-03-01'), files: 1, removedFiles: 0 },
    { name: 'V2', kind: 'tag', date: utc('2020-02-01'), files: 1, removedFiles: 1 },
    { name: 'V1', kind: 'tag', date: utc('2020-01-01'), files: 2, removedFiles: 0 },
  ]);
});

test('of those with one date, the one that was made last comes first', () => {
  const project = build((p) => start(p).tag('M').tag('Z').branch('A'), { shape: 'cvs' });
  expect(project.tags()).toMatchObject([{ name: 'A', kind: 'branch' }, { name: 'Z' }, { name: 'M' }]);
});

test('a name that is a branch in any file is a branch', () => {
  const project = build((p) => start(p).tag('X', ['b']).branch('X', ['a']));
  expect(project.tags()).toMatchObject([{ name: 'X', kind: 'branch', files: 2 }]);
});

test('a name that a file defines twice counts once', () => {
  expect(build((p) => start(p).tag('X').tag('X')).tags()).toMatchObject([{ name: 'X', files: 2 }]);
});

test('a name for nothing has no date, and gets a warning', () => {
  const project = build((p) => start(p).tag('V1').history('a').addSymbol('X', '1.7'));
  expect(project.tags()).toMatchObject([{ name: 'V1' }, { name: 'X', date: undefined, files: 0 }]);
  expect(project.takeMessages()).toEqual(['warning bad-symbol: RCS/a,v: symbol X names 1.7, which does not exist']);
});

test('the twin of a file in an Attic is not counted', () => {
  const project = build((p) => start(p).tag('V1'), { shape: 'cvs' });
  expect(project.write({ 'Attic/a,v': project.read('a,v') }).tags()).toMatchObject([{ name: 'V1', files: 2 }]);
});

test('a symbol that names no revision is left out of the count, with a warning', () => {
  const project = build((p) => p.commit('2020-01-01', 'Start', { a: '', b: '' }).tag('V1')).replace(
    'RCS/b,v',
    'V1:1.1',
    'V1:1.7',
  );
  expect(project.tags()).toMatchObject([{ name: 'V1', files: 1 }]);
  expect(project.takeMessages()).toEqual(['warning bad-symbol: RCS/b,v: symbol V1 names 1.7, which does not exist']);
});
