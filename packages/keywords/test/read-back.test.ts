import { expect, test } from 'vitest';
import { readKeywords } from '../src/index.js';
import { bytes, expand, string, values } from './samples.js';

test('expanded values can be read back', () => {
  const { revision, date, author, state } = readKeywords(bytes(expand('$Header$')));
  expect(revision).toBe('1.2');
  expect(date).toEqual(values.date);
  expect(string(author)).toBe('Éric');
  expect(string(state)).toBe('Exp');
});
