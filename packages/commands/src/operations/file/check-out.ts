import { meantStamp, type Delta } from '@commav/format-grammar';
import { revisionPieces, revisionText } from '@commav/format-grammar/revisions/internal';
import { addLock, lockedBy, lockerOf, removeLock, requireAccess, soleLockOf } from '@commav/locking';
import { withArchive, type Archive } from '../../archive/archive.js';
import type { CommonOptions } from '../../archive/context.js';
import { unshared } from '../../base/bytes.js';
import { RcsError, systemError } from '../../base/error.js';
import {
  expand,
  isOneWay,
  KEYWORD_SHAPE,
  leavesKeywords,
  matchesCheckOut,
  modeOf,
  workingMode,
  type KeywordDecoration,
  type KeywordOptions,
} from '../../archive/expansion.js';
import {
  BOOLEAN,
  checked,
  DATE,
  FUNCTION,
  listOf,
  objectWith,
  oneOf,
  STRING,
  TEXT,
  type Shape,
} from '../../base/option-types.js';
import type { Guard } from '../../files/changing/policy.js';
import { WRITE_BITS, type FileStatus } from '../../files/file-system.js';
import type { FilesUsed } from '../../files/locate.js';
import type { FileName } from '../../files/pairing.js';
import { sameStatus, statusOf, type FileContent } from '../../files/read-file.js';
import { fromStamp, showStamp, toNanoseconds, toStamp } from '../../base/stamps.js';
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
  /** With `textOnly`, is given the text before any lock changes. If it fails, none does. */
  deliver?: ((text: Uint8Array) => void | Promise<void>) | undefined;
  /**
   * With `textOnly` and no `lock`, is given the text in pieces, which takes less memory; the result's `text` is then
   * empty. A piece is good only during the call.
   */
  write?: ((piece: Uint8Array) => void) | undefined;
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

export const CHOICE_SHAPE: Shape<RevisionChoice> = { revision: STRING, date: DATE, author: STRING, state: STRING };

const SHAPE: Shape<CheckOutOptions, CommonOptions & RevisionChoice & KeywordOptions> = {
  keywordPrefix: TEXT,
  keywordDelimiter: TEXT,
  lock: oneOf('lock', 'unlock'),
  textOnly: BOOLEAN,
  deliver: FUNCTION,
  write: FUNCTION,
  force: BOOLEAN,
  overwriteUnchanged: BOOLEAN,
  selfSame: BOOLEAN,
  joins: listOf(objectWith('{ base, other }', { other: STRING }, { base: STRING })),
  setWorkingTime: BOOLEAN,
  preserveTime: BOOLEAN,
};

/** What {@link checkOut} gave. */
export interface CheckOutResult extends FilesUsed {
  /** Undefined if the file has no revisions; the text is then empty. */
  revision: string | undefined;
  /** The text, with keywords expanded. */
  text: Uint8Array<ArrayBuffer>;
  /** How many conflicts the joins have marked. */
  conflicts: number;
}

export function chooseRevision(archive: Archive, { revision, date, author, state }: RevisionChoice): Delta {
  const { context } = archive;
  const notAfter = date && { stamp: toStamp(date, context), show: (stamp: string) => showStamp(stamp, context) };
  return archive.select(revision, { notAfter, author, state });
}

/** Returns whether the locks changed. */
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

/** The working file, if it is the revision to be checked out or one that the user had locked. */
function readIfUnchanged(
  archive: Archive,
  revisions: (string | undefined)[],
  options: CheckOutOptions,
): FileContent | undefined {
  const working = archive.readWorking();
  const isUnchanged = revisions.some((number) => {
    const delta = archive.history.get(number ?? '');
    return delta && matchesCheckOut(archive, delta, working.bytes, options);
  });
  return isUnchanged ? working : undefined;
}

/** Gets consent to overwrite the working file where that is needed. It covers the file as it then is, and no later save. */
async function guardFor(
  archive: Archive,
  existing: FileStatus | undefined,
  revisions: (string | undefined)[],
  options: CheckOutOptions,
): Promise<Guard | undefined> {
  const { context, files } = archive;
  const { workingFile } = files;
  let approved: FileStatus | undefined;
  if (existing && existing.mode & WRITE_BITS && !options.force) {
    const unchanged = options.overwriteUnchanged && readIfUnchanged(archive, revisions, options);
    if (unchanged) return context.changes.unlessSaved(unchanged);
    if (!(await context.confirm({ type: 'overwrite', workingFile }))) {
      throw new RcsError('writable-working-file', `writable ${workingFile} exists; checkout aborted`);
    }
    approved = existing;
  }
  if (existing?.kind === 'folder') throw systemError('EISDIR', workingFile);
  // Another check-out may put a read-only file there; only a writable one can hold new work.
  const isExpendable = (status: FileStatus): boolean => !(status.mode & WRITE_BITS) || sameStatus(status, approved);
  return options.force ? undefined : { seen: approved, isExpendable };
}

