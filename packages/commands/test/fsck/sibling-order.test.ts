import { expect, test } from 'vitest';
import { historyWith } from '../../../../tools/support/models.js';
import { checkFile, memoryFileSystem } from '../../src/index.js';

test('findings about the branches of one revision come lowest first', async () => {
  const { bytes } = await historyWith(['1.1', '1.1.1.1', '1.1.2.1'], 1);
  const text = Buffer.from(bytes).toString().replace('2020.01.01', '2021.01.01');
  const { problems } = await checkFile('f,v', { fs: memoryFileSystem({ 'f,v': text }) });
  expect(problems.map(({ code, revision }) => `${code} ${revision}`)).toEqual([
    'date-before-parent 1.1.1.1',
    'date-before-parent 1.1.2.1',
  ]);
});
