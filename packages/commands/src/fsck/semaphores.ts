import { Context, type CommonOptions } from '../archive/context.js';
import { unlessUnreachable, withFileErrors } from '../base/error.js';
import { writerOf } from '../files/host.js';
import type { FilePair } from '../files/pairing.js';
import { directoryOf } from '../files/paths.js';
import { readFile, statusOf, type FileContent } from '../files/read-file.js';
import { looksLikeSemaphore } from '../files/semaphore.js';
import { startsLikeHistory } from '../files/strays.js';
import { findFiles, pairOfSemaphore } from '../files/walk.js';
import type { Outcome } from '../base/problem.js';
import { isRedundant } from './redundant-semaphore.js';

/** The content of a semaphore that can be deleted, since the history and the working file hold all that is in it. */
function redundantContent(path: string, context: Context, given?: FilePair): FileContent | undefined {
  const pair = given ?? pairOfSemaphore(path, context);
  const content = pair && unlessUnreachable(() => readFile(context.fs, path));
  return content && isRedundant(content, pair, context) ? content : undefined;
}

/** Returns the name of the backup, if the semaphore may hold the only copy of something. */
function clearSemaphore(path: string, context: Context, pair?: FilePair): string | undefined {
  const content = redundantContent(path, context, pair);
  return content && context.changes.removeUnchanged(path, content) ? undefined : context.changes.clear(path);
}

/** Checks a semaphore, which need not exist, and clears it away if asked to and that is safe. */
export function checkSemaphore(
  path: string,
  context: Context,
  { fix, removeSemaphore }: { fix?: boolean | undefined; removeSemaphore?: boolean | undefined },
  pair?: FilePair,
): Outcome[] {
  const status = statusOf(context.fs, path, { followLinks: false });
  if (!status) return [];
  const writer = withFileErrors(path, () => writerOf(context.fs, directoryOf(path), status, context.now));
  // With the empty suffix, a semaphore's name is also that of an RCS file.
  const mayBeHistory =
    writer !== 'alive' && path.endsWith('_') && status.kind === 'file' && startsLikeHistory(path, context);
  const isStale = writer === 'gone' && !mayBeHistory;
  const fixed = Boolean(fix && (isStale || removeSemaphore));
  const backup = fixed ? clearSemaphore(path, context, pair) : undefined;
  const message = mayBeHistory
    ? `${path} is in the semaphore's place, and may be a history of its own`
    : {
        alive: `the semaphore ${path} is held by a running process`,
        gone: `the semaphore ${path} is stale: its writer is gone`,
        unknown: `the semaphore ${path} may be stale, but its writer may be alive`,
      }[writer];
  const isEmpty = status.kind === 'file' && status.size === 0;
  const remedy = backup ? `moved it to ${backup}` : fixed || isEmpty ? 'removed it' : 'cleared it away';
  const repair = fixed || isStale ? remedy : undefined;
  return [{ kind: 'semaphore', severity: writer === 'alive' ? 'warning' : 'error', message, repair, fixed }];
}

/**
 * Clears away the semaphores that killed writers have left beside the `,v` files under some paths, and returns their
 * names. It spares only those that a process on this machine is seen to hold, so call it when nothing else can be
 * writing there. A semaphore is kept as a numbered backup, unless its history and its working file hold all its texts.
 *
 * @throws {@link RcsError}
 */
export function clearSemaphores(paths: string[], options: CommonOptions = {}): string[] {
  const context = new Context(options);
  const found: string[] = [];
  findFiles(paths, context, {
    recursive: true,
    onError: (error) => context.report(error),
    onOther: (file) => looksLikeSemaphore(file) && found.push(file),
  });
  const abandoned = found.filter((path) => checkSemaphore(path, context, {})[0]?.severity === 'error');
  for (const path of abandoned) clearSemaphore(path, context);
  return abandoned;
}
