import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkProperty } from '../../../tools/support/property.js';
import { countScriptLines, diffFromScript, EditableText, formatDiff, makeScript } from '../src/index.js';

const bytes = (text) => Buffer.from(text);
const string = (content) => Buffer.from(content).toString();
const diffOf = (text, script, options) => diffFromScript(EditableText.from(bytes(text)), bytes(script), options);

/** Two texts that share most lines. `spell` gives the line for a number. */
const pairs = (spell) =>
  fc
    .tuple(
      fc.array(fc.constantFrom(...'======-+!'), { maxLength: 60, size: 'max' }),
      fc.constantFrom([], [], [0], [1], [0, 1]),
    )
    .map(([edits, unended]) =>
      ['+', '-'].map((absent, side) => {
        const lines = edits.map((edit, at) =>
          edit === absent ? '' : `${spell(edit === '!' ? 100 * side + at : at)}\n`,
        );
        return unended.includes(side) ? lines.join('').slice(0, -1) : lines.join('');
      }),
    );

function bothWays(before, after, options) {
  const [forward, backward] = [makeScript(bytes(before), bytes(after)), makeScript(bytes(after), bytes(before))];
  return [diffOf(before, forward, options), diffOf(after, backward, { ...options, reversed: true })];
}

test('where lines do not repeat, it prints what formatDiff prints', () =>
  checkProperty(fc.tuple(pairs(String), fc.nat(4)), 1000, ([[before, after], context]) => {
    const expected = string(formatDiff(bytes(before), bytes(after), { format: 'unified', context }).output);
    for (const { output } of bothWays(before, after, { context })) expect(string(output)).toBe(expected);
  }));

test('where they do, its patch gives the same text with as many lines', () =>
  checkProperty(
    pairs((number) => 'abc'[((number * number) % 7) % 3]),
    1000,
    ([before, after]) => {
      const counts = countScriptLines(makeScript(bytes(before), bytes(after)));
      for (const { output, ...own } of bothWays(before, after)) {
        expect(applyPatch(before, string(output))).toBe(after);
        expect(own).toEqual(counts);
      }
      for (const own of bothWays(before, after, { countsOnly: true })) expect(own).toMatchObject(counts);
    },
  ));

test('lines that a script replaces by their equals are no change', () => {
  expect(string(diffOf('a\nb\nc\n', 'd1 3\na3 3\nA\nb\nc\n').output)).toBe(
    '--- old\n+++ new\n@@ -1,3 +1,3 @@\n-a\n+A\n b\n c\n',
  );
  const rewrite = (lines) => bytes(string(lines).toLowerCase());
  expect(diffOf('a\nb\n', 'd1 1\na1 1\nA\n', { rewrite })).toMatchObject({
    added: 0,
    deleted: 0,
    output: { length: 0 },
  });
});

test.each([
  ['a line without a newline is added in the middle', 'a\nb\n', 'a1 1\nx'],
  ['a line is added after one without a newline', 'a\nb', 'a2 1\nx\n'],
])('there is no answer where %s, nor for any later script', (_, start, script) => {
  const text = EditableText.from(bytes(start));
  expect(diffFromScript(text, bytes(script), { countsOnly: true })).toBeUndefined();
  text.apply(bytes(script));
  expect(diffFromScript(text.fork(), bytes('d1 1\n'))).toBeUndefined();
});

test('a last line without a newline joins nothing', () => {
  const text = EditableText.from(bytes('a\nb'));
  for (const script of ['d2 1\na2 1\nc', 'a1 1\nx\n', 'd1 3\na3 1\ny']) text.apply(bytes(script));
  expect(text.hasJoinedLines).toBe(false);
});
