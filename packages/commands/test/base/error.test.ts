import { expect, test } from 'vitest';
import { administer, checkIn, checkOut, log, memoryFileSystem } from '../../src/index.js';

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
  expect(fs.list('/').sort()).toEqual(['bad,v', 'page,v']);
  expect(fs.get('page,v')).toEqual(before);
});

test.each([
  [() => checkOut('f', { lock: true }), 'the option lock must be "lock" or "unlock", not true'],
  [() => checkIn('f', { date: 'yesterday' }), 'the option date must be a valid Date or "modified", not "yesterday"'],
  [() => checkOut('f', { date: new Date('never') }), 'the option date must be a valid Date, not Invalid Date'],
  [() => checkOut('f', { revision: 1.1 }), 'the option revision must be a string, not 1.1'],
  [() => log('f', { authors: 'al' }), 'the option authors must be a list, each a string, not "al"'],
  [() => log('f', { signal: new AbortController() }), 'the option signal must be an AbortSignal, not this object'],
  [() => log(), 'the file must be a string or { working, rcs }, not undefined'],
  [() => administer('f', [{ type: 'name' }]), 'the field name must be a string, not undefined'],
])('a value of the wrong type is named, case %#', (call, message) =>
  expect(call()).rejects.toMatchObject({ code: 'bad-request', message }),
);

test('null stands for an option that is not given', async () => {
  const fs = memoryFileSystem({ f: 'a\n' });
  expect((await checkIn('f', { fs, user: 'al', content: null, revision: null })).revision).toBe('1.1');
});

test('an error names the whole value and the rule', async () => {
  await expect(checkIn('p', { fs: memoryFileSystem(), content: 'a', user: 'Jane Doe' })).rejects.toThrow(
    /`Jane Doe': .*white space/,
  );
});
