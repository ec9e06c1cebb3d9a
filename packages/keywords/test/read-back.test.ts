import { expect, test } from 'vitest';
import { expandKeywords, readKeywords } from '../src/index.js';

const bytes = (text) => Buffer.from(text);
const string = (content) => Buffer.from(content).toString();
const values = {
  revision: '1.2',
  date: '2020/01/02 03:04:05',
  author: bytes('Éric'),
  state: bytes('Exp'),
  fileName: bytes('a b,v'),
  path: bytes('/x/a b,v'),
  log: bytes('one\n\ntwo\n'),
};
const expand = (text, options) => string(expandKeywords(bytes(text), values, options));

test('expanded values can be read back', () => {
  const { revision, date, author, state } = readKeywords(bytes(expand('$Header$')));
  expect([revision, date, string(author), string(state)]).toEqual(['1.2', values.date, 'Éric', 'Exp']);
});
