// What a program that keeps pages needs.
import { parse } from '@commav/format-grammar';
import { describe, expect, test } from 'vitest';
import {
  administer,
  blame,
  checkIn,
  checkOut,
  log,
  logLazily,
  memoryFileSystem,
  mergeRevisions,
  textOf,
} from '../src/index.js';

const string = (bytes) => Buffer.from(bytes).toString();

function wiki() {
  const common = { fs: memoryFileSystem(), user: 'al', now: new Date(1e12) };
  return [
    common,
    (content, more) =>
      checkIn('pages/home', { ...common, content, message: 'Edit', takeLock: true, keywordMode: 'o', ...more }),
  ];
}

test('a save from an old revision is refused, and can be merged', async () => {
  const [common, save] = wiki();
  await expect(save('x\n', { parent: '1.1' })).rejects.toMatchObject({ code: 'out-of-date' });
  await save('a\nb\nc\n');
  await save('A\nb\nc\n', { parent: '1.1' });
  await expect(save('a\nb\nC\n', { parent: '1.1' })).rejects.toMatchObject({
    code: 'out-of-date',
    message: expect.stringContaining('the latest is 1.2'),
  });
  const { text, conflicts } = await mergeRevisions('pages/home', { ...common, base: '1.1', content: 'a\nb\nC\n' });
  expect(string(text)).toBe('A\nb\nC\n');
  expect(conflicts).toBe(0);
  expect((await save(text, { parent: '1.2' })).revision).toBe('1.3');
  expect(common.fs.list('pages')).toEqual(['home,v']);
  expect((await log('pages/home', common)).locks).toEqual([]);
});

test('a lock on an overtaken revision does not turn such a save into a branch', async () => {
  const [common, save] = wiki();
  await save('1\n');
  await save('2\n');
  await checkOut('pages/home', { ...common, revision: '1.1', lock: 'lock', textOnly: true });
  await expect(save('3\n', { parent: '1.1' })).rejects.toMatchObject({ code: 'out-of-date' });
});

test('with a keyword mode, a page that looks like a keyword is only text', async () => {
  const [common, save] = wiki();
  await save('$Date: monday $\n');
  expect((await save('$Date: friday $\n')).outcome).toBe('added');
  expect(string((await checkOut('pages/home', { ...common, textOnly: true })).text)).toBe('$Date: friday $\n');
});

test('results are plain data', async () => {
  const [common, save] = wiki();
  await save('a\n');
  const [[entry], [origin]] = [
    (await log('pages/home', common)).revisions,
    (await blame('pages/home', common)).origins,
  ];
  for (const copy of [{ ...entry }, structuredClone(entry)]) {
    expect(copy).toMatchObject({ date: new Date(1e12), message: 'Edit' });
  }
  expect(JSON.parse(JSON.stringify(origin))).toEqual({
    revision: '1.1',
    author: 'al',
    date: '2001-09-09T01:46:40.000Z',
    shownDate: '2001/09/09 01:46:40',
  });
});

test('textOf takes a model or bytes in any form', async () => {
  const [{ fs }, save] = wiki();
  await save('old\n');
  await save('new\n');
  const bytes = Uint8Array.from(fs.get('pages/home,v'));
  const forms = [bytes.buffer, structuredClone(parse(bytes)), JSON.parse(JSON.stringify(parse(bytes)))];
  expect(forms.map((form) => string(textOf(form, '1.1')))).toEqual(Array(3).fill('old\n'));
});

describe('a save with only a text and its parent', () => {
  function site() {
    const fs = memoryFileSystem();
    return [fs, (user, content, parent, more) => checkIn('page', { fs, user, content, parent, ...more })];
  }

  test('lets only one of two users create a page', async () => {
    const [fs, save] = site();
    const outcomes = await Promise.allSettled([save('al', 'By Al\n', null), save('bo', 'By Bo\n', null)]);
    expect(outcomes[0].value.revision).toBe('1.1');
    expect(outcomes[1].reason).toMatchObject({ code: 'out-of-date', reason: expect.stringContaining('latest is 1.1') });
    expect(string(textOf(fs.get('page,v')))).toBe('By Al\n');
  });

  test('can create a page again that was deleted', async () => {
    const [, save] = site();
    await save('al', 'a\n', null);
    await save('al', 'a\n', '1.1', { state: 'dead' });
    expect((await save('bo', 'b\n', null)).revision).toBe('1.3');
    await expect(save('cy', 'c\n', null)).rejects.toMatchObject({ code: 'out-of-date' });
  });

  test('needs no lock, leaves none, and respects that of another user', async () => {
    const [fs, save] = site();
    await save('al', 'a\n', null);
    await expect(save('bo', 'b\n', '1.1', { takeLock: false })).rejects.toMatchObject({ code: 'no-lock' });
    await save('bo', 'b\n', '1.1');
    expect((await log('page', { fs })).locks).toEqual([]);
    await checkOut('page', { fs, user: 'cy', lock: 'lock', textOnly: true });
    await expect(save('bo', 'c\n', '1.2')).rejects.toMatchObject({ code: 'locked-by-other' });
  });

  test("does not amend another user's revision", async () => {
    const [fs, save] = site();
    await save('al', 'a\n', null);
    await administer('page', [{ type: 'strict', strict: false }], { fs, user: 'al' });
    await expect(save('bo', 'b\n', '1.1', { amend: true })).rejects.toThrow('it is by al');
  });

  test.each([
    [{}, '$Revision: mine $\n'],
    [{ keywordMode: 'kv' }, '$Revision: 1.1 $\n'],
    [{ parent: undefined }, '$Revision: 1.1 $\n'],
  ])('with %o, a keyword in a new page reads %j', async (more, text) => {
    const [fs, save] = site();
    await save('al', '$Revision: mine $\n', null, more);
    expect(string((await checkOut('page', { fs, textOnly: true })).text)).toBe(text);
  });

  test('survives a clock that is behind, but does not change a date that is given', async () => {
    const [fs, save] = site();
    await save('al', 'a\n', null, { now: new Date(2e12) });
    await expect(save('bo', 'b\n', '1.1', { date: new Date(1e12) })).rejects.toMatchObject({ code: 'date-order' });
    await save('bo', 'b\n', '1.1', { now: new Date(1e12) });
    expect((await log('page', { fs })).revisions[0].date).toEqual(new Date(2e12));
  });

  test('waits for another process', async () => {
    const [fs, save] = site();
    fs.set(',page,', '');
    await expect(save('al', 'a\n', null, { wait: 0 })).rejects.toMatchObject({ code: 'in-use' });
    setTimeout(() => fs.remove(',page,'), 20);
    expect((await save('al', 'a\n', null)).revision).toBe('1.1');
  });
});

test('a log can be limited to the newest of the selected revisions', async () => {
  const [common, save] = wiki();
  for (const user of ['al', 'al', 'al', 'bo']) await save(user, { user, force: true });
  const numbers = async (more) =>
    (await log('pages/home', { ...common, ...more })).revisions.map(({ revision }) => revision);
  expect(await numbers({ limit: 2 })).toEqual(['1.4', '1.3']);
  expect(await numbers({ limit: 2, authors: ['al'] })).toEqual(['1.3', '1.2']);
  expect(await numbers({ limit: 0 })).toEqual([]);
  expect(await logLazily('pages/home', { ...common, limit: 1 })).toMatchObject({
    selectedRevisions: 1,
    totalRevisions: 4,
  });
  await expect(numbers({ limit: -1 })).rejects.toMatchObject({ code: 'bad-request' });
});
