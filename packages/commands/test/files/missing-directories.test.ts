import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sandboxWith } from '../../../../tools/support/testing.js';
import {
  administer,
  checkIn,
  checkOut,
  log,
  memoryFileSystem,
  move,
  nodeFileSystem,
  snapshot,
} from '../../src/index.js';

describe.each(['on disk', 'in memory'])('%s', (place) => {
  async function setUp() {
    const root = sandboxWith().directory;
    const options = { fs: place === 'on disk' ? nodeFileSystem : memoryFileSystem(), user: 'al', content: 'a\n' };
    await checkIn(`${root}/f`, options);
    return [root, options];
  }

  test.each([
    ['checkIn', (root, options) => checkIn(`${root}/a/b/g`, options), 'a/b/g,v'],
    ['checkIn of an RCS file', (root, options) => checkIn(`${root}/a/RCS/g,v`, options), 'a/RCS/g,v'],
    ['administer', (root, options) => administer(`${root}/a/b/g`, [], { ...options, create: true }), 'a/b/g,v'],
    ['checkOut', (root, options) => checkOut({ rcs: `${root}/f,v`, working: `${root}/a/b/f` }, options), 'a/b/f'],
    ['move', (root, options) => move(`${root}/f`, `${root}/a/b/g`, options), 'a/b/g,v'],
    ['snapshot', (root, options) => snapshot([root], `${root}/a/b/out`, options), 'a/b/out/f'],
  ])('%s makes the directories that it needs', async (_, call, made) => {
    const [root, options] = await setUp();
    await call(root, options);
    expect(options.fs.status(`${root}/${made}`)?.kind).toBe('file');
  });

  test('a failure leaves no directory, and does not disturb another save there', async () => {
    const [root, options] = await setUp();
    const failing = () => checkIn(`${root}/a/b/g`, { ...options, parent: '1.1' });
    await expect(failing()).rejects.toMatchObject({ code: 'out-of-date' });
    await expect(log(`${root}/a/b/g`, options)).rejects.toMatchObject({ code: 'not-found' });
    expect(options.fs.status(`${root}/a`)).toBeUndefined();
    const outcomes = await Promise.allSettled([
      failing(),
      ...['g', 'h'].map((name) => checkIn(`${root}/a/b/${name}`, options)),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled', 'fulfilled']);
  });
});

test('a file in the place of the directory is an error, and is left alone', async () => {
  const sandbox = sandboxWith('echo mine >a');
  await expect(checkIn(sandbox.path('a/b/g'), { user: 'al', content: '' })).rejects.toThrow('Not a directory');
  expect(sandbox.read('a')).toBe('mine\n');
});

test.each(['rcs -i -t-x a/g', 'ci -t-x g a/g,v', 'co f,v a/f', 'rcs mv f a/f'])(
  'the command %s makes no directory',
  (command) => {
    const sandbox = sandboxWith('echo a >f; echo a >g; ci -q -t-x f');
    expect(sandbox.run(command)).toMatchObject({ status: 1, stderr: expect.stringContaining('No such file') });
    expect(fs.existsSync(sandbox.path('a'))).toBe(false);
  },
);
