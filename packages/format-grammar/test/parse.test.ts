import { expect, test } from 'vitest';
import { deltaDate } from '../src/index.js';
import { read, SAMPLE, text, write } from './sample.js';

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
