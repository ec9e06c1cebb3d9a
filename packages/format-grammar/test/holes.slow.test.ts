// A text that `recover` returns is the real one, wherever a run of bytes is gone or zeroed.
import { expect, test } from 'vitest';
import { parse, recover } from '../src/index.js';
import { node, text } from './sample.js';

const HEAD = 'one\nal@example.org\nthree\nfour\n';
const TEXTS: [string, string][] = [
  ['1.4', HEAD],
  ['1.3', 'd4 1\n'],
  ['1.3.1.1', 'a1 1\nb@c\n'],
  ['1.3.1.2', 'd1 1\n'],
  ['1.2', 'd3 1\n'],
  ['1.1', 'd2 1\n'],
];
const START =
  'head\t1.4;\naccess;\nsymbols;\nlocks; strict;\n\n' +
  `${node('1.4', '1.3')}${node('1.3', '1.2', '\n\t1.3.1.1')}${node('1.2', '1.1')}${node('1.1', '')}` +
  `${node('1.3.1.1', '1.3.1.2')}${node('1.3.1.2', '')}\n\ndesc\n@@\n`;
const BLOCKS = TEXTS.map(([number, body]) => text(number, body.replaceAll('@', '@@')));
const WHOLE = START + BLOCKS.join('');
const REAL = new Map(TEXTS);
const startOf = (index: number): number => (START + BLOCKS.slice(0, index).join('')).length;
const blockAt = (offset: number): number => BLOCKS.findLastIndex((_, index) => startOf(index) <= offset);

const lostIn = (source: string): string[] => recover(Buffer.from(source)).lostTexts;
const zeroed = (from: number, to = WHOLE.length): string =>
  WHOLE.slice(0, from) + '\0'.repeat(to - from) + WHOLE.slice(to);

function wrongIn(source: string): string[] {
  return recover(Buffer.from(source))
    .file.deltas.filter(({ number, text }) => REAL.has(number) && !text.isLost && String(text) !== REAL.get(number))
    .map(({ number }) => number);
}

test('the sample is sound', () => {
  expect(String(parse(Buffer.from(WHOLE)).deltas[0].text)).toBe(HEAD);
});

test('zeros up to the end leave no stump, and cost no text that has ended', () => {
  for (let from = START.length; from < WHOLE.length; from++) {
    expect(wrongIn(zeroed(from)), `from ${from}`).toEqual([]);
    expect(lostIn(zeroed(from)).length, `from ${from}`).toBeLessThanOrEqual(TEXTS.length - blockAt(from));
  }
});

test('a cut costs no text that has ended', () => {
  for (let end = START.length; end < WHOLE.length; end++) {
    expect(lostIn(WHOLE.slice(0, end)).length, `at ${end}`).toBeLessThanOrEqual(TEXTS.length - blockAt(end));
  }
});

test('junk between two texts costs neither', () => {
  for (const junk of ['junk\n', '\0\0\0\0\0', '\ntext\n@x@\n']) {
    expect(lostIn(WHOLE.slice(0, startOf(1)) + junk + WHOLE.slice(startOf(1)))).toEqual([]);
  }
});

test('a text that is taken out whole costs no other', () => {
  for (const [index, [number]] of TEXTS.entries()) expect(lostIn(WHOLE.replace(BLOCKS[index], ''))).toEqual([number]);
});

test('a head that a hole has joined to an edit script is lost', () => {
  expect(lostIn(WHOLE.slice(0, WHOLE.indexOf('three')) + WHOLE.slice(WHOLE.indexOf('d4 1')))).toEqual(['1.4', '1.3']);
});

test('a hole after the blank line that ends a text does not cost that text', () => {
  expect(lostIn(WHOLE.replace('1.3\nlog\n@a@@b\n@\n', ''))).toEqual(['1.3']);
});

test.each<[string, (from: number, to: number) => string]>([
  ['gone', (from, to) => WHOLE.slice(0, from) + WHOLE.slice(to)],
  ['zeroed', zeroed],
])(
  'bytes that are %s across the start of a text leave no wrong one',
  (_, damage) => {
    const wrong: string[] = [];
    const lastText = WHOLE.lastIndexOf('\ntext\n');
    for (let from = START.length; from < WHOLE.length; from++) {
      // The README has the rest: a hole within one revision's log and text, or one that leaves the syntax whole.
      const nextLog = WHOLE.indexOf('\nlog\n', startOf(blockAt(from) + 1));
      for (let to = nextLog + '\nlog\n'.length; nextLog > 0 && to <= lastText; to++) {
        const source = damage(from, to);
        const { faults } = recover(Buffer.from(source));
        const isSeamless = faults.every(({ error }) => /^unexpected end|has no text/.test(error.reason));
        if (!isSeamless && wrongIn(source).length > 0) {
          wrong.push(JSON.stringify(`${source.slice(from - 15, from)}|${source.slice(from, from + 25)}`));
        }
      }
    }
    expect(wrong.slice(0, 15)).toEqual([]);
  },
  60_000,
);
