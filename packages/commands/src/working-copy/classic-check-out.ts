// Whether `co` has put another branch's text into a working file. docs/project-rules.md states the rules.
import type { Delta } from '@commav/format-grammar';
import { lineage } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../archive/archive.js';
import { allOwnLocks, currentBranchOf, defaultRevision, defaultTip } from '../project/latest-revision.js';
import { hasChangesBetween, lacksAnyChange, tryMerge } from './merge-test.js';

/** What the file's entry in the record says. */
export interface Recorded {
  /** The base, if the history still has that revision. */
  recorded?: Delta | undefined;
  /** A restore, a join or a revert has put another text there. */
  isRestored?: boolean;
  /** The numbers of the other revisions that the user had locked when the base was recorded. */
  otherLocks?: string[] | undefined;
}

/** A revision of another branch that `co` may have put into a working file. */
export interface CheckOut {
  revision: Delta;
  /** Both a new lock and the file's text point to it. */
  isCertain: boolean;
}

/**
 * Whether the file has lost its own branch's changes, and keeps none of them. That reveals a check-out even if the user has edited
 * the other branch's lines, or if the other branch has moved on since.
 */
function lacksWorkSinceFork(archive: Archive, working: Uint8Array, recorded: Delta, other: Delta): boolean {
  const shared = new Set(lineage(archive.history, other));
  const fork = lineage(archive.history, recorded).find((delta) => shared.has(delta));
  if (!fork || tryMerge(archive, working, fork, recorded) !== 'lacks') return false;
  // After a join, the branch's changes since the fork include those of the other branch.
  return [fork, other].some((delta) => !lacksAnyChange(archive, working, recorded, delta));
}

/**
 * `co` ignores the current branch, and does not write the record. What it leaves is the text of the trunk or of the locked revision,
 * and with `-l` a lock that the record does not know. Neither proves it alone, since a user may copy changes by hand, or run `rcs -l`.
 */
export function findCheckOut(archive: Archive, working: Uint8Array, known: Recorded): CheckOut | undefined {
  const { recorded, otherLocks = [], isRestored } = known;
  if (currentBranchOf(archive) === undefined || !recorded || recorded.state === 'dead') return undefined;

  const isElsewhere = (delta: Delta): boolean => delta !== recorded && delta !== defaultTip(archive);
  const locked = allOwnLocks(archive).filter(isElsewhere);
  const newlyLocked = locked.filter(({ number }) => !otherLocks.includes(number));
  // A restore or a join may have put another branch's text there on purpose.
  const candidates = isRestored ? newlyLocked : [...locked, defaultRevision(archive)].filter(isElsewhere);
  for (const revision of new Set(candidates)) {
    if (hasChangesBetween(archive, working, revision, recorded)) continue;
    const isNewLock = newlyLocked.includes(revision);
    const hasItsText = hasChangesBetween(archive, working, recorded, revision);
    if (isNewLock || hasItsText || lacksWorkSinceFork(archive, working, recorded, revision)) {
      return { revision, isCertain: isNewLock && hasItsText && !isRestored };
    }
  }
  return undefined;
}
