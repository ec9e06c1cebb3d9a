import { LockError, semaphorePath, takeSemaphore, type Replacement } from '@commav/locking';
import { withFileErrors, RcsError, toRcsError } from '../base/error.js';
import { attempt, withRetries } from './changing/steps.js';
import { runAtExit } from './host.js';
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

const held = new Set<Replacement>();

/** A semaphore that stayed would block its file until someone removed it. */
function releaseAll(): void {
  for (const semaphore of held) attempt(() => semaphore.discard());
}

/** Does work while holding an RCS file's semaphore, and removes it afterwards unless the work committed it. */
export async function withSemaphore<T>(
  rcsFile: string,
  layout: Layout & { patiently<R>(attempt: () => R): Promise<R> },
  work: (semaphore: Replacement) => Promise<T>,
): Promise<T> {
  const semaphore = await layout.patiently(() => {
    const taken = take(rcsFile, layout);
    if (held.add(taken).size === 1) runAtExit(releaseAll, true);
    return taken;
  });
  try {
    return await work(semaphore);
  } finally {
    held.delete(semaphore);
    if (held.size === 0) runAtExit(releaseAll, false);
    withFileErrors(semaphore.path, () => semaphore.discard());
  }
}
