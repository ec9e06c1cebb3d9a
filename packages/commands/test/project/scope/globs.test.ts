import { expect, test } from 'vitest';
import { build, exported } from '../../../../../tools/support/project/index.js';

const PATHS = ['a.c', 'a.o', 'ab.c', 'axc', 'b+c', 'lib/a.c', 'lib/deep/b.o', 'library', 'src/lib/z', 'two\nlines'];
const project = build((p) => p.commit('2020-01-01', 'Start', Object.fromEntries(PATHS.map((path) => [path, '']))));

function excludedBy(...exclude) {
  const kept = project.readTimeline({ exclude }).files.map(({ path }) => path);
  return PATHS.filter((path) => !kept.includes(path));
}

test.each([
  ['a.c', ['a.c', 'lib/a.c']],
  ['*.o', ['a.o', 'lib/deep/b.o']],
  ['a?.c', ['ab.c']],
  ['b+c', ['b+c']],
  ['two*', ['two\nlines']],
  ['lib', ['lib/a.c', 'lib/deep/b.o', 'src/lib/z']],
  ['lib//', ['lib/a.c', 'lib/deep/b.o', 'src/lib/z']],
  ['/lib', ['lib/a.c', 'lib/deep/b.o']],
  ['./a.c', ['a.c']],
  ['lib/*.?', ['lib/a.c']],
  ['lib/**/*.?', ['lib/a.c', 'lib/deep/b.o']],
  ['**/z', ['src/lib/z']],
  ['src/**', ['src/lib/z']],
  ['/**lines', ['two\nlines']],
  ['s**z', ['src/lib/z']],
  ['a.[co]', ['a.c', 'a.o', 'lib/a.c']],
  ['a.[!c]', ['a.o']],
  ['a.[^c]', ['a.o']],
  ['a.[n-p]', ['a.o']],
  ['a.[o-o]', ['a.o']],
  ['a[]x]c', ['axc']],
  ['a\\.o', ['a.o']],
])('%j excludes %j', (pattern, expected) => expect(excludedBy(pattern)).toEqual(expected));

test.each(['a', 'ib', 'lib?a.c', 'a\\*', 'a.[p-n]', 'a.['])('%j matches nothing, which gets a warning', (pattern) => {
  project.takeMessages();
  expect(excludedBy('a.o', pattern)).toEqual(['a.o']);
  expect(project.takeMessages()).toEqual([`warning no-match: no file matches ${pattern}`]);
});

test('a pattern for symbols matches a whole name, in which a slash is an ordinary character', () => {
  const tagged = build((p) => p.commit('2020-01-01', 'Start', { a: '' }).tag('rel/1').tag('rel').tag('prel'));
  const refsWithout = (pattern) => Object.keys(exported(tagged, { excludeSymbols: [pattern] }).refs).sort();
  expect(refsWithout('rel*')).toEqual(['master', 'prel']);
  expect(refsWithout('rel')).toEqual(['master', 'prel', 'rel/1']);
});
