import type { Delta, Lock } from '@commav/format-grammar';
import { LockError, lockerOf, soleLockOf } from '@commav/locking';
import { readArchive, type Archive } from '../../archive/archive.js';
import type { CommonOptions } from '../../archive/context.js';
import { checked } from '../../base/option-types.js';
import { isAbsentAt, ownLockedRevisions } from '../../project/latest-revision.js';
import { Scope } from '../../project/scope/scope.js';
import { isKeptBySave } from '../../working-copy/base.js';
import { unresolvedConflict } from '../../working-copy/conflicts.js';
import { onCurrentBranch } from '../../working-copy/current-branch.js';
import { describeAbsence, explainStaleness } from '../../working-copy/messages.js';
import type { ConflictKind } from '../../working-copy/record/format.js';
import { hasTextOf, likeliest, revisionInKeywords } from '../../working-copy/revision-text.js';
import { WorkingCopy } from '../../working-copy/working-copy.js';
import type { WorkingFile } from '../../working-copy/working-file.js';
import { RcsError } from '../../base/error.js';
import { WRITE_BITS } from '../../files/file-system.js';
import type { FilesUsed } from '../../files/locate.js';
import type { FileName } from '../../files/pairing.js';
import { DEFAULT_STATE, place } from '../../history/placement.js';

/** How a working file stands. */
export interface StatusResult extends FilesUsed {
  /**
   * `modified` if a check-in would add a revision or, where none is allowed, if it differs from `revision`. But it is
   * `outdated` if it has the text of `revision`, which is its base, and a newer one has been stored since. A file that is not
   * there is `missing`, or `removed` if its history says so. A file has a `conflict` until the user has resolved what an update, a
   * join or a revert could not merge.
   */
  status: 'unchanged' | 'modified' | 'outdated' | 'missing' | 'removed' | 'conflict';
  /** With the status `conflict`, its kind. */
  conflict?: ConflictKind | undefined;
  /**
   * `current` if it has the text of the user's locked revision or, without a lock, of the latest on the default branch.
   * `outdated` if it is a stale copy of another revision. Keyword values are no change. Undefined if it is not there.
   */
  content: 'current' | 'outdated' | 'edited' | undefined;
  /**
   * If the file is out of date, so that {@link save} would leave it out, what shows that: the working copy's `record` or,
   * where that has no entry, the file's `keywords` or its `text`, or a `lock` that `co -l` has taken on another branch.
   * `time` and `read-only` are no longer given.
   */
  stale: 'record' | 'keywords' | 'text' | 'lock' | 'lost-keywords' | 'time' | 'read-only' | undefined;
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

function compareAsCheckIn(file: WorkingFile): [Delta | undefined, isSame: boolean] {
  const [{ archive }, working, { latest, content, stale }] = [file, file.content!, file.compare()];
  const isAllowed = mayCheckIn(archive);
  if (!latest || (content === 'edited' && !stale)) return [latest, false];
  // Someone who only reads a file may have checked out any revision.
  const mayBeAny = !isAllowed && ownLockedRevisions(archive).length === 0;
  const named = mayBeAny ? revisionInKeywords(archive, working.bytes) : undefined;
  const revision =
    named && !isKeptBySave(archive, latest, named) ? likeliest(archive, [named, latest], working) : latest;
  const hasText = revision === latest ? content === 'current' : hasTextOf(archive, revision, working);
  // A check-in would set the state back, which is a change too.
  return [revision, hasText && (!isAllowed || revision.state === DEFAULT_STATE)];
}

type Finding = Pick<StatusResult, 'status' | 'content' | 'stale'> & { revision: Delta | undefined };

function findingFor(file: WorkingFile): Finding {
  const comparison = file.compare();
  const { content, stale } = comparison;
  const [revision, isSame] = compareAsCheckIn(file);
  if (content === 'outdated' && !isSame) return { status: 'outdated', revision: comparison.base, content, stale };
  // A read-only check-out that is shown with its own revision needs no more words.
  if (stale && (!isSame || file.content!.status.mode & WRITE_BITS)) {
    file.archive.context.warn(explainStaleness(comparison, file.archive), file.name, 'working-file');
  }
  return { status: isSame ? 'unchanged' : 'modified', revision, content, stale };
}

function findingWithoutFile({ archive, latest }: WorkingFile): Finding {
  return {
    status: isAbsentAt(archive, latest) ? 'removed' : 'missing',
    revision: latest,
    content: undefined,
    stale: undefined,
  };
}

/** What {@link save} would do with a file, which `rcs status --summary` shows. */
export function summaryOfFile(file: WorkingFile): StatusResult {
  if (!file.content) {
    const finding = findingWithoutFile(file);
    const isUnseen = finding.status === 'missing' && file.latest !== undefined && !file.wasRemovedHere;
    return resultFor(file, { ...finding, stale: isUnseen ? 'record' : undefined });
  }
  const { base, content, stale } = file.compare();
  const status = stale ? 'outdated' : content === 'current' ? 'unchanged' : 'modified';
  return resultFor(file, { status, revision: base, content, stale });
}

export function statusOfFile(file: WorkingFile): StatusResult {
  return resultFor(file, file.content ? findingFor(file) : findingWithoutFile(file));
}

function resultFor(file: WorkingFile, finding: Finding): StatusResult {
  const [{ archive, occupant }, conflict] = [file, unresolvedConflict(file)];
  const replacedBy = occupant === 'file' || occupant === 'nothing' ? undefined : occupant;
  if (replacedBy && finding.status === 'missing') {
    archive.context.warn(describeAbsence(replacedBy), archive.files.workingFile, 'working-file');
  }
  const revision = finding.revision?.number;
  return {
    rcsFile: archive.files.rcsFile,
    workingFile: archive.files.workingFile,
    status: conflict ? 'conflict' : finding.status,
    ...(conflict && { conflict: conflict.kind }),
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
  return readArchive(
    file,
    onCurrentBranch([typeof file === 'string' ? file : file?.working], checked(options)),
    (archive) => {
      const copy = new WorkingCopy(new Scope([archive.files.workingFile], archive.context));
      return statusOfFile(copy.fileOf(archive));
    },
  );
}
