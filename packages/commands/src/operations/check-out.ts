import type { Delta } from '@commav/format-grammar';
import { addLock, lockedBy, lockerOf, removeLock, requireAccess, soleLockOf } from '@commav/locking';
import { withArchive, type Archive } from '../archive/archive.js';
import type { CommonOptions } from '../archive/context.js';
import { about, RcsError, systemError } from '../base/error.js';
import {
  expand,
  isOneWay,
  matchesRevision,
  modeOf,
  workingMode,
  type KeywordDecoration,
  type KeywordOptions,
} from '../archive/expansion.js';
import type { FileStatus } from '../files/file-system.js';
import type { FilesUsed } from '../files/locate.js';
import type { FileName } from '../files/pairing.js';
import { sameStatus, stage, WRITE_BITS } from '../files/working-file.js';
import { revisionText } from '../history/rebuild.js';
import { select } from '../history/select.js';
import { fromStamp, showStamp, toNanoseconds, toStamp } from '../base/stamps.js';
import { applyJoins, resolveJoins, type Join } from './join.js';

/** Which revision to take. Together, the conditions choose the latest on a branch that meets them all. */
export interface RevisionChoice {
  /** A revision, a branch or a name. Default: the latest on the default branch. */
  revision?: string | undefined;
  /** Checked in at or before this date. */
  date?: Date | undefined;
  /** Checked in by this user. */
  author?: string | undefined;
  /** In this state. */
  state?: string | undefined;
}

/** The options of {@link checkOut}. */
export interface CheckOutOptions extends CommonOptions, RevisionChoice, KeywordOptions, KeywordDecoration {
  /** Lock the revision, or release the user's lock on it. With either, the default revision is the one they have locked. */
  lock?: 'lock' | 'unlock' | undefined;
  /** Only return the text, and leave the working file alone. */
  textOnly?: boolean | undefined;
  /** Overwrite a writable working file without asking. */
  force?: boolean | undefined;
  /** Overwrite a writable working file without asking if it holds no changes. */
  overwriteUnchanged?: boolean | undefined;
  /** Refuse to lock a revision that the user has locked already. */
  selfSame?: boolean | undefined;
  /** Changes to merge in. */
  joins?: Join[] | undefined;
  /** Give the working file the revision's date. */
  setWorkingTime?: boolean | undefined;
  /** Leave the RCS file's time as it is. */
  preserveTime?: boolean | undefined;
}

/** What {@link checkOut} gave. */
export interface CheckOutResult extends FilesUsed {
  /** Undefined if the file has no revisions; the text is then empty. */
  revision: string | undefined;
  /** The text, with keywords expanded. */
  text: Uint8Array;
  /** How many conflicts the joins have marked. */
  conflicts: number;
}

export function chooseRevision(
  { history, context }: Archive,
  { revision, date, author, state }: RevisionChoice,
): Delta {
  const notAfter = date && { stamp: toStamp(date, context), show: (stamp: string) => showStamp(stamp, context) };
  return select(history, revision, { notAfter, author, state });
}

/** Tells whether the locks changed. */
function changeLock({ file, context, history }: Archive, { number }: Delta, options: CheckOutOptions): boolean {
  if (!options.lock) return false;
  const locker = lockerOf(file, number);
  if (options.lock === 'lock') {
    if (options.selfSame && locker) {
      throw history.error('locked-by-other', `Revision ${number} is already locked by ${locker}.`);
    }
    return addLock(file, number, context.login);
  }
  if (locker !== undefined && locker !== context.login) {
    throw history.error('locked-by-other', `revision ${number} locked by ${locker}; use co -r or rcs -u`);
  }
  removeLock(file, number);
  return locker !== undefined;
}

/** Whether the working file is the revision to be checked out, or one that the user had locked. */
function holdsNoChanges(archive: Archive, revisions: (string | undefined)[], options: CheckOutOptions): boolean {
  const { bytes } = archive.readWorking();
  return revisions.some((number) => {
    const delta = archive.history.get(number ?? '');
    return delta && matchesRevision(archive, delta, bytes, options);
  });
}

