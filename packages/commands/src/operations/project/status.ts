import type { Delta, Lock } from '@commav/format-grammar';
import { LockError, lockerOf, soleLockOf } from '@commav/locking';
import { readArchive, type Archive } from '../../archive/archive.js';
import type { CommonOptions } from '../../archive/context.js';
import { isUnchanged, matchesRevision } from '../../archive/expansion.js';
import { classifyWorking, ownLockedRevisions, revisionInKeywords } from '../../project/base.js';
import { RcsError } from '../../base/error.js';
import type { FilesUsed } from '../../files/locate.js';
import type { FileName } from '../../files/pairing.js';
import { readIfPresent } from '../../files/read-file.js';
import { DEFAULT_STATE, place, type Placement } from '../../history/placement.js';
import { revisionText } from '../../history/rebuild.js';
import { select } from '../../history/select.js';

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

/** Where a plain check-in by this user would go, or undefined if it would be refused. */
function checkInPlacement(archive: Archive): Placement | undefined {
  const { history, file } = archive;
  if (history.head && file.strict && file.locks.length === 0) return undefined;
  try {
    const { actor } = archive;
    return place(history, undefined, soleLockOf(file, actor.login), actor);
  } catch (error) {
    if (error instanceof LockError || (error instanceof RcsError && error.code !== 'damaged')) return undefined;
    throw error;
  }
}

/** The revisions that the working file may have come from, the likeliest first. */
function likelyOrigins(archive: Archive, working: Uint8Array | undefined): Delta[] {
  if (!archive.history.head) return [];
  const named = working && revisionInKeywords(archive, working);
  const locked = ownLockedRevisions(archive);
  if (locked.length > 0) return locked.toSorted((a, b) => Number(b === named) - Number(a === named));
  return [...new Set([...(named ? [named] : []), select(archive.history)])];
}

function compareWorking(archive: Archive, working: Uint8Array): { base: Delta | undefined; isSame: boolean } {
  const placement = checkInPlacement(archive);
  if (placement) {
    const { parent: base } = placement;
    const isSame =
      base?.state === DEFAULT_STATE && isUnchanged(archive, base, revisionText(archive.history, base), working, {});
    return { base, isSame };
  }
  const origins = likelyOrigins(archive, working);
  const match = origins.find((delta) => matchesRevision(archive, delta, working, {}));
  return { base: match ?? origins[0], isSame: match !== undefined };
}

/**
 * Compares a working file with the revision that a check-in would follow. If the user cannot check in, it takes the one
 * that the file's keywords name, or the latest on the default branch.
 *
 * @throws {@link RcsError}
 */
export function status(file: FileName, options: CommonOptions = {}): Promise<StatusResult> {
  return readArchive(file, options, (archive) => {
    const working = readIfPresent(archive.context.fs, archive.files.workingFile);
    const comparison = working && compareWorking(archive, working.bytes);
    const revision = (comparison ? comparison.base : likelyOrigins(archive, undefined)[0])?.number;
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