async function run(archive: Archive, options: CheckOutOptions): Promise<CheckOutResult> {
  const { context, history, file, files } = archive;
  const existing = options.textOnly ? undefined : statusOf(context.fs, files.workingFile);
  archive.requireDistinct(existing);

  const ownLocks = options.lock || options.overwriteUnchanged ? lockedBy(file, context.login) : [];
  const revision = options.revision || (options.lock && soleLockOf(file, context.login));
  const delta = history.head && chooseRevision(archive, { ...options, revision });
  const isLockChanged = delta !== undefined && changeLock(archive, delta, options);
  if (isLockChanged) requireAccess(file, archive.actor);
  const expansion = { ...options, isLocking: options.lock === 'lock', selector: options.revision, warns: true };
  if (delta && expansion.isLocking && isOneWay(archive, delta, expansion)) {
    const cause = modeOf(archive, delta, options) === 'v' ? '-kv' : 'a keyword prefix or delimiter';
    throw history.error('bad-request', `cannot combine ${cause} and -l`);
  }
  const joins = delta ? resolveJoins(archive, delta, options.joins ?? []) : [];
  context.emit({ type: 'selected', revision: delta?.number });
  if (!delta && options.lock) context.warn(`no revisions, so nothing can be ${options.lock}ed`);
  if (options.write && delta && joins.length === 0) {
    const wholeLines = !leavesKeywords(modeOf(archive, delta, options));
    for (const piece of revisionPieces(history, delta, wholeLines)) {
      options.write(expand(archive, delta, piece, expansion));
    }
    await context.checkpoint();
    return { ...files, revision: delta.number, text: new Uint8Array(), conflicts: 0 };
  }
  const guard = await guardFor(archive, existing, [delta?.number, ...ownLocks], options);

  const { text, conflicts } = delta
    ? applyJoins(archive, delta, expand(archive, delta, revisionText(history, delta), expansion), joins, options)
    : { text: new Uint8Array(), conflicts: 0 };
  const isDated = options.setWorkingTime && delta && joins.length === 0;
  const modified = isDated ? toNanoseconds(fromStamp(meantStamp(delta), context)) : undefined;
  const mode = workingMode(archive, delta, archive.status!.mode, expansion);
  async function saveLocks(): Promise<void> {
    if (!isLockChanged) return context.checkpoint();
    await archive.save({ modified: options.preserveTime ? archive.status!.modified : undefined });
    if (expansion.isLocking && ownLocks.length > 0) {
      context.warn(`You now have ${ownLocks.length + 1} locks.`, files.rcsFile);
    }
  }
  const replace = (): Promise<boolean> =>
    context.changes.replace(files.workingFile, { bytes: text, mode, modified }, guard, saveLocks);
  if (options.textOnly) {
    await context.unlessAborted(options.deliver?.(text));
    await saveLocks();
  } else if (!(await context.withDirectoriesFor(files.workingFile, replace))) {
    throw new RcsError('working-file-changed', 'changed during the check-out; left as it is', {
      file: files.workingFile,
    });
  }
  options.write?.(text);
  return { ...files, revision: delta?.number, text: options.write ? new Uint8Array() : unshared(text), conflicts };
}

/**
 * Retrieves a revision, as `co` does. Without `lock`, a damaged file still gives those that are whole, with a warning.
 *
 * @example
 * ```ts
 * const { text } = await checkOut('notes.txt', { revision: '1.1', textOnly: true });
 * ```
 * @throws {@link RcsError}
 */
export async function checkOut(file: FileName, options: CheckOutOptions = {}): Promise<CheckOutResult> {
  options = checked(options, CHOICE_SHAPE, KEYWORD_SHAPE, SHAPE);
  const { lock, write, textOnly, deliver } = options;
  if (write && (!textOnly || lock || deliver)) {
    throw new RcsError('bad-request', 'write needs textOnly, without lock or deliver');
  }
  return withArchive(file, lock ? 'write' : 'salvage', options, (archive) => run(archive, options));
}
