import { expect, test, vi } from 'vitest';
import { checkIn, memoryFileSystem } from '../../src/index.js';

vi.mock('@commav/delta-engine', async (original) => ({
  ...(await original()),
  makeScript: () => Buffer.from('d1 1\n'),
}));

test('a delta that does not rebuild its text is not committed', async () => {
  const fs = memoryFileSystem({ f: 'one\n' });
  await checkIn('f', { fs, user: 'al', keep: 'locked' });
  const before = fs.get('f,v');
  fs.set('f', 'two\n');
  await expect(checkIn('f', { fs, user: 'al' })).rejects.toMatchObject({ code: 'verification-failed' });
  expect(fs.get('f,v')).toEqual(before);
  expect(String(Buffer.from(fs.get('f')))).toBe('two\n');
});