async function requireReplaceable(
  archive: Archive,
  existing: FileStatus | undefined,
  revisions: (string | undefined)[],
  options: CheckOutOptions,
): Promise<void> {
  const { workingFile } = archive.files;
  const isProtected = existing && existing.mode & WRITE_BITS && !options.force;
  if (isProtected && !(options.overwriteUnchanged && holdsNoChanges(archive, revisions, options))) {
    if (!(await archive.context.confirm({ type: 'overwrite', workingFile }))) {
      throw new RcsError('writable-working-file', `writable ${workingFile} exists; checkout aborted`);
    }
  }
  if (existing?.kind === 'folder') throw systemError('EISDIR', workingFile);
}

async function run(archive: Archive, options: CheckOutOptions): Promise<CheckOutResult> {
  const { context, history, file, files } = archive;
  const { fs } = context;
  const workingStatus = (): FileStatus | undefined => about(files.workingFile, () => fs.status(files.workingFile));
  const existing = options.textOnly ? undefined : workingStatus();
  archive.requireDistinct(existing);
  if (options.lock) requireAccess(file, archive.actor);

  const ownLocks = options.lock || options.overwriteUnchanged ? lockedBy(file, context.login) : [];
  const revision = options.revision || (options.lock && soleLockOf(file, context.login));
  const delta = history.head && chooseRevision(archive, { ...options, revision });
  const isLockChanged = delta !== undefined && changeLock(archive, delta, options);
  const expansion = { ...options, isLocking: options.lock === 'lock', selector: options.revision, warns: true };
  if (delta && expansion.isLocking && isOneWay(archive, expansion)) {
    const cause = modeOf(archive, options) === 'v' ? '-kv' : 'a keyword prefix or delimiter';
    throw history.error('bad-request', `cannot combine ${cause} and -l`);
  }
  const joins = delta ? resolveJoins(archive, delta, options.joins ?? []) : [];
  context.emit({ type: 'selected', revision: delta?.number });
  if (!delta && options.lock) context.warn(`no revisions, so nothing can be ${options.lock}ed`);
  await requireReplaceable(archive, existing, [delta?.number, ...ownLocks], options);
  const approved = existing && workingStatus();

  const { text, conflicts } = delta
    ? applyJoins(archive, delta, expand(archive, delta, revisionText(history, delta), expansion), joins, options)
    : { text: new Uint8Array(), conflicts: 0 };
  const isDated = options.setWorkingTime && delta && joins.length === 0;
  const modified = isDated ? toNanoseconds(fromStamp(delta.stamp, context)) : undefined;
  const mode = workingMode(archive, archive.status!.mode, expansion);
  const replacement = options.textOnly ? undefined : stage(fs, files.workingFile, { bytes: text, mode, modified });
  try {
    if (isLockChanged) await archive.save({ modified: options.preserveTime ? archive.status!.modified : undefined });
    const lockCount = isLockChanged && expansion.isLocking ? ownLocks.length + 1 : 0;
    if (lockCount > 1) context.warn(`You now have ${lockCount} locks.`, files.rcsFile);
    // Another check-out may have put a read-only file there; only a writable one can hold new work.
    const current = replacement && !options.force ? workingStatus() : undefined;
    if (current && current.mode & WRITE_BITS && !sameStatus(current, approved)) {
      throw new RcsError('working-file-changed', 'changed during the check-out; left as it is', {
        file: files.workingFile,
      });
    }
    about(files.workingFile, () => replacement?.commit({ durable: false }));
  } finally {
    about(files.workingFile, () => replacement?.discard());
  }
  return { ...files, revision: delta?.number, text, conflicts };
}

/**
 * Retrieves a revision, as `co` does.
 *
 * @example
 * ```ts
 * const { text } = await checkOut('notes.txt', { revision: '1.1', textOnly: true });
 * ```
 * @throws {@link RcsError}
 */
export function checkOut(file: FileName, options: CheckOutOptions = {}): Promise<CheckOutResult> {
  return withArchive(file, options.lock ? 'write' : 'read', options, (archive) => run(archive, options));
}
