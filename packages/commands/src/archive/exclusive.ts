import type { Replacement } from '@commav/locking';
import type { Scheduler } from '../files/changing/scheduler.js';
import type { FileSystem } from '../files/file-system.js';
import { resolvedParts } from '../files/paths.js';
import { currentDirectory } from '../files/read-file.js';
import { isTaken, withSemaphore } from '../files/semaphore.js';
import type { Context } from './context.js';

const queues = new WeakMap<FileSystem, Map<string, Promise<unknown>>>();

const directories = new WeakMap<Scheduler, string>();

/** Finding the current directory takes four system calls, so the jobs of one scheduler share the answer. */
function directoryFor(scheduler: Scheduler | undefined, fs: FileSystem): string {
  const directory = (scheduler && directories.get(scheduler)) ?? currentDirectory(fs);
  if (scheduler) directories.set(scheduler, directory);
  return directory;
}

/** Some file systems ignore case, and on the others a needless wait does no harm. */
function keyOf(rcsFile: string, { fs, options }: Context): string {
  return resolvedParts(directoryFor(options.batch?.scheduler, fs), rcsFile).join('/').toLowerCase();
}

export function hasWriterInProcess(rcsFile: string, context: Context): boolean {
  return queues.get(context.fs)?.has(keyOf(rcsFile, context)) ?? false;
}

/** Does work under an RCS file's semaphore. This process's writers wait their turn, where it would turn them away. */
export async function exclusively<T>(
  rcsFile: string,
  context: Context,
  work: (semaphore: Replacement) => Promise<T>,
): Promise<T> {
  const lastInLine = queues.get(context.fs) ?? new Map<string, Promise<unknown>>();
  queues.set(context.fs, lastInLine);
  const scheduler = context.options.batch?.scheduler;
  const key = keyOf(rcsFile, context);
  // Under another name, the semaphore may be held by a job that is waiting for this one.
  if (scheduler?.isAnyWaiting && (lastInLine.has(key) || isTaken(rcsFile, context))) await scheduler.finishWaiting();
  const earlier = lastInLine.get(key);
  const turn = context
    .unlessAborted(earlier)
    .then(() => context.inTurn(() => withSemaphore(rcsFile, context, work), earlier !== undefined));
  // A writer that gives up waiting must not let the next one past those before it.
  const over: Promise<unknown> = Promise.allSettled([earlier, turn]).then(
    () => lastInLine.get(key) === over && lastInLine.delete(key),
  );
  lastInLine.set(key, over);
  return turn;
}
