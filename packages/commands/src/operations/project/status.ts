import type { Delta, Lock } from '@commav/format-grammar';
import { LockError, lockerOf, soleLockOf } from '@commav/locking';
import { readArchive, type Archive } from '../../archive/archive.js';
import type { CommonOptions } from '../../archive/context.js';
import { matchesRevision } from '../../archive/expansion.js';
import {
  baseOf,
  classifyWorking,
  likeliest,
  ownLockedRevisions,
  revisionInKeywords,
  workingContent,
} from '../../project/base.js';
import { RcsError } from '../../base/error.js';
import type { FilesUsed } from '../../files/locate.js';
import type { FileName } from '../../files/pairing.js';
import { DEFAULT_STATE, place } from '../../history/placement.js';

/** How a working file stands. */
export interface StatusResult extends FilesUsed {
  /** `modified` if a check-in would add a revision or, where none is allowed, if it differs from `revision`. */
  status: 'unchanged' | 'modified' | 'missing';
  /**
   * `current` if it has the text of the user's locked revision or, without a lock, of the latest on the default branch.
   * `outdated` if it is a read-only copy of another revision. Keyword values are no change. Undefined if it is missing.
   */
  content: 'current' | 'outdated' | 'edited' | undefined;
  /** The revision it was compared with; undefined if there are none. */
  revision: string | undefined;
  /** Who has locked that revision. */
  locker: string | undefined;
  /** All locks in the file. */
  locks: Lock[];
}

/** Whether a plain check-in by this user would be allowed. */
function mayCheckIn(archive: Archive): boolean {
  const { history, file } = archive;
  if (history.head && file.strict && file.locks.length === 0) return false;
  try {
    const { actor } = archive;
    return Boolean(place(history, undefined, soleLockOf(file, actor.login), actor));
  } catch (error) {
    if (error instanceof LockError || (error instanceof RcsError && error.code !== 'damaged')) return false;
    throw error;
  }
}

function compareWorking(archive: Archive, working: Uint8Array): { revision: Delta | undefined; isSame: boolean } {
  const [isAllowed, base] = [mayCheckIn(archive), baseOf(archive, working)];
  if (!base) return { revision: undefined, isSame: false };
  // Someone who only reads a file may have checked out any revision.
  const named = isAllowed || ownLockedRevisions(archive).length > 0 ? undefined : revisionInKeywords(archive, working);
  const revision = named ? likeliest(archive, [named, base], working)! : base;
  // A check-in would set the state back, which is a change too.
  const keepsState = !isAllowed || revision.state === DEFAULT_STATE;
  return { revision, isSame: keepsState && matchesRevision(archive, revision, working, {}) };
}

/**
 * Compares a working file with the revision that a check-in would follow. If the user cannot check in, it takes the one
 * that the file's keywords name, or the latest on the default branch.
 *
 * @throws {@link RcsError}
 */
export function status(file: FileName, options: CommonOptions = {}): Promise<StatusResult> {
  return readArchive(file, options, (archive) => {
    const working = workingContent(archive);
    const comparison = working && compareWorking(archive, working.bytes);
    const revision = (comparison ? comparison.revision : baseOf(archive))?.number;
    return {
      ...archive.files,
      status: !comparison ? 'missing' : comparison.isSame ? 'unchanged' : 'modified',
      content: working && classifyWorking(archive, working),
      revision,
      locker: revision && lockerOf(archive.file, revision),
      locks: archive.file.locks,
    };
  });
}
