import { expect, test } from 'vitest';
import { sandboxWith } from '../../../../tools/support/testing.js';
import { checkIn, checkOut, memoryFileSystem } from '../../src/index.js';

const string = (bytes) => Buffer.from(bytes).toString();

test.each(['disk', 'memory'])('calls running at once on %s wait for each other and lose nothing', async (place) => {
  const [file, fs] = place === 'disk' ? [sandboxWith().path('page')] : ['page', memoryFileSystem()];
  const slowly = (text) => () => new Promise((resolve) => setTimeout(resolve, 1, text));
  const results = await Promise.all(
    Array.from({ length: 30 }, (_, index) =>
      checkIn(file, { fs, user: `u${index}`, content: `${index}\n`, askMessage: slowly('m'), takeLock: true }),
    ),
  );
  const texts = await Promise.all(results.map(({ revision }) => checkOut(file, { fs, revision, textOnly: true })));
  expect(texts.map(({ text }) => string(text))).toEqual(results.map((_, index) => `${index}\n`));
});
