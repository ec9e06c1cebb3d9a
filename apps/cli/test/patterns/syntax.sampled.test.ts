import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { findOnPath, lacks } from '../../../../tools/support/programs.js';
import { Random } from '../../../../tools/support/random.js';
import { sampleOf } from '../../../../tools/support/sample.js';
import { Pattern } from '../../src/patterns/pattern.js';

const LOCALES = {
  'C.UTF-8': { isUtf8: true, isAscii: false, collates: false },
  C: { isUtf8: false, isAscii: true, collates: false },
};
const words = (text) => text.split(/\s+/);
const COMMON =
  words(String.raw`a a a b b A é É - _ , 1 . . * * ^ ^ $ $ ] \1 \1 \2 \w \W \s \S \< \> \b \B \' \. \* \^ \$ \\
  [ab] [^a] []a] [^]a] [a-] [b-a] [a-c-e] [A-Z] [Z-a] [(|)] [\] [{] [[:alpha:]] [[:punct:]] [[:upper:]] [^[:lower:]]
  [[:no:]] [:a:] [:a-b:] [[=a=]] [[.-.]] [[.].]+] [`).concat(' ', '\\`');
const OPERATORS =
  words(String.raw`+ + ? ? | | ( ( ) ) ) () (a) (a*) (.) (b|é) (|a) (^a) (a$) (\w+) { } {1} {2} {0} {,2} {2,}
  {1,2} {,} {} {2,1} {1, {1,2,3} {a} {99999}`);
const ESCAPED = OPERATORS.map((text) => text.replace(/[(|)+?{}]/g, '\\$&'));
const PIECES = {
  extended: [...COMMON, ...OPERATORS, ...OPERATORS, ...words(String.raw`\( \) \| \+ \? \{ \}`)],
  basic: [...COMMON, ...ESCAPED, ...ESCAPED, ...'()|+?{}'],
  fixed: [...COMMON, ...OPERATORS],
};
const FLAGS = { extended: '-E', basic: '-G', fixed: '-F' };
const LINES =
  words(String.raw`a b A aa aA ab ba aab abab aaa é éÉ aé é-É 中 *a +a? ^a$ a^b a$b a{1} {1}a a{ {} a{1, {a} a{2,1}
  ] - _ a_b bb. a) (a) ) a|b \ a\ 1,1 :`).concat('', ' ', 'a b', 'a a', 'ab a-b', ' €');

function ours(pattern, locale, options) {
  try {
    const compiled = new Pattern(pattern, LOCALES[locale], options);
    const mayMatch = (line) => compiled.requiredTexts?.some((text) => line.toLowerCase().includes(text.toLowerCase()));
    return LINES.filter((line) => mayMatch(line) !== false && compiled.matches(Buffer.from(line)));
  } catch (error) {
    if (error instanceof SyntaxError) return 'refused';
    throw error;
  }
}

function grep(pattern, locale, { dialect, ignoresCase, wholeWords }) {
  const flags = `${FLAGS[dialect]}${ignoresCase ? 'i' : ''}${wholeWords ? 'w' : ''}`;
  const { status, stdout } = spawnSync('grep', [flags, '-e', pattern], {
    input: `${LINES.join('\n')}\n`,
    env: { PATH: process.env.PATH, LC_ALL: locale },
    encoding: 'utf8',
  });
  return status === 0 || status === 1 ? stdout.split('\n').slice(0, -1) : 'refused';
}

/** Where GNU grep is no oracle, since its answer depends on the locale or on other parts of the pattern, or is wrong. */
function isUnsettled(pattern, locale, { dialect, wholeWords }) {
  if (dialect === 'fixed') return false;
  // The operators as an extended expression spells them, with @ for GNU's anchors and x for sets and escaped characters.
  const shape = pattern.replace(/\\.|\[\^?\]?(?:\[([:.=]).*?\1\]|[^\]])*\]|[(|)+?{}]/g, (token) => {
    if (/^\\[<>bB`']/.test(token)) return '@';
    if (/^\\\d/.test(token)) return token;
    return (dialect === 'basic' ? /^\\[(|)+?{}]/ : /^[(|)+?{}]/).test(token) ? token.at(-1) : 'x';
  });
  const hasReference = /\\\d/.test(shape);
  const isPlain = locale === 'C' && !wholeWords && !hasReference && !/\[[.=]/.test(pattern);
  let unpaired = shape;
  while (/\([^()]*\)/.test(unpaired)) unpaired = unpaired.replace(/\([^()]*\)/, '');
  const matches = ours(pattern, locale, { dialect });
  const matchesEmpty = matches !== 'refused' && matches.includes('');
  const reasons = {
    'a repeat of nothing or of an anchor':
      dialect === 'basic' ? /@[*+?{]/.test(shape) : !isPlain && /(?:^|[(|^$@])[*+?{]/.test(shape),
    'a plain brace with nothing before it, and then an operator': /(?:^|[(|^$@])[*+?]*\{[{)*+?]/.test(shape),
    '(*)) is accepted, although (*) is not': /[(|^$@][*+?]+\).*\)/.test(shape),
    '-w makes a lone ) close a group': dialect === 'extended' && wholeWords && unpaired.includes(')'),
    '-w misses an empty match where a longer one starts': wholeWords && locale !== 'C' && matchesEmpty,
    '(^a){2,} matches a': /[$@^][^()]*\)[*+?]*[+{]/.test(shape),
    '(a+){2,}\\1 misses aaa': hasReference && /\)[*+?]*\{/.test(shape),
    '(()+)(a)\\1 misses a': hasReference && /\(\)[*+]/.test(shape),
  };
  return Object.values(reasons).includes(true);
}

test.each([
  ['a)', { wholeWords: true }, ['a)', '(a)']],
  ['a\\<?a', {}, ['aa', 'aab', 'aaa']],
  ['(^a){2}', {}, []],
  ['^(a+){2,}\\1', {}, ['aaa']],
  ['^[a-Z]$', { ignoresCase: true }, ['a', 'b', 'A']],
])('where grep is no oracle, %s means the same in every locale', (pattern, options, expected) => {
  for (const locale in LOCALES) expect(ours(pattern, locale, { dialect: 'extended', ...options })).toEqual(expected);
});

describe.skipIf(lacks('grep', findOnPath('grep')))('random patterns match as in GNU grep', () => {
  test.each([
    ['extended', 1600],
    ['basic', 800],
    ['fixed', 200],
  ])('%s', (dialect, count) => {
    const random = new Random(1);
    const differing = [];
    let compared = 0;
    while (compared < sampleOf(count)) {
      const some = (least, most) =>
        Array.from({ length: least + random.below(most - least + 1) }, () => random.pick(PIECES[dialect])).join('');
      // Chance alone seldom puts a group before a back-reference.
      const [open, close] = dialect === 'basic' ? ['\\(', '\\)'] : '()';
      const pattern = random.below(5) > 0 ? some(1, 5) : `${open}${some(1, 2)}${close}${some(0, 2)}\\1${some(0, 1)}`;
      const locale = random.pick(Object.keys(LOCALES));
      const options = { dialect, ignoresCase: random.below(3) === 0, wholeWords: random.below(4) === 0 };
      if (isUnsettled(pattern, locale, options)) continue;
      compared++;
      const [expected, found] = [grep, ours].map((search) => search(pattern, locale, options));
      if (JSON.stringify(found) !== JSON.stringify(expected)) {
        differing.push({ pattern, locale, ...options, expected, found });
      }
    }
    expect(differing).toEqual([]);
  });
});
