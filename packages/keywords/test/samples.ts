import { expandKeywords } from '../src/index.js';

export const bytes = (text) => Buffer.from(text);
export const string = (content) => Buffer.from(content).toString();
export const values = {
  revision: '1.2',
  date: '2020/01/02 03:04:05',
  author: bytes('Éric'),
  state: bytes('Exp'),
  fileName: bytes('a b,v'),
  path: bytes('/x/a b,v'),
  log: bytes('one\n\ntwo\n'),
};
export const expand = (text, options) => string(expandKeywords(bytes(text), values, options));
