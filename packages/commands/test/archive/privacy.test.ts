// A file system such as FAT shows one mode for all files, whatever mode they were created with.
import { describe, expect, test } from 'vitest';
import { checkIn, memoryFileSystem, publishFile, snapshot, type RcsEvent } from '../../src/index.js';

const make = () => ({ bytes: Buffer.from('report\n'), sources: ['a,v'] });

describe.each([
  ['a page', 'out', (options) => publishFile('out', { ...options, isEarlierEdition: () => true, make })],
  ['a snapshot in a directory', 'out/a', (options) => snapshot(['.'], 'out', options)],
  ['a snapshot in an archive', 'out.zip', (options) => snapshot(['.'], 'out.zip', options)],
])('%s of a private history', (_, file, write) => {
  async function written(keepsModes: boolean) {
    const inner = memoryFileSystem({ a: 'secret\n' });
    await checkIn('a', { fs: inner, user: 'al', message: 'm', description: 'd' });
    inner.setMode('a,v', 0o400);
    const fs = keepsModes ? inner : { ...inner, create: (path: string) => inner.create(path, 0o666) };
    const events: RcsEvent[] = [];
    const { isPrivate } = await write({ fs, onEvent: (event: RcsEvent) => events.push(event) });
    return { isPrivate, warnings: events.filter(({ type }) => type === 'warning') };
  }

  test('is private where modes are kept', async () => {
    expect(await written(true)).toEqual({ isPrivate: true, warnings: [] });
  });

  test('comes with a warning where they are not', async () => {
    expect(await written(false)).toMatchObject({ isPrivate: false, warnings: [{ file, code: 'permissions' }] });
  });
});
