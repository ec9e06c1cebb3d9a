import { expect, test } from 'vitest';
import { checkTree } from '../src/index.js';
import { read, SAMPLE } from './sample.js';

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
