import { LockError, semaphorePath, takeSemaphore, type Replacement } from '@commav/locking';
import { withFileErrors, RcsError, toRcsError } from '../base/error.js';
import { withRetries } from './changing/steps.js';
import { storedName } from './letter-case.js';
import type { Layout } from './locate.js';
import { rcsSuffix } from './pairing.js';

export function semaphoreOf(rcsFile: string, { suffixes }: Layout): string {
  return semaphorePath(rcsFile, rcsSuffix(rcsFile, suffixes) ?? '');
}

export function isTaken(rcsFile: string, layout: Layout): boolean {
  return withFileErrors(rcsFile, () => layout.fs.status(semaphoreOf(rcsFile, layout), false)) !== undefined;
}

function take(rcsFile: string, layout: Layout): Replacement {
  const semaphore = semaphoreOf(rcsFile, layout);
  try {
    return takeSemaphore(storedName(layout.fs, rcsFile), {
      suffix: rcsSuffix(rcsFile, layout.suffixes) ?? '',
      storage: withRetries(layout.fs),
    });
  } catch (error) {
    if (!(error instanceof LockError)) throw toRcsError(error, rcsFile);
    // A history whose name ends in `_` is its own semaphore, and must never be offered for removal.
    throw new RcsError('in-use', error.message, {
      semaphore: semaphore === rcsFile ? undefined : semaphore,
      cause: error,
    });
  }
}

/** Does work while holding an RCS file's semaphore, and removes it afterwards unless the work committed it. */
export async function withSemaphore<T>(
  rcsFile: string,
  layout: Layout,
  work: (semaphore: Replacement) => Promise<T>,
): Promise<T> {
  const semaphore = take(rcsFile, layout);
  try {
    return await work(semaphore);
  } finally {
    withFileErrors(semaphore.path, () => semaphore.discard());
  }
}
