import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { findOnPath, lacks } from '../../../../tools/support/programs.js';
import { Random } from '../../../../tools/support/random.js';
import { sampleOf } from '../../../../tools/support/sample.js';
import { sandboxWith } from '../../../../tools/support/testing.js';
import { CostlyPatternError, Pattern } from '../../src/patterns/pattern.js';

const LOCALES = {
  'C.UTF-8': { isUtf8: true, isAscii: false, collates: false },
  C: { isUtf8: false, isAscii: true, collates: false },
};
const matches = (pattern, line, locale = LOCALES['C.UTF-8']) => new Pattern(pattern, locale).matches(Buffer.from(line));

test.each([
  ['^\\w*$', 'café', true],
  ['caf\\>', 'café', false],
  ['[[=a=]][[.-.]]', 'a-', true],
  ['^a\\{1\\}\\?b', 'b', true],
  ['^\\+a', '+a', true],
  ['\\(a\\)*b\\1', 'b', false],
  ['^\\(.*\\) \\1$', 'to be to be', true],
  ['^\\( *[a-z]*\\)*$', `${'word '.repeat(5000)};`, false],
  ['^\\(a*\\)*\\1b', 'a'.repeat(100), false],
])('%s, case %#', (pattern, line, expected) => expect(matches(pattern, line)).toBe(expected));

test('in a locale that collates, a letter stands for those with accents too', () => {
  expect(matches('[[=e=]]', 'é', { isUtf8: true, isAscii: false, collates: true })).toBe(true);
});

describe('work is bounded', () => {
  const extended = (pattern) => new Pattern(pattern, LOCALES.C, { dialect: 'extended' });
  function count(pattern, line, times) {
    const [compiled, bytes] = [extended(pattern), Buffer.from(line)];
    return Array.from({ length: times }).filter(() => compiled.matches(bytes)).length;
  }
  const prose = Array.from({ length: 1000 }, (_, index) => `w${index}`).join(' ');

  test.each([
    ['(a*)*(a*)*(a*)*\\1\\2\\3b', 'a'.repeat(200)],
    ['(a?{255}){255}b', 'a'.repeat(2000)],
    ['^(a|b)*\\1c', 'ab'.repeat(1_000_000)],
  ])('%s is refused', (pattern, line) => expect(() => count(pattern, line, 1)).toThrow(CostlyPatternError));

  test('lines that pass one by one cannot add up, however much easy text came first', () => {
    const pattern = extended('(a*)(a*)(a*)\\1\\2\\3b');
    expect(pattern.matches(Buffer.alloc(1_000_000, 'c'))).toBe(false);
    const line = Buffer.alloc(60, 'a');
    expect(pattern.matches(line)).toBe(false);
    expect(() => Array.from({ length: 100 }, () => pattern.matches(line))).toThrow(CostlyPatternError);
  });

  test.each([
    ['\\b(\\w+) \\1\\b', prose],
    ['^(.*)\\1$', prose],
    ['^(.*)\\1$', 'a'.repeat(5001)],
    ['(["\']).*\\1', `"${prose}`],
  ])('%s is answered on long lines, case %#', (pattern, line) => expect(count(pattern, line, 100)).toBe(0));

  test('a long list of words is answered', () => {
    expect(count(prose.replaceAll(' ', 'x|'), 'w'.repeat(1000), 20)).toBe(0);
  });

  test.each(['((a{255}){255}){255}', `a${'*'.repeat(20_000)}`, `${'('.repeat(900)}a${')*****'.repeat(900)}`])(
    'too big a pattern is refused at once, case %#',
    (pattern) => expect(() => extended(pattern)).toThrow('Regular expression too big'),
  );

  test('the deepest nesting fits the stack', () => {
    expect(count(`${'('.repeat(1000)}a${')'.repeat(1000)}\\1`, 'aa', 1)).toBe(1);
  });
});

describe.skipIf(lacks('diff', findOnPath('diff')))('random patterns match as in GNU diff', () => {
  const PIECES =
    String.raw`a a b b é - . . * * ^ $ + ? { } ] \+ \? \| \(a\) \(a*\) \(b\|é\) \( \) \1 \{1\} \{,2\} \{2,\} \{ \} \w \W \s \S \< \> \b \B \' \. \a [ab] [^a] []a] [a-] [b-a] [a-c-e] [[:alpha:]] [[:punct:]] [[:upper:]] [[:no:]] [[=a=]] [[.-.]] [`.split(
      ' ',
    );
  const LINES = [
    '',
    'a',
    'b',
    'aa',
    'ab',
    'ba',
    'aab',
    'a b',
    'é',
    'aé',
    'é-É',
    '*a',
    '+a?',
    '^a$',
    'a{1}',
    ']',
    '-',
    'bb.',
    ' €',
  ];

  test.each(Object.keys(LOCALES))('in %s', (name) => {
    const sandbox = sandboxWith();
    // Each line is a change of its own, far enough from the next.
    const spacer = (index) => `same ${index}\n`;
    sandbox.write('old', LINES.map((_, index) => spacer(index)).join(''));
    sandbox.write('new', Buffer.from(LINES.map((line, index) => `${spacer(index)}${line}\n`).join('')));
    const random = new Random(1);
    const differing = [];
    for (let round = 0; round < sampleOf(400); round++) {
      const pattern = Array.from({ length: 1 + random.below(5) }, () => random.pick(PIECES)).join('');
      const gnu = spawnSync('diff', ['-I', pattern, 'old', 'new'], {
        cwd: sandbox.directory,
        env: { PATH: process.env.PATH, LC_ALL: name },
        encoding: 'utf8',
      });
      const expected =
        gnu.status === 2 ? 'refused' : [...gnu.stdout.matchAll(/^> (.*)$/gm)].map(([, line]) => line).join('|');
      let shown = 'refused';
      try {
        shown = LINES.filter((line) => !matches(pattern, line, LOCALES[name])).join('|');
      } catch (error) {
        expect(error).toBeInstanceOf(SyntaxError);
      }
      if (shown !== expected) differing.push([pattern, expected, shown].join('    '));
    }
    expect(differing).toEqual([]);
  });
});
