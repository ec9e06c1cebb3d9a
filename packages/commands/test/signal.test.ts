import { expect, test } from 'vitest';
import * as commands from '../src/index.js';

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
  expect([(await log('f', common)).head, common.fs.list('/')]).toEqual(['1.1', ['f,v']]);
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
