import { expect, test } from 'vitest';
import { OUR_BIN } from '../../../../tools/support/programs.js';
import { sandboxWith } from '../../../../tools/support/testing.js';
import { summedUp, WarningSummary, type Warning } from '../../src/terminal/warnings.js';

const text = ({ file, message }: Warning): string => `${file}: ${message}`;
const about = (files: string, message = 'odd'): Warning[] => [...files].map((file) => ({ file, message }));

function summary() {
  const lines: string[] = [];
  const warnings = new WarningSummary((warning) => lines.push(text(warning)));
  return { lines, warnings, add: (all: Warning[]) => all.forEach((warning) => warnings.add(warning)) };
}

test('up to three alike warnings stay as they are, and in their order', () => {
  const warnings = [...about('ab'), ...about('a', 'strange'), ...about('c')];
  expect(summedUp(warnings)).toEqual(warnings);
});

test('more become one line, with a count, some names and the option', () => {
  expect(summedUp([...about('abcd'), ...about('z', 'strange'), ...about('efgh')]).map(text)).toEqual([
    'a: odd; likewise b, c, d, e, f and 2 more (8 in all; --all-warnings lists them)',
    'z: strange',
  ]);
});

test.each([
  ['numbers', (n) => ({ message: `revision 1.${n} is odd` })],
  ['lists of revisions', (n) => ({ message: `that of ${'1.1 to 1.3, '.repeat(n)}1.9 is early` })],
  ["revisions' authors", (n) => ({ message: `lacks 1.2 by ${'al'.repeat(n)}; update it` })],
  ['quotations', (n) => ({ message: `"rcs update ${'f'.repeat(n)}" cures it` })],
  ['anything, given a topic', (n) => ({ message: 'x'.repeat(n), facts: { topic: 'x' } })],
])('warnings that differ in %s are alike', (_, warning) => {
  expect(summedUp([1, 2, 3, 4].map(warning))).toHaveLength(1);
});

test('warnings that come between other output are counted to the end', () => {
  const { lines, warnings, add } = summary();
  for (const file of 'abcdefg') {
    add(about(file));
    warnings.release();
  }
  expect(lines.slice(2)).toEqual([
    'c: odd',
    'd: odd (any more like this are summed up at the end; --all-warnings lists them)',
  ]);
  warnings.release(true);
  expect(lines.slice(4)).toEqual(['e: odd; likewise f, g (7 in all; --all-warnings lists them)']);
});

test.each([
  [false, 'f: lacks a, b, c, d, e and 2 more (--all-warnings lists them)'],
  [true, 'f: lacks a, b, c, d, e, f, g'],
])('a list that a message has cut short, if listsAll is %s', (listsAll, expected) => {
  const { lines, warnings, add } = summary();
  warnings.listsAll = listsAll;
  add([{ file: 'f', message: 'lacks a, b, c, d, e and 2 more', facts: { names: [...'abcdefg'] } }]);
  warnings.release(true);
  expect(lines).toEqual([expected]);
});

const STRAYS = `mkdir RCS; seq 50000 >f; ci -q -t-x -mx -l f; for i in $(seq 20); do echo x >RCS/stray$i; done`;

test.each([
  ['succeeds', 'rcs timeline -n1 --oneline >/dev/null'],
  ['fails', 'rcs show NO_SUCH_TAG'],
  ['finds its pipe closed', 'rcs export | head -c1 >/dev/null'],
  [
    'is killed while its reader is slow',
    'mkfifo ../pipe; rcs export >../pipe & { head -c1000 >/dev/null; kill $!; wait; } <../pipe',
  ],
])('a command that %s has summed up its warnings', (_, command) => {
  const { stderr } = sandboxWith(`mkdir p; cd p; ${STRAYS}`).run(`cd p; ${command}`, OUR_BIN);
  expect(stderr.split('\n').filter((line) => line.includes('stray'))).toEqual([
    expect.stringContaining('(20 in all; --all-warnings lists them)'),
  ]);
});
