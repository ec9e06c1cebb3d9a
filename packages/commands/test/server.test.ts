// What a long-running program needs.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { administer, blame, checkIn, checkOut, compare, log, memoryFileSystem, resolve, textOf } from '../src/index.js';

const saver = (common) => (file, content, more) =>
  checkIn(file, { ...common, user: 'al', content, takeLock: true, ...more });

test.each([
  ['one file', () => 'page'],
  ['many files', (index) => `page${index}`],
])('the event loop runs between queued saves of %s', async (_, nameOf) => {
  const save = saver({ fs: memoryFileSystem() });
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

test('wait outlasts another writer, gives up in the end, and heeds the signal', async () => {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'commav-test-'));
  onTestFinished(() => fs.rmSync(directory, { recursive: true }));
  const [page, semaphore] = ['page', ',page,'].map((name) => path.join(directory, name));
  const save = saver({});
  fs.writeFileSync(semaphore, '');
  await expect(save(page, 'a', { wait: 20 })).rejects.toMatchObject({ code: 'in-use' });
  await expect(save(page, 'a', { wait: 1e9, signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  setTimeout(() => fs.rmSync(semaphore), 30);
  await expect(save(page, 'a', { wait: 1e9 })).resolves.toMatchObject({ revision: '1.1' });
});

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
  await saver({ fs: files })('p', 'a\n');
  await expect(call({ fs: files, user: 'al', exact: true })).rejects.toMatchObject({ code: 'no-such-revision' });
  await expect(call({ fs: files, user: 'al' })).resolves.toBeDefined();
});

test('an error names the whole value and the rule', async () => {
  await expect(saver({ fs: memoryFileSystem() })('p', 'a', { user: 'Jane Doe' })).rejects.toThrow(
    /`Jane Doe': .*white space/,
  );
});

test('takeChanges gives what has to be stored', async () => {
  const files = memoryFileSystem({ kept: 'x', 'd/p': 'text\n' });
  await checkIn('d/p', { fs: files, user: 'al' });
  expect(files.takeChanges()).toEqual(
    new Map([
      ['d/p', undefined],
      ['d/p,v', files.get('d/p,v')],
    ]),
  );
  expect(files.takeChanges().size).toBe(0);
});
