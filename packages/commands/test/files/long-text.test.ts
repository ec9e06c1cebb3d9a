// Text that is passed on in pieces must be what is given whole.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { TINY_SIZES } from '../../../../tools/support/fast-path.js';
import { Random } from '../../../../tools/support/random.js';
import { sandboxWith } from '../../../../tools/support/testing.js';
import { blame, checkIn, checkOut, log, logLazily, nodeFileSystem } from '../../src/index.js';

const PARTS = ['@', '@@@', '$Id$', '# $Log$', '$Date', '\n', '\n', '\ntext\n@', 'plain '.repeat(20)];

async function historyOf(...contents) {
  const file = sandboxWith().path('f');
  for (const content of contents) {
    await checkIn(file, { content, user: 'al', message: 'm', description: '', takeLock: true });
  }
  return file;
}

async function inPieces(file, options) {
  const [pieces, warnings] = [[], []];
  const onEvent = (event) => event.type === 'warning' && warnings.push(event.message);
  await checkOut(file, { ...options, textOnly: true, onEvent, write: (piece) => pieces.push(Buffer.from(piece)) });
  return { text: Buffer.concat(pieces), count: pieces.length, warnings };
}

const random = new Random(1);
const mixed = Array.from({ length: 80_000 }, () => random.pick(PARTS)).join('');

test.each([
  ['keywords and @ signs', mixed],
  ['only @ signs, at an odd offset', `x${'@'.repeat(700_000)}`],
  ['only @ signs, at an even one', '@'.repeat(700_000)],
  ['lines longer than the window', `${'x'.repeat(600_000)}$Id$ `.repeat(2) + '\n$Log$\n' + 'y'.repeat(300_000)],
])('%s', async (_, content) => {
  const file = await historyOf(`first\n${content}`, content);
  for (const options of [{}, { keywordMode: 'b' }, { keywordMode: 'v', revision: '1.2' }, { revision: '1.1' }]) {
    const { text } = await checkOut(file, { ...options, textOnly: true });
    expect((await inPieces(file, options)).text.equals(text)).toBe(true);
  }
  const neverWhole = {
    ...nodeFileSystem,
    read: (name, accept) => nodeFileSystem.read(name, (status) => (accept(status), expect.unreachable())),
  };
  expect((await inPieces(file, { fs: neverWhole, keywordMode: 'b' })).count).toBeGreaterThan(2);
  expect((await inPieces(file, { fs: { ...nodeFileSystem, openToRead: undefined } })).count).toBe(1);
});

test.each([
  ['cut within the text', (stored) => stored.slice(0, 1_100_000)],
  ['a lone @ in the text', (stored) => `${stored.slice(0, 900_000)}\n@\n${stored.slice(900_000)}`],
  ['cut after the text', (stored) => stored.slice(0, -12)],
  ['a wrong head', (stored) => stored.replace('1.2', '1.1')],
])('damage is told just as for a whole read: %s', async (_, spoil) => {
  const file = await historyOf('old\n', 'a line\n'.repeat(200_000));
  const stored = spoil(fs.readFileSync(`${file},v`, 'latin1'));
  fs.rmSync(`${file},v`);
  fs.writeFileSync(`${file},v`, stored);
  const outcome = (options) => inPieces(file, options).then(({ text, warnings }) => [text.length, ...warnings], String);
  const told = await outcome({});
  expect(told).toEqual(await outcome({ fs: { ...nodeFileSystem, openToRead: undefined } }));
  expect(String(told)).toMatch(/damaged|RcsError/);
});

test('a history that is overwritten between two pieces is an error', async () => {
  const file = await historyOf('a line\n'.repeat(200_000));
  fs.chmodSync(`${file},v`, 0o644);
  const write = () => fs.truncateSync(`${file},v`, 1_000_000);
  await expect(checkOut(file, { textOnly: true, write })).rejects.toThrow('f,v: changed while it was being read');
});

