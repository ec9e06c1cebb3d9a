import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { findOnPath, lacks } from '../../../../tools/support/programs.js';
import { Random } from '../../../../tools/support/random.js';
import { sampleOf } from '../../../../tools/support/sample.js';
import { sandboxWith } from '../../../../tools/support/testing.js';
import { Pattern } from '../../src/patterns/pattern.js';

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
