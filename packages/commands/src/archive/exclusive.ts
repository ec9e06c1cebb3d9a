import type { Replacement } from '@commav/locking';
import type { FileSystem } from '../files/file-system.js';
import { resolvedParts } from '../files/paths.js';
import { currentFolder } from '../files/read-file.js';
import { withSemaphore } from '../files/semaphore.js';
import type { Context } from './context.js';

const queues = new WeakMap<FileSystem, Map<string, Promise<unknown>>>();

/** Does work under an RCS file's semaphore. This process's writers wait their turn, where it would turn them away. */
export async function exclusively<T>(
  rcsFile: string,
  context: Context,
  work: (semaphore: Replacement) => Promise<T>,
): Promise<T> {
  const lastInLine = queues.get(context.fs) ?? new Map<string, Promise<unknown>>();
  queues.set(context.fs, lastInLine);
  const key = resolvedParts(currentFolder(context.fs), rcsFile).join('/');
  const earlier = lastInLine.get(key);
  const turn = context.unlessAborted(earlier).then(() => withSemaphore(rcsFile, context, work));
  // A writer that gives up waiting must not let the next one past those before it.
  const over: Promise<unknown> = Promise.allSettled([earlier, turn]).then(
    () => lastInLine.get(key) === over && lastInLine.delete(key),
  );
  lastInLine.set(key, over);
  return turn;
}
