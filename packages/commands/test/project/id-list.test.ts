import { expect, test } from 'vitest';
import { IdList } from '../../src/project/id-list.js';

function listOf(count, likelyMost) {
  const list = new IdList(likelyMost);
  for (let id = 0; id < count; id++) list.push(id);
  return list;
}

test.each([0, 4, 10, 1000])('a list keeps all its ids if it expects %i', (likelyMost) => {
  expect([...listOf(100, likelyMost).ids]).toEqual([...Array(100).keys()]);
});

test('a list of the expected size wastes no memory', () => {
  expect(listOf(100, 100).ids.buffer.byteLength).toBe(400);
});

test('a list that is cleared can be filled again', () => {
  const list = listOf(100, 100);
  list.clear();
  list.push(7);
  expect([...list.ids]).toEqual([7]);
});
