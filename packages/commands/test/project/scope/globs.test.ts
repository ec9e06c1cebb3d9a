import { expect, test } from 'vitest';
import { build, exported } from '../../../../../tools/support/project/index.js';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { globMatcher, Globs } from '../../../src/project/scope/globs.js';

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
  ['a[[:alpha:]]c', ['axc']],
  ['a[![:alnum:]]?', ['a.c', 'a.o', 'lib/a.c']],
  ['a[]x]c', ['axc']],
  ['a\\.o', ['a.o']],
])('%j excludes %j', (pattern, expected) => expect(excludedBy(pattern)).toEqual(expected));

test.each(['a', 'ib', 'lib?a.c', 'lib[!x]a.c', 'a\\*', 'a.[p-n]', 'a.['])(
  '%j matches nothing, which gets a warning',
  (pattern) => {
    project.takeMessages();
    expect(excludedBy('a.o', pattern)).toEqual(['a.o']);
    expect(project.takeMessages()).toEqual([`warning no-match: no file matches ${pattern}`]);
  },
);

test('a pattern for symbols matches a whole name, in which a slash is an ordinary character', () => {
  const tagged = build((p) => p.commit('2020-01-01', 'Start', { a: '' }).tag('rel/1').tag('rel').tag('prel'));
  const refsWithout = (pattern) => Object.keys(exported(tagged, { excludeSymbols: [pattern] }).refs).sort();
  expect(refsWithout('rel*')).toEqual(['master', 'prel']);
  expect(refsWithout('rel')).toEqual(['master', 'prel', 'rel/1']);
});

test.each([
  [`${'*a'.repeat(20)}*b`, `b${'a'.repeat(250)}`],
  [`${'**/a/'.repeat(20)}b`, `b/${'a/'.repeat(100)}c`],
  ['?'.repeat(100_000), 'a'.repeat(250)],
])('no pattern hangs or fails, case %#', (glob, text) => {
  expect(globMatcher(glob)(text)).toBe(false);
  expect(new Globs([glob], 'paths').matches([text])).toBe(false);
  expect(new Globs([glob], 'names').matches([text])).toBe(false);
});

test('a matcher takes the whole path, as a regular expression does', () => {
  const SOURCES = { '*a': '[^/]*a', '**b': '.*b', '**/': '(?:.*/)?', '?': '[^/]', '/': '/', a: 'a', '😀': '😀' };
  const listOf = (values) => fc.array(fc.constantFrom(...values), { maxLength: 5 });
  const cases = fc.sample(fc.tuple(listOf(Object.keys(SOURCES)), listOf([...'aAb/😀'])), { seed: 1, numRuns: 5000 });
  const differing = cases.filter(
    ([pieces, path]) =>
      globMatcher(pieces.join(''), { ignoreCase: true })(path.join('')) !==
      new RegExp(`^${pieces.map((piece) => SOURCES[piece]).join('')}$`, 'iu').test(path.join('')),
  );
  expect(differing).toEqual([]);
});

test('an unknown class is refused', () => {
  expect(() => excludedBy('[[:digits:]]')).toThrow('there is no character class [:digits:]');
});

test("patterns match as Bash's do", () => {
  const character = fc.constantFrom(...'aB1.-_ +()|"!^$]é,{}@');
  const classes = fc.constantFrom(...'alnum alpha blank digit graph lower print punct space upper xdigit'.split(' '));
  const negation = fc.constantFrom('', '!', '^');
  const pieceFor = (own) =>
    fc.oneof(
      fc.constantFrom(own, own, own, '?', '*', `\\${own}`),
      fc.tuple(negation, fc.constantFrom('', 'a-c', '-')).map(([not, more]) => `[${not}${own}${more}]`),
      fc.tuple(negation, classes).map(([not, name]) => `[${not}[:${name}:]]`),
    );
  const pair = character.chain((own) => fc.tuple(pieceFor(own), fc.oneof(fc.constant(own), character)));
  const cases = fc
    .sample(fc.array(pair, { minLength: 1, maxLength: 3 }), { seed: 1, numRuns: 5000 })
    .map((pairs) => [0, 1].map((side) => pairs.map((each) => each[side]).join('')));
  const script =
    'while IFS= read -r glob; IFS= read -r name; do case $name in $glob) echo true;; *) echo false;; esac; done';
  const input = `${cases.flat().join('\n')}\n`;
  const answers = execFileSync('bash', ['--norc', '-c', script], {
    input,
    env: { LC_ALL: 'C.UTF-8' },
    encoding: 'utf8',
  }).split('\n');
  const differing = cases.filter(
    ([glob, name], index) => String(new Globs([glob], 'names').matches([name])) !== answers[index],
  );
  expect(differing).toEqual([]);
});

test('a character outside the basic plane is one character, also after a star', () => {
  expect(globMatcher('*?')('😀')).toBe(true);
  expect(globMatcher('*[!😀]')('😀')).toBe(false);
});
