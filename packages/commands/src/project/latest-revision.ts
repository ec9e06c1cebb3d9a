// Which revision of a history is the latest one for this user, so that a save would go on from it.
import type { Delta } from '@commav/format-grammar';
import { lockedBy } from '@commav/locking';
import type { Archive } from '../archive/archive.js';
import { RcsError } from '../base/error.js';
import { applyBranchPath } from '../history/branch-path.js';
import type { History } from '../history/history.js';
import { select } from '../history/select.js';

const warned = new WeakSet<History>();

/** The tip of the file's own default branch, whatever the search path is. */
export function defaultRevision({ history, context }: Archive): Delta {
  try {
    return history.file.branch === undefined ? history.head! : select(history, history.file.branch);
  } catch (error) {
    if (!(error instanceof RcsError) || error.code !== 'no-such-revision') throw error;
    const message = `the default branch ${history.file.branch} has no revision; the trunk is used`;
    if (!warned.has(history)) context.warn(message, history.name, 'bad-symbol');
    warned.add(history);
    return history.head!;
  }
}

/** The latest revision on the first branch of the search path that the file has, or else on its own default branch. */
export function defaultTip(archive: Archive): Delta {
  const { history, context } = archive;
  if (context.options.branchPath) applyBranchPath(history, context.options.branchPath);
  return history.branchOverride === undefined ? defaultRevision(archive) : select(history);
}

/** After {@link defaultTip}, whether the search path has chosen a branch. An `Attic` only keeps a file off the trunk. */
export function isOnSearchPath({ history }: Archive): boolean {
  return history.branchOverride?.includes('.') ?? false;
}

export function ownLockedRevisions({ history, file, context }: Archive): Delta[] {
  return file.locks.length === 0 ? [] : lockedBy(file, context.login).flatMap((number) => history.get(number) ?? []);
}

/** The revision that the user has locked, or else {@link defaultTip}. Undefined if there are no revisions. */
export function latestRevision(archive: Archive): Delta | undefined {
  return ownLockedRevisions(archive)[0] ?? (archive.history.head && defaultTip(archive));
}