test('a long trunk gives the log, texts and errors that a whole read gives', async () => {
  const filler = 'a line\n'.repeat(100_000);
  const file = await historyOf(...['one', 'two', 'three'].map((word) => `${word}\n$Id$ $Name$\n${filler}`));
  const stored = fs.readFileSync(`${file},v`, 'latin1').replace('symbols;', 'symbols\n\tT:1.2;');
  for (const variant of [stored, stored.replace(/d1 1\na1 1\none/, 'd1 x\na1 1\none')]) {
    fs.rmSync(`${file},v`);
    fs.writeFileSync(`${file},v`, variant);
    for (const revision of [undefined, '1.1', 'T', '1.9', '1', '2.1', 'none']) {
      const textOf = ({ text }) => Buffer.from(text).toString('latin1', 0, 99);
      const whole = await checkOut(file, { revision, textOnly: true }).then(textOf, String);
      expect(await inPieces(file, { revision }).then(textOf, String)).toBe(whole);
    }
    const errors = [];
    const onEvent = ({ error }) => error && errors.push(error.message);
    const { revisions, ...header } = await log(file, { onEvent });
    const lazy = await logLazily(file, { onEvent });
    expect(JSON.parse(JSON.stringify(lazy))).toEqual(JSON.parse(JSON.stringify({ ...header, selectedRevisions: 3 })));
    expect(JSON.stringify([...lazy.entries()])).toBe(
      JSON.stringify(revisions.map((entry) => ({ ...entry, date: undefined, message: undefined }))),
    );
    expect(errors).toEqual(variant === stored ? [] : [errors[0], expect.stringContaining(errors[0])]);
  }
});

const node = (number, next) =>
  `${number}\ndate\t2020.01.0${number[2]}.00.00.00;\tauthor al;\tstate Exp;\nbranches;\nnext\t${next};\n\n`;
const block = (number, text) => `\n\n${number}\nlog\n@m\n@\ntext\n@${text}@\n`;
const HEADER = 'head\t1.2;\naccess;\nsymbols;\nlocks; strict;\n\n\n';
const [NEW, OLD] = [block('1.2', 'new@@\nlines\n'), block('1.1', 'd1 2\na2 1\nold\n')];

test.each([
  ['the usual order', `${HEADER}${node('1.2', '1.1')}${node('1.1', '')}\ndesc\n@@\n${NEW}${OLD}`],
  ['the head last', `${HEADER}${node('1.1', '')}${node('1.2', '1.1')}\ndesc\n@@\n${OLD}${NEW}`],
  [
    'a description that looks like a text',
    `${HEADER}${node('1.2', '1.1')}${node('1.1', '')}\ndesc\n@\ntext\n@@x@\n${NEW}${OLD}`,
  ],
  ['a damaged script', `${HEADER}${node('1.2', '1.1')}${node('1.1', '')}\ndesc\n@@\n${NEW}${block('1.1', 'd9 1\n')}`],
  [
    'an unknown phrase',
    `${HEADER}${node('1.2', '1.1')}${node('1.1', '')}\ndesc\n@@\n${NEW}${OLD.replace('\ntext', '\nxyzzy 1;\ntext')}`,
  ],
  [
    'a lock on nothing',
    `${HEADER.replace('locks', 'locks bo:1.7')}${node('1.2', '1.1')}${node('1.1', '')}\ndesc\n@@\n${NEW}${OLD}`,
  ],
])('the fast path changes no result, warning or line number: %s', async (_, stored) => {
  const sandbox = sandboxWith();
  sandbox.write('f,v', stored);
  const file = sandbox.path('f');
  const plain = (result) =>
    JSON.stringify(result, (_, value) =>
      value?.type === 'Buffer' ? value.data : ArrayBuffer.isView(value) ? [...value] : value,
    );
  const choices = [{}, { revision: '1.1' }, { date: new Date('2020-01-01') }, { author: 'bo' }, { state: 'Rel' }];
  const calls = [
    ...choices.flatMap((choice) => [
      (options) => inPieces(file, { ...choice, ...options }).then(({ text, warnings }) => [text, warnings]),
      (options) => checkOut(file, { ...choice, ...options, textOnly: true }),
      (options) => blame(file, { ...choice, ...options }),
    ]),
    (options) => log(file, options),
  ];
  for (const call of calls) {
    expect(await call({ longTextSizes: TINY_SIZES }).then(plain, String)).toBe(await call({}).then(plain, String));
  }
});

test('with the smallest sizes, a small file does take the fast path', async () => {
  const file = await historyOf('a line\n'.repeat(9));
  const neverWhole = {
    ...nodeFileSystem,
    read: (name, accept) => nodeFileSystem.read(name, (status) => (accept(status), expect.unreachable())),
  };
  expect((await inPieces(file, { fs: neverWhole, longTextSizes: TINY_SIZES })).count).toBe(5);
});
