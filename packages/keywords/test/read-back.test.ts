import { expect, test } from 'vitest';
import { readKeywords } from '../src/index.js';
import { bytes, expand, string, values } from './samples.js';

test('expanded values can be read back', () => {
  const { revision, date, author, state } = readKeywords(bytes(expand('$Header$')));
  expect([revision, date, string(author), string(state)]).toEqual(['1.2', values.date, 'Éric', 'Exp']);
});
