import { diffArrays } from 'diff';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../tools/support/random.js';
import { applyScript, countScriptLines, EditableText, makeScript } from '../src/index.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const string = (content) => Buffer.from(content).toString('latin1');
const join = (lines) => bytes(lines.map((line) => `${line}\n`).join(''));
const size = (script) => Object.values(countScriptLines(script)).reduce((a, b) => a + b);

describe('edit scripts', () => {
  test('a script applied gives the target', () => {
    const texts = fc
      .string({ unit: fc.constantFrom('a', 'b', '\n', '\n', '\0', '\r', '\xff', 'a1 1\n'), maxLength: 60, size: 'max' })
      .map(bytes);
    fc.assert(
      fc.property(texts, texts, (source, target) => target.equals(applyScript(source, makeScript(source, target)))),
      { seed: 1, numRuns: 3000 },
    );
  });

  test("below the cost cap it is as short as the diff package's", () => {
    const lines = fc.array(fc.oneof(fc.nat(3), fc.nat(60)), { maxLength: 120, size: 'max' });
    fc.assert(
      fc.property(lines, lines, (source, target) => {
        const shortest = diffArrays(source, target).reduce(
          (sum, part) => sum + (part.added || part.removed ? part.count : 0),
          0,
        );
        expect(size(makeScript(join(source), join(target)))).toBe(shortest);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test.each([10, 3000, 1e9])('past the cap it is still right, with lines drawn from %i', (distinct) => {
    const random = new Random(1);
    const lines = Array.from({ length: 30_000 }, () => random.below(distinct));
    const moved = lines.map((line) => (random.chance(0.3) ? random.pick(lines) : line));
    const script = makeScript(join(lines), join(moved));
    expect(join(moved).equals(applyScript(join(lines), script))).toBe(true);
    expect(size(script)).toBeLessThan(2 * 0.33 * lines.length);
  });

  test('a large rewrite is right, and keeps the part that did not change', () => {
    const random = new Random(3);
    const rewritten = (mark) =>
      Array.from({ length: 30_000 }, (_, line) => (random.chance(0.25) ? random.below(4) : mark + line));
    const kept = Array.from({ length: 1000 }, (_, line) => `kept ${line}`);
    const [source, target] = ['a', 'b'].map((mark) => join([...rewritten(mark), ...kept, mark]));
    const script = makeScript(source, target);
    expect(target.equals(applyScript(source, script)), 'the script gives the target').toBe(true);
    expect(string(script).includes('kept'), 'the script repeats a kept line').toBe(false);
  });

  test('a chain of scripts, with forks, gives what applying each alone does', () => {
    const random = new Random(2);
    const start = Array.from({ length: 3000 }, (_, line) => line);
    const versions = [{ lines: start, text: EditableText.from(join(start)) }];
    for (let step = 0; step < 300; step++) {
      const base = random.pick(versions);
      const version = random.chance(0.1) ? { lines: base.lines, text: base.text.fork() } : base;
      const most = random.pick([3, 3, 1500]);
      const added = Array.from({ length: random.below(most) }, (_, line) => `${step}.${line}`);
      const lines = version.lines.toSpliced(random.below(version.lines.length + 1), random.below(most), ...added);
      version.text.apply(makeScript(join(version.lines), join(lines)));
      version.lines = lines;
      if (version !== base) versions.push(version);
    }
    for (const { lines, text } of versions) expect(join(lines).equals(text.toBytes())).toBe(true);
  });

  test.each([
    ['x1 1\n', 'bad-command'],
    ['d1 0\n', 'bad-command'],
    ['d2 2\n', 'out-of-range'],
    ['a3 1\nx\n', 'out-of-range'],
    ['d1 9000000000\n', 'out-of-range'],
    ['a1 9000000000\nx\n', 'truncated'],
    ['d2 1\nd1 1\n', 'out-of-order'],
    ['d0 1\n', 'out-of-order'],
  ])('the script %j is refused', (script, code) => {
    expect(() => applyScript(bytes('a\nb\n'), bytes(script))).toThrow(expect.objectContaining({ code }));
    expect(() => EditableText.from(bytes('a\nb\n')).apply(bytes(script))).toThrow(expect.objectContaining({ code }));
  });
});

test.each([1, 2, 3])('a text of ordinary size gets a shortest script, however much has changed: seed %i', (seed) => {
  const random = new Random(seed);
  const draw = (count) => Array.from({ length: count }, () => random.below(seed * seed * 20));
  const [before, after] = [draw(4000 + seed), draw(3500)];
  let row = new Int32Array(after.length + 1);
  for (const line of before) {
    const next = new Int32Array(row.length);
    for (let at = 0; at < after.length; at++) {
      next[at + 1] = line === after[at] ? row[at] + 1 : Math.max(next[at], row[at + 1]);
    }
    row = next;
  }
  const [source, target] = [before, after].map((lines) => Buffer.from(`${lines.join('\n')}\n`));
  const script = makeScript(source, target);
  expect(countScriptLines(script)).toEqual({ added: after.length - row.at(-1), deleted: before.length - row.at(-1) });
  expect(target.equals(applyScript(source, script))).toBe(true);
});
