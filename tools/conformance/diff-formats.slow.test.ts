import { formatDiff, mergeTexts } from '@commav/delta-engine';
import { afterAll, describe, expect, test } from 'vitest';
import { lacks } from '../support/programs.js';
import { Random, rounds } from '../support/random.js';
import { Sandbox } from '../support/sandbox.js';

const sandbox = new Sandbox();
afterAll(() => sandbox.remove());

const LINES = [
  'a',
  'A',
  'a b',
  'a  b',
  'ab ',
  '',
  '',
  ' ',
  '\ta',
  'x\ty\tz',
  '.',
  'f()',
  '# note',
  'a\r',
  'wide '.repeat(9),
  'é日本\te',
  'b\bc',
];

function edited(random, lines) {
  return lines.flatMap((line) =>
    random.chance(0.8) ? [line] : Array.from({ length: random.below(3) }, () => random.pick(LINES)),
  );
}

function toText(random, lines, mayBeIncomplete) {
  const text = lines.map((line) => `${line}\n`).join('');
  return Buffer.from(mayBeIncomplete && random.chance(0.15) ? text.slice(0, -1) : text);
}

const FORMATS = [
  ['', {}],
  ['-u', { format: 'unified' }],
  ['-U0', { format: 'unified', context: 0 }],
  ['-U1 -F^f', { format: 'unified', context: 1, headingPatterns: [/^f/] }],
  ['-c', { format: 'context' }],
  ['-C1', { format: 'context', context: 1 }],
  ['-e', { format: 'ed' }],
  ['-f', { format: 'forward-ed' }],
  ['-n', { format: 'rcs' }],
  ['-DX', { format: 'ifdef', macro: 'X' }],
  ['-q', { format: 'brief' }],
  ['-y', { format: 'side-by-side' }],
  ...[7, 20, 29, 45].map((width) => [`-y -W${width}`, { format: 'side-by-side', width }]),
  ['-y --left-column', { format: 'side-by-side', commonLines: 'left' }],
];
const MODIFIERS = [
  ['-i', { ignoreCase: true }],
  ['-b', { ignoreSpace: 'amount' }],
  ['-w', { ignoreSpace: 'all' }],
  ['-B', { ignoreBlankLines: true }],
  ["-I'^#'", { ignorePatterns: [/^#/] }],
  ['-t', { expandTabs: true }],
  ['--strip-trailing-cr', { stripTrailingCr: true }],
  ['--color=always', { color: true }],
];

describe.skipIf(lacks('GNU diffutils', sandbox.run('diff3 --version').stdout.includes('GNU')))(
  'against GNU diffutils',
  () => {
    test('every format and option gives the same bytes', () => {
      const random = new Random(1);
      for (let round = 0; round < rounds(1000); round++) {
        const lines = Array.from({ length: random.below(25) }, () => random.pick(LINES));
        const [before, after] = [lines, edited(random, lines)].map((each) => toText(random, each, true));
        const chosen = [random.pick(FORMATS), ...MODIFIERS.filter(() => random.chance(0.15))];
        sandbox.write('old', before);
        sandbox.write('new', after);
        const command = `diff ${chosen.map(([flags]) => flags).join(' ')} -Lold -Lnew old new`;
        const expected = sandbox.run(command);
        const { output, differs, inexpressible } = formatDiff(
          before,
          after,
          Object.assign({}, ...chosen.map(([, options]) => options)),
        );
        const context = JSON.stringify([command, String(before), String(after)]);
        expect(Buffer.from(output).toString('latin1'), context).toBe(expected.stdout);
        expect(inexpressible.length > 0 ? 2 : Number(differs), context).toBe(expected.status);
      }
    });

    test('every merge style gives the same bytes', () => {
      const random = new Random(2);
      for (let round = 0; round < rounds(400); round++) {
        const lines = Array.from({ length: random.below(25) }, () => random.pick(LINES));
        const texts = [edited(random, lines), lines, edited(random, lines)].map((each) => toText(random, each, false));
        ['mine', 'base', 'theirs'].forEach((name, index) => sandbox.write(name, texts[index]));
        const [flag, style] = random.pick([
          ['-E', 'markers'],
          ['-A', 'markers-with-base'],
          ['-e', 'take-theirs'],
        ]);
        const { stdout, status } = sandbox.run(`diff3 -m ${flag} mine base theirs`);
        const { text, conflicts } = mergeTexts(...texts, { style });
        expect(
          { stdout: Buffer.from(text).toString('latin1'), status: Math.min(conflicts, 1) },
          JSON.stringify(texts.map(String)),
        ).toEqual({ stdout, status });
      }
    });
  },
);
