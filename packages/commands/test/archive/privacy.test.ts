// A file system such as FAT shows one mode for all files, whatever mode they were created with.
import { describe, expect, test } from 'vitest';
import { sandboxWith } from '../../../../tools/support/testing.js';
import {
  checkIn,
  exportIntoRepository,
  memoryFileSystem,
  nodeFileSystem,
  publishFile,
  snapshot,
  type RcsEvent,
} from '../../src/index.js';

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

test('an export of a private history names the repository and the revision map that stay open', async () => {
  const sandbox = sandboxWith('mkdir p; chmod 755 .; echo secret >p/a');
  await checkIn(sandbox.path('p/a'), { user: 'al', message: 'm', description: 'd' });
  nodeFileSystem.setMode(sandbox.path('p/a,v'), 0o400);
  const outputs = [sandbox.path('map'), sandbox.path('git')];
  function status(path, options) {
    const found = nodeFileSystem.status(path, options);
    return found && outputs.includes(path) ? { ...found, mode: found.mode | 0o055 } : found;
  }
  const warned = [];
  const { isPrivate } = await exportIntoRepository(outputs[1], [sandbox.path('p')], {
    fs: { ...nodeFileSystem, status },
    revisionMap: outputs[0],
    onEvent: (event) => event.code === 'permissions' && warned.push(event.file),
  });
  expect(warned).toEqual(outputs);
  expect(isPrivate).toBe(false);
});
