import type { Replacement } from '@commav/locking';
import type { Scheduler } from '../files/changing/scheduler.js';
import type { Transaction } from '../files/changing/transaction.js';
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

function queuesOf(fs: FileSystem): Map<string, Promise<unknown>> {
  if (!queues.has(fs)) queues.set(fs, new Map());
  return queues.get(fs)!;
}

/** Makes later writers wait for these. A writer that gives up waiting must not let the next one past those before it. */
function joinQueue(lastInLine: Map<string, Promise<unknown>>, key: string, writers: unknown[]): void {
  const over: Promise<unknown> = Promise.allSettled(writers).then(
    () => lastInLine.get(key) === over && lastInLine.delete(key),
  );
  lastInLine.set(key, over);
}

/** No path has this key. */
const TRANSACTIONS = '\0';

/** This process's transactions run one at a time, since two that each held some semaphores could wait for each other. */
export async function waitForOtherTransactions(transaction: Transaction, context: Context): Promise<void> {
  const lastInLine = queuesOf(context.fs);
  const earlier = lastInLine.get(TRANSACTIONS);
  joinQueue(lastInLine, TRANSACTIONS, [earlier, transaction.ended]);
  await context.unlessAborted(earlier);
}

/** Does work under an RCS file's semaphore. This process's writers wait their turn, where it would turn them away. */
export async function exclusively<T>(
  rcsFile: string,
  context: Context,
  work: (semaphore: Replacement) => Promise<T>,
): Promise<T> {
  const lastInLine = queuesOf(context.fs);
  const { scheduler, transaction } = context.options.batch ?? {};
  const key = keyOf(rcsFile, context);
  // Under another name, the semaphore may be held by a job that is waiting for this one.
  if (scheduler?.isAnyWaiting && (lastInLine.has(key) || isTaken(rcsFile, context))) await scheduler.finishWaiting();
  // A transaction keeps its turn until it ends, so for `README` and `readme` it must not queue up behind itself.
  const hasTurn = transaction?.turns.has(key);
  transaction?.turns.add(key);
  const earlier = hasTurn ? undefined : lastInLine.get(key);
  // The semaphore follows a new directory at once, so another writer's failure cannot remove that directory in between.
  const write = (): Promise<T> =>
    context.withDirectoriesFor(rcsFile, () => withSemaphore(rcsFile, context, work, transaction));
  const turn = context.unlessAborted(earlier).then(() => context.inTurn(write, earlier !== undefined));
  if (!hasTurn) joinQueue(lastInLine, key, [earlier, turn, transaction?.ended]);
  return turn;
}
