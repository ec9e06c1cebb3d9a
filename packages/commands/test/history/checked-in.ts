import { administer, checkIn, memoryFileSystem } from '../../src/index.js';

/** Checks in the file `f` under each number in turn, all in one second, and with the number as its text. Gives the options for calls on it. */
export async function checkedIn(tree: string[]) {
  const options = { fs: memoryFileSystem(), user: 'al', now: new Date('2020-01-01') };
  for (const revision of tree) {
    await checkIn('f', { ...options, revision, content: `${revision}\n`, message: 'Add', description: '' });
    if (revision === tree[0]) await administer('f', [{ type: 'strict', strict: false }], options);
  }
  return options;
}
