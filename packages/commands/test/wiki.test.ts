// What a program that keeps pages needs.
import { parse } from '@commav/format-grammar';
import { expect, test } from 'vitest';
import { blame, checkIn, checkOut, log, memoryFileSystem, mergeRevisions, textOf } from '../src/index.js';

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
