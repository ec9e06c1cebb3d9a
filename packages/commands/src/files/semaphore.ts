import { LockError, semaphorePath, takeSemaphore, type Replacement, type Storage } from '@commav/locking';
import { withFileErrors, RcsError, toRcsError } from '../base/error.js';
import { discardAtExit, forgetAtExit } from './changing/at-exit.js';
import { removeSideFile, withRetries } from './changing/steps.js';
import type { Transaction } from './changing/transaction.js';
import type { FileSystem } from './file-system.js';
import { storedName } from './letter-case.js';
import type { Layout } from './locate.js';
import { rcsSuffix } from './pairing.js';
import { splitName } from './paths.js';

export function semaphoreOf(rcsFile: string, { suffixes }: Layout): string {
  return semaphorePath(rcsFile, rcsSuffix(rcsFile, suffixes) ?? '');
}

/** Whether a name is that of the semaphore of a `,v` file. */
export function looksLikeSemaphore(path: string): boolean {
  return /^,.+,$/s.test(splitName(path)[1]);
}

export function isTaken(rcsFile: string, layout: Layout): boolean {
  return withFileErrors(rcsFile, () => layout.fs.status(semaphoreOf(rcsFile, layout), false)) !== undefined;
}

/** A transaction keeps thousands of semaphores, so they share this object. */
const storages = new WeakMap<FileSystem, Storage>();

function storageOf(fs: FileSystem): Storage {
  if (!storages.has(fs)) storages.set(fs, { ...withRetries(fs), remove: (path) => removeSideFile(fs, path) });
  return storages.get(fs)!;
}

function take(rcsFile: string, layout: Layout, transaction: Transaction | undefined): Replacement {
  const semaphore = semaphoreOf(rcsFile, layout);
  try {
    return takeSemaphore(storedName(layout.fs, rcsFile), {
      suffix: rcsSuffix(rcsFile, layout.suffixes) ?? '',
      storage: storageOf(layout.fs),
    });
  } catch (error) {
    if (!(error instanceof LockError)) throw toRcsError(error, rcsFile);
    const standIn = transaction?.standInFor(rcsFile, semaphore);
    if (standIn) return standIn;
    // A history whose name ends in `_` is its own semaphore, and must never be offered for removal.
    throw new RcsError('in-use', error.message, {
      semaphore: semaphore === rcsFile ? undefined : semaphore,
      cause: error,
    });
  }
}

/**
 * Does work while holding an RCS file's semaphore. Afterwards it removes the semaphore, unless the work has committed it or
 * handed it to the transaction.
 */
export async function withSemaphore<T>(
  rcsFile: string,
  layout: Layout & { patiently<R>(attempt: () => R): Promise<R> },
  work: (semaphore: Replacement) => Promise<T>,
  transaction?: Transaction,
): Promise<T> {
  const semaphore = await layout.patiently(() => {
    const taken = take(rcsFile, layout, transaction);
    discardAtExit(taken);
    return taken;
  });
  try {
    return await work(semaphore);
  } finally {
    if (!transaction?.holds(semaphore)) {
      forgetAtExit(semaphore);
      withFileErrors(semaphore.path, () => semaphore.discard());
    }
  }
}
