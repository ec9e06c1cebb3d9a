// The options that every call takes for stopping and waiting.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { sandboxWith } from '../../../../tools/support/testing.js';
import * as commands from '../../src/index.js';

const { checkIn, log, memoryFileSystem } = commands;

async function withPage() {
  const common = { fs: memoryFileSystem(), user: 'al' };
  await checkIn('f', { ...common, content: 'a\n' });
  return common;
}

test('a time-out that falls due while a check-in holds the event loop stops it', async () => {
  const common = await withPage();
  const block = ({ type }) => type === 'adding' && Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);
  const saving = checkIn('f', {
    ...common,
    content: 'b\n',
    takeLock: true,
    onEvent: block,
    signal: AbortSignal.timeout(20),
  });
  await expect(saving).rejects.toMatchObject({ name: 'TimeoutError' });
  expect((await log('f', common)).head).toBe('1.1');
  expect(common.fs.list('/')).toEqual(['f,v']);
});

test('waiting for an answer or for a turn can be given up, and the queue holds', async () => {
  const common = { ...(await withPage()), takeLock: true };
  const [first, second] = [new AbortController(), new AbortController()];
  const asking = checkIn('f', {
    ...common,
    content: 'b\n',
    askMessage: () => new Promise(() => {}),
    signal: first.signal,
  });
  const waiting = checkIn('f', { ...common, content: 'c\n', signal: second.signal });
  const last = checkIn('f', { ...common, content: 'd\n' });
  second.abort();
  await expect(waiting).rejects.toMatchObject({ name: 'AbortError' });
  first.abort();
  await expect(asking).rejects.toMatchObject({ name: 'AbortError' });
  expect((await last).revision).toBe('1.2');
});

test.each(['log', 'blame', 'compare', 'status', 'checkOut', 'checkFile', 'identify', 'clean'])(
  '%s heeds an aborted signal',
  async (name) => {
    await expect(commands[name]('f', { ...(await withPage()), signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    });
  },
);

test('wait outlasts another writer, gives up in the end, and heeds the signal', async () => {
  const sandbox = sandboxWith('', '');
  const [page, semaphore] = ['page', ',page,'].map((name) => sandbox.path(name));
  const save = (file, content, more) => checkIn(file, { user: 'al', content, takeLock: true, ...more });
  fs.writeFileSync(semaphore, '');
  await expect(save(page, 'a', { wait: 20 })).rejects.toMatchObject({ code: 'in-use' });
  await expect(save(page, 'a', { wait: 1e9, signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  setTimeout(() => fs.rmSync(semaphore), 30);
  await expect(save(page, 'a', { wait: 1e9 })).resolves.toMatchObject({ revision: '1.1' });
});
