// Whole transactions are tested through `save` and `freeze`. These are about semaphores that are closed while they wait.
import { takeSemaphore } from '@commav/locking';
import { expect, test } from 'vitest';
import { Transaction } from '../../../src/files/changing/transaction.js';
import { memoryFileSystem } from '../../../src/index.js';

const textOf = (fs, name) => fs.get(name) && new TextDecoder().decode(fs.get(name));

function prepared() {
  const fs = memoryFileSystem({ 'a,v': 'old', 'b,v': 'old' });
  const transaction = new Transaction(fs, 0);
  for (const name of ['a,v', 'b,v']) {
    const semaphore = takeSemaphore(name, { storage: fs });
    semaphore.write([new TextEncoder().encode('new')]);
    transaction.add(semaphore);
  }
  return [fs, transaction];
}

test('closed semaphores are committed', () => {
  const [fs, transaction] = prepared();
  transaction.commit();
  expect(textOf(fs, 'b,v')).toBe('new');
});

test('one that another writer has taken over stops the commit, and is left to that writer', () => {
  const [fs, transaction] = prepared();
  fs.set(',b,', 'theirs');
  expect(() => transaction.commit()).toThrow(',b, was removed while in use');
  transaction.end();
  expect(fs.list('.').sort()).toEqual([',b,', 'a,v', 'b,v']);
  expect(textOf(fs, 'a,v')).toBe('old');
});
