import { expect, test } from 'vitest';
import { recover } from '../src/index.js';
import { SAMPLE } from './sample.js';

test('recover steps over a faulty part', () => {
  const { file, errors, lostTexts } = recover(Buffer.from(SAMPLE.replace('d1 1', 'd1 @1')));
  expect(errors.length).toBe(1);
  expect(lostTexts).toEqual(['1.1']);
  expect(String(file.deltas[2].log)).toBe('a@b\n');
});
