import type { Delta, Lock } from '@commav/format-grammar';
import { LockError, lockerOf, soleLockOf } from '@commav/locking';
import { readArchive, type Archive } from '../../archive/archive.js';
import type { CommonOptions } from '../../archive/context.js';
import { matchesRevision } from '../../archive/expansion.js';
import { baseOf, likeliest, ownLockedRevisions, revisionInKeywords } from '../../project/base/base.js';
import { explainStaleness, isKeptBySave, standingOf } from '../../project/base/standing.js';
import { describeAbsence, occupantOf, workingContent } from '../../project/base/working-file.js';
import { RcsError } from '../../base/error.js';
import { WRITE_BITS } from '../../files/file-system.js';
import type { FilesUsed } from '../../files/locate.js';
import type { FileName } from '../../files/pairing.js';
import type { FileContent } from '../../files/read-file.js';
import { DEFAULT_STATE, place } from '../../history/placement.js';

/** How a working file stands. */
export interface StatusResult extends FilesUsed {
  /**
   * `modified` if a check-in would add a revision or, where none is allowed, if it differs from `revision`. But it is
   * `outdated` if it only holds `revision`, and has not been touched since a newer one was stored. A file that is not
   * there is `missing`, or `removed` if its history says so.
   */
  status: 'unchanged' | 'modified' | 'outdated' | 'missing' | 'removed';
  /**
   * `current` if it has the text of the user's locked revision or, without a lock, of the latest on the default branch.
   * `outdated` if it is a stale copy of another revision. Keyword values are no change. Undefined if it is not there.
   */
  content: 'current' | 'outdated' | 'edited' | undefined;
  /** If the file is out of date, so that {@link save} would leave it out, the evidence for that. */
  stale: 'time' | 'keywords' | 'read-only' | 'lost-keywords' | undefined;
  /** What has taken the name of a file that is not there. A link that was saved by name counts as the file. */
  replacedBy: 'directory' | 'link' | 'special file' | undefined;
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

function compareWorking(archive: Archive, working: Uint8Array, isNews: boolean): [Delta | undefined, isSame: boolean] {
  const [isAllowed, base] = [mayCheckIn(archive), baseOf(archive, working)];
  if (!base || isNews) return [base, false];
  // Someone who only reads a file may have checked out any revision.
  const named = isAllowed || ownLockedRevisions(archive).length > 0 ? undefined : revisionInKeywords(archive, working);
  const revision = named && !isKeptBySave(archive, base, named) ? likeliest(archive, [named, base], working)! : base;
  // A check-in would set the state back, which is a change too.
  const keepsState = isAllowed ? revision.state === DEFAULT_STATE : revision.state !== 'dead';
  return [revision, keepsState && matchesRevision(archive, revision, working, {})];
}

type Finding = Pick<StatusResult, 'status' | 'content' | 'stale'> & { revision: Delta | undefined };

function findingFor(archive: Archive, working: FileContent): Finding {
  const standing = standingOf(archive, working);
  const { content, stale } = standing;
  const [revision, isSame] = compareWorking(archive, working.bytes, !stale && content === 'edited');
  if (content === 'outdated' && stale?.evidence === 'time' && !isSame) {
    return { status: 'outdated', revision: stale.origin, content, stale: stale.evidence };
  }
  // A read-only check-out that is shown with its own revision needs no more words.
  if (stale && (!isSame || working.status.mode & WRITE_BITS)) {
    const file = archive.files.workingFile;
    archive.context.warn(explainStaleness(standing, stale, file), file, 'working-file');
  }
  return { status: isSame ? 'unchanged' : 'modified', revision, content, stale: stale?.evidence };
}

function findingWithoutFile(archive: Archive): Finding {
  const revision = baseOf(archive);
  return { status: revision?.state === 'dead' ? 'removed' : 'missing', revision, content: undefined, stale: undefined };
}

/** `regular` is the working file, if it has been read and is no link. */
export function statusOfArchive(archive: Archive, regular?: FileContent): StatusResult {
  const occupant = regular ? 'file' : occupantOf(archive);
  const working = regular ?? workingContent(archive, occupant);
  const finding = working ? findingFor(archive, working) : findingWithoutFile(archive);
  const replacedBy = occupant === 'file' || occupant === 'nothing' ? undefined : occupant;
  if (replacedBy && finding.status === 'missing') {
    archive.context.warn(describeAbsence(replacedBy), archive.files.workingFile, 'working-file');
  }
  const revision = finding.revision?.number;
  return {
    rcsFile: archive.files.rcsFile,
    workingFile: archive.files.workingFile,
    status: finding.status,
    content: finding.content,
    stale: finding.stale,
    replacedBy,
    revision,
    locker: revision && lockerOf(archive.file, revision),
    locks: archive.file.locks,
  };
}

/**
 * Compares a working file with the revision that a check-in would follow. If the user cannot check in, it takes the
 * latest on the default branch or, for a file that is out of date, the one that its keywords name.
 *
 * @throws {@link RcsError}
 */
export function status(file: FileName, options: CommonOptions = {}): Promise<StatusResult> {
  return readArchive(file, options, (archive) => statusOfArchive(archive));
}
