import { expect, test } from 'vitest';
import {
  administer,
  blame,
  checkIn,
  checkOut,
  compare,
  log,
  memoryFileSystem,
  resolve,
  textOf,
} from '../../src/index.js';

test.each([
  ['checkOut', (options) => checkOut('p', { ...options, revision: '1.99', textOnly: true })],
  ['blame', (options) => blame('p', { ...options, revision: '1.99' })],
  ['compare', (options) => compare('p', { ...options, from: '1.1', to: '1.99' })],
  ['log', (options) => log('p', { ...options, ranges: ['1.99'] })],
  ['resolve', (options) => resolve('p', '1.99', options)],
  ['administer', (options) => administer('p', [{ type: 'name', name: 'N', revision: '1.99' }], options)],
  ['textOf', async ({ fs: files, exact }) => textOf(files.get('p,v'), '1.99', { exact })],
])('with exact, %s takes no other revision for one that is absent', async (_, call) => {
  const files = memoryFileSystem();
  await checkIn('p', { fs: files, user: 'al', content: 'a\n' });
  await expect(call({ fs: files, user: 'al', exact: true })).rejects.toMatchObject({ code: 'no-such-revision' });
  await expect(call({ fs: files, user: 'al' })).resolves.toBeDefined();
});
