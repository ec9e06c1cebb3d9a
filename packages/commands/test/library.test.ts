import { expect, test } from 'vitest';
import { Random } from '../../../tools/support/random.js';
import { sandboxWith } from '../../../tools/support/testing.js';
import {
  administer,
  blame,
  checkIn,
  checkOut,
  compare,
  identify,
  log,
  memoryFileSystem,
  mergeRevisions,
  status,
  textOf,
} from '../src/index.js';

const string = (bytes) => Buffer.from(bytes).toString();

test('a history held in memory can be checked in to, out of, compared and logged', async () => {
  const first = memoryFileSystem();
  await checkIn('page', { fs: first, user: 'al', content: 'one $Revision$\n', now: new Date(1e12) });
  const fs = memoryFileSystem({ 'page,v': first.get('page,v') });
  const common = { fs, user: 'bo', now: new Date(2e12) };
  expect(await checkIn('page', { ...common, content: 'two\n', message: 'Again', takeLock: true })).toMatchObject({
    outcome: 'added',
    revision: '1.2',
  });
  expect(await checkIn('page', { ...common, content: 'two\n', takeLock: true })).toMatchObject({
    outcome: 'unchanged',
    revision: '1.2',
  });
  expect(string((await compare('page', { fs, from: '1.1', to: '1.2' })).output)).toBe(
    '1c1\n< one $Revision: 1.1 $\n---\n> two\n',
  );
  const { revisions, locks } = JSON.parse(JSON.stringify(await log('page', { fs })));
  expect([locks, revisions[0]]).toMatchObject([
    [],
    { author: 'bo', message: 'Again', date: '2033-05-18T03:33:20.000Z', parent: '1.1' },
  ]);
  expect(fs.list('/')).toEqual(['page,v']);

  await checkOut('page', { fs, revision: '1.1' });
  expect((await identify('page', { fs })).map(({ value }) => string(value))).toEqual(['1.1']);
  await mergeRevisions('page', { fs, base: '1.1' });
  expect(await status('page', { fs })).toMatchObject({ status: 'unchanged', revision: '1.2' });
  expect(string(textOf(fs.get('page,v'), '1.1'))).toBe('one $Revision$\n');
});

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

test('errors are typed and carry facts, and a failed call changes nothing', async () => {
  const fs = memoryFileSystem({ 'bad,v': 'head;\noops' });
  await checkIn('page', { fs, user: 'al', content: '', keep: 'locked' });
  const before = fs.get('page,v');
  await expect(log('bad', { fs })).rejects.toMatchObject({ name: 'RcsError', code: 'damaged', file: 'bad,v', line: 2 });
  await expect(log('none', { fs })).rejects.toMatchObject({ code: 'not-found' });
  await expect(checkIn('page', { fs, user: 'bo', content: 'x', takeLock: true })).rejects.toMatchObject({
    code: 'locked-by-other',
  });
  await expect(checkIn('page', { fs, user: 'al', content: 'x', author: 'a;b' })).rejects.toMatchObject({
    code: 'bad-name',
  });
  await expect(checkIn('page', { fs, user: 'al', content: 'x', signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
  await expect(
    administer(
      'page',
      [
        { type: 'name', name: 'A' },
        { type: 'lock', revision: '7' },
      ],
      { fs },
    ),
  ).rejects.toMatchObject({ code: 'no-such-revision' });
  expect([fs.list('/').sort(), fs.get('page,v')]).toEqual([['bad,v', 'page,v'], before]);
});

test('in a random tree every text comes back, and blame names the revision that wrote each line', async () => {
  const random = new Random(1);
  const common = { fs: memoryFileSystem(), user: 'al' };
  const versions = new Map([['1.1', ['0 a', '0 b', '0 c']]]);
  const writers = ['1.1'];
  await checkIn('f', { ...common, content: '0 a\n0 b\n0 c\n' });
  for (let step = 1; step < 80; step++) {
    const base = random.pick(writers);
    const lines = versions.get(base).toSpliced(random.below(5), random.below(2), `${step} a`, `${step} b`);
    await administer('f', [{ type: 'lock', revision: base }], common);
    writers.push((await checkIn('f', { ...common, content: `${lines.join('\n')}\n` })).revision);
    versions.set(writers[step], lines);
  }
  for (const [revision, lines] of versions) {
    const { text, origins } = await blame('f', { ...common, revision });
    expect(string(text)).toBe(`${lines.join('\n')}\n`);
    expect(origins.map((origin) => origin.revision)).toEqual(lines.map((line) => writers[parseInt(line)]));
  }
});
