import { LockError, semaphorePath, takeSemaphore, type Replacement } from '@commav/locking';
import type { Context } from './context.js';
import { about, RcsError, toRcsError } from '../base/error.js';
import { rcsSuffix } from '../files/pairing.js';
import { inTurn } from '../files/turns.js';

export function semaphoreOf(rcsFile: string, { suffixes }: Context): string {
  return semaphorePath(rcsFile, rcsSuffix(rcsFile, suffixes) ?? '');
}

function take(rcsFile: string, context: Context): Replacement {
  try {
    return takeSemaphore(rcsFile, { suffix: rcsSuffix(rcsFile, context.suffixes) ?? '', storage: context.fs });
  } catch (error) {
    if (!(error instanceof LockError)) throw toRcsError(error, rcsFile);
    throw new RcsError('in-use', error.message, { semaphore: semaphoreOf(rcsFile, context), cause: error });
  }
}

/** Does work while holding an RCS file's semaphore, and removes it afterwards unless the work committed it. */
export function exclusively<T>(
  rcsFile: string,
  context: Context,
  work: (semaphore: Replacement) => Promise<T>,
): Promise<T> {
  return inTurn(context.fs, rcsFile, async () => {
    context.options.signal?.throwIfAborted();
    const semaphore = take(rcsFile, context);
    try {
      return await work(semaphore);
    } finally {
      about(semaphore.path, () => semaphore.discard());
    }
  });
}
