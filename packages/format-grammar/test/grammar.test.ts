import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkTree, decodeText, deltaDate, encodeText, parse, RcsString, recover, serialize } from '../src/index.js';

const node = (number, next, branches = '') =>
  `\n${number}\ndate\t99.01.02.03.04.05;\tauthor al;\tstate Exp;\nbranches${branches};\nnext\t${next};\n`;
const text = (number, body) => `\n\n${number}\nlog\n@a@@b\n@\ntext\n@${body}@\n`;
const SAMPLE =
  'head\t1.2;\naccess\n\tal;\nsymbols\n\tT:1.1;\nlocks\n\tal:1.2; strict;\ncomment\t@# @;\n\n' +
  `${node('1.2', '1.1')}${node('1.1', '', '\n\t1.1.1.1')}${node('1.1.1.1', '')}\n\ndesc\n@about\n@\n` +
  `${text('1.2', 'x@@y\n')}${text('1.1', 'd1 1\n')}${text('1.1.1.1', '')}`;

const read = (source) => parse(Buffer.from(source, 'latin1'));
const write = (file) => Buffer.from(serialize(file)).toString('latin1');

test('the model holds what the file says, and writes it back', () => {
  const file = read(SAMPLE);
  expect(JSON.parse(JSON.stringify(file))).toMatchObject({
    head: '1.2',
    access: ['al'],
    symbols: [{ name: 'T', number: '1.1' }],
    locks: [{ login: 'al', revision: '1.2' }],
    strict: true,
    description: 'about\n',
    deltas: [
      { number: '1.2', next: '1.1', log: 'a@b\n', text: 'x@y\n' },
      { branches: ['1.1.1.1'] },
      { author: 'al', state: 'Exp' },
    ],
  });
  expect(deltaDate(file.deltas[0])).toEqual(new Date('1999-01-02T03:04:05Z'));
  expect(write(file)).toBe(SAMPLE);
});

test('other white space gives the same model', () => {
  const withoutOffsets = (file) => JSON.stringify(file, (key, value) => (key === 'offset' ? undefined : value));
  expect(withoutOffsets(read(SAMPLE.replace(/\t|(?<=;|log|text)\n/g, ' \f ')))).toBe(withoutOffsets(read(SAMPLE)));
});

test.each([
  ['integrity', 'comment\t', 'integrity\t@sum\fthird@;\ncomment\t'],
  ['a commit id', 'next\t1.1;\n', 'next\t1.1;\ncommitid\tabc123;\n'],
  ['an extra phrase in the header', '@# @;\n', '@# @;\nowner:1.3 @a;b@\t;\n'],
  ["CVSNT's phrases in a node", 'next\t1.1;\n', 'next\t1.1;\ndeltatype\ttext;\npermissions\t644;\n'],
  ['an extra phrase before a text', '@\ntext\n@x', '@\nhash\t@00@;\ntext\n@x'],
  ['an empty state', 'state Exp', 'state '],
  ['an author with spaces', 'author al', 'author A. L. Smith'],
  ['a quoted author', 'author al', 'author @a l;@'],
  ['names in any encoding', 'T:', '\xe9\xc3\x89.b:'],
])('%s is kept', (_, from, to) => {
  expect(write(read(SAMPLE.replace(from, to)))).toBe(SAMPLE.replace(from, to));
});

test.each([
  ['byte-order-mark', `\xef\xbb\xbf${SAMPLE}`],
  ['no-final-newline', SAMPLE.slice(0, -1)],
])('a file with the quirk %s is read, and written without it', (quirk, source) => {
  expect(read(source).quirks).toEqual([quirk]);
  expect(write(read(source))).toBe(SAMPLE);
});

test.each([
  [SAMPLE.replace('access', 'excess'), 'syntax', 2, "missing `access' keyword"],
  [SAMPLE.replace('T:1.1', 'T 1.1'), 'syntax', 5, "missing ':' in symbolic name definition"],
  [SAMPLE.slice(0, 300), 'truncated', 28, 'unexpected end of file'],
  [SAMPLE.replace('\n1.1\ndate', '\n1.2\ndate'), 'duplicate-revision', 16, 'revision 1.2 is listed twice'],
  [SAMPLE + text('1.1', ''), 'duplicate-text', 61, 'revision 1.1 has a second text'],
  [SAMPLE.replace(text('1.1.1.1', ''), ''), 'missing-text', 49, 'unexpected end of file: revision 1.1.1.1 has no text'],
  [SAMPLE.replace('x@@y', 'x@y'), 'syntax', 38, "junk at end of file: 'y'"],
])('fault %# has a line and a cause', (source, code, line, reason) => {
  expect(() => read(source)).toThrow(expect.objectContaining({ name: 'FormatError', code, line, reason }));
});

test('every proper beginning of a file is refused, but for the last newline', () => {
  for (let length = 0; length < SAMPLE.length - 1; length++) {
    expect(() => read(SAMPLE.slice(0, length))).toThrow(/^line \d+: /);
  }
});

test('recover steps over a faulty part', () => {
  const { file, errors, lostTexts } = recover(Buffer.from(SAMPLE.replace('d1 1', 'd1 @1')));
  expect([errors.length, lostTexts, String(file.deltas[2].log)]).toEqual([1, ['1.1'], 'a@b\n']);
});

test.each([
  ['head\t1.2', 'head\t1.1', 'wrong-head'],
  ['next\t1.1', 'next\t1.7', 'dangling'],
  ['1.1.1.1;\nnext\t', '1.1.1.1;\nnext\t1.2', 'wrong-link'],
  ['next\t1.1', 'next\t', 'wrong-link'],
  ['branches\n\t1.1.1.1', 'branches', 'wrong-link'],
])('checkTree finds %j made %j', (from, to, code) => {
  expect(checkTree(read(SAMPLE))).toEqual([]);
  expect(checkTree(read(SAMPLE.replace(from, to))).map((problem) => problem.code)).toEqual([code]);
});

test('any bytes survive as a value and as a name', () => {
  const bytes = fc
    .array(fc.oneof(fc.constantFrom(64, 10, 0xc3, 0xa9, 0xed, 0xb2, 0x80, 0xf0), fc.nat(255)), { maxLength: 200 })
    .map((list) => Uint8Array.from(list));
  fc.assert(
    fc.property(bytes, (content) => {
      const file = read(SAMPLE);
      file.deltas[1].log = RcsString.from(content);
      expect([...parse(serialize(file)).deltas[1].log.bytes]).toEqual([...content]);
      expect([...encodeText(decodeText(content))]).toEqual([...content]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('no name can change the structure: it is refused, or read back as it was', () => {
  const names = fc.string({ unit: fc.constantFrom(...'a1 ;:@\n\t.$'), maxLength: 6 });
  const fields = fc.constantFrom(
    [(file) => file.deltas[0], 'author'],
    [(file) => file.deltas[0], 'state'],
    [(file) => file.symbols[0], 'name'],
    [(file) => file.symbols[0], 'number'],
    [(file) => file.locks[0], 'login'],
    [(file) => file.access, 0],
  );
  fc.assert(
    fc.property(names, fields, (name, [holder, field]) => {
      const file = read(SAMPLE);
      holder(file)[field] = name;
      let written;
      try {
        written = serialize(file);
      } catch (error) {
        expect(error.code).toBe('invalid-value');
        return;
      }
      expect(holder(parse(written))[field]).toBe(name);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
