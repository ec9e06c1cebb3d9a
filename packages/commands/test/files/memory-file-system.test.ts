import { expect, test } from 'vitest';
import {
  checkIn,
  checkOut,
  compare,
  identify,
  log,
  memoryFileSystem,
  mergeRevisions,
  status,
  textOf,
} from '../../src/index.js';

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
  expect(locks).toEqual([]);
  expect(revisions[0]).toMatchObject({
    author: 'bo',
    message: 'Again',
    date: '2033-05-18T03:33:20.000Z',
    parent: '1.1',
  });
  expect(fs.list('/')).toEqual(['page,v']);

  await checkOut('page', { fs, revision: '1.1' });
  expect((await identify('page', { fs })).map(({ value }) => string(value))).toEqual(['1.1']);
  await mergeRevisions('page', { fs, base: '1.1' });
  expect(await status('page', { fs })).toMatchObject({ status: 'unchanged', revision: '1.2' });
  expect(string(textOf(fs.get('page,v'), '1.1'))).toBe('one $Revision$\n');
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
