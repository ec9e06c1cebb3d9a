import { expect, test } from 'vitest';
import { checkIn, memoryFileSystem } from '../../src/index.js';

test.each([
  ['one file', () => 'page'],
  ['many files', (index) => `page${index}`],
])('the event loop runs between queued saves of %s', async (_, nameOf) => {
  const fs = memoryFileSystem();
  const save = (file, content) => checkIn(file, { fs, user: 'al', content, takeLock: true });
  let turns = 0;
  let next = setImmediate(function count() {
    turns++;
    next = setImmediate(count);
  });
  const seen = await Promise.all(
    Array.from({ length: 20 }, (_, index) => save(nameOf(index), `${index}\n`).then(() => turns)),
  );
  clearImmediate(next);
  expect(new Set(seen).size).toBeGreaterThanOrEqual(19);
});
