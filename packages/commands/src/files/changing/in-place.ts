// Rule 4 of the policy: writing into a file itself, behind a copy.
import { withFileErrors, RcsError, systemCode, toRcsError } from '../../base/error.js';
import { OWNER_WRITE, type FileSystem, type OpenFile } from '../file-system.js';
import { temporaryDirectory } from '../host.js';
import { directoryOf, prefixFor } from '../paths.js';
import type { FileContent } from '../read-file.js';
import { markOf, sideName, sidePath } from './side-files.js';
import { attempt, createFile, renameToBackup, withRetries, writeWhole } from './steps.js';

/** The operation that a change is made for. */
export interface OperationHooks {
  /** Its last chance to stop. */
  checkpoint(): Promise<void>;
  /** Tells the user something that they must not miss. */
  alert(message: string, file: string): void;
}

/** Why a file is rewritten. A merge refuses a read-only file; a restore or an update writes into it, and leaves it read-only. */
export type Purpose = 'merge' | 'restore' | 'update';

export interface Overwriting {
  purpose: Purpose;
  /** The name for messages, and what it leads to. */
  file: string;
  target: string;
  read: FileContent;
  bytes: Uint8Array;
  holdsOriginal(): boolean;
  /** Writes the copy, and returns its name. */
  makeCopy(): string;
}

const SET_ID_BITS = 0o6000;

export function changedDuring(purpose: Purpose, file: string): RcsError {
  return new RcsError('working-file-changed', `changed during the ${purpose}; left as it is`, { file });
}

function isWritable(fs: FileSystem, path: string): boolean {
  try {
    fs.requireWritable(path);
    return true;
  } catch (error) {
    if (['EACCES', 'EPERM', 'EROFS'].includes(systemCode(error) ?? '')) return false;
    throw toRcsError(error, path);
  }
}

function openToWrite(fs: FileSystem, { purpose, target, read }: Overwriting): OpenFile {
  const { mode } = read.status;
  if (purpose === 'merge' || mode & OWNER_WRITE || isWritable(fs, target)) return fs.open!(target);
  fs.setMode(target, mode | OWNER_WRITE);
  try {
    return fs.open!(target);
  } finally {
    fs.setMode(target, mode);
  }
}

/** Only the user, who has read the file, or else its owner can read the copy. */
export function writeCopy(fs: FileSystem, target: string, read: FileContent): string {
  // A file can be writable in a directory that is not.
  const elsewhere = isWritable(fs, directoryOf(target)) ? undefined : temporaryDirectory();
  const copy = elsewhere
    ? prefixFor(elsewhere) + sideName('unmerged', target, markOf(read.status))
    : sidePath('unmerged', target);
  withFileErrors(elsewhere ?? target, () => {
    createFile(fs, copy, { bytes: read.bytes, owner: read.status, isDurable: true });
    try {
      fs.syncFolder(directoryOf(copy));
    } catch (error) {
      attempt(() => withRetries(fs).remove(copy));
      throw error;
    }
  });
  return copy;
}

/** The same under a given name, at which the copy appears only once it is whole. */
export function writeCopyAs(fs: FileSystem, copy: string, file: string, read: FileContent): string {
  const incoming = sidePath('new', file);
  withFileErrors(file, () => {
    createFile(fs, incoming, { bytes: read.bytes, owner: read.status, isDurable: true });
    try {
      withRetries(fs).rename(incoming, copy);
      fs.syncFolder(directoryOf(copy));
    } catch (error) {
      for (const path of [incoming, copy]) attempt(() => withRetries(fs).remove(path));
      throw error;
    }
  });
  return copy;
}

/** Rule 6. If even a rename fails, the copy is as safe under the name it has. One in the temporary directory stays there. */
export function keepCopy(fs: FileSystem, copy: string, original: string): string {
  let name = copy;
  if (directoryOf(copy) === directoryOf(original)) attempt(() => (name = renameToBackup(fs, copy, original)));
  return name;
}

/**
 * Returns the name of the copy, which is the caller's to remove or keep. After a failure the copy is removed only if
 * nothing was written, or if the file is seen to have its old text again under its own name.
 */
export async function overwrite(fs: FileSystem, hooks: OperationHooks, job: Overwriting): Promise<string> {
  const { purpose, file, target, read, bytes } = job;
  const open = withFileErrors(file, () => openToWrite(fs, job));
  const isInPlace = (): boolean => fs.status(target)?.identity === open.status().identity;
  let copy: string | undefined;
  /** How many bytes, from the start of the file, may no longer be the original ones. */
  let touched = 0;

  function undo(): 'undone' | 'moved' | 'failed' {
    let isMoved = false;
    const isDone = attempt(() => {
      // Under another name the file is no longer ours to write.
      if ((isMoved = !isInPlace())) return;
      writeWhole(read.bytes.subarray(0, touched), (rest, offset) => open.write(rest, offset));
      if (touched > read.bytes.length) open.truncate(read.bytes.length);
      open.sync();
      isMoved = !isInPlace();
    });
    return !isDone ? 'failed' : isMoved ? 'moved' : 'undone';
  }

  try {
    copy = job.makeCopy();
    await hooks.checkpoint();
    if (!isInPlace() || !job.holdsOriginal()) throw changedDuring(purpose, file);
    writeWhole(bytes, (rest, offset) => {
      const count = open.write(rest, offset);
      touched = offset + count;
      return count;
    });
    if (bytes.length < read.bytes.length) {
      if (open.status().size > read.bytes.length) throw changedDuring(purpose, file);
      open.truncate(bytes.length);
      touched = read.bytes.length;
    }
    open.sync();
    if (!isInPlace()) throw changedDuring(purpose, file);
    return copy;
  } catch (error) {
    const outcome = touched === 0 ? 'undone' : undo();
    if (outcome === 'moved') {
      const reason = `was renamed, replaced or removed after the ${purpose} had written to it; its text before the ${purpose} is kept as ${keepCopy(fs, copy!, target)}`;
      throw new RcsError('working-file-changed', reason, { file });
    }
    if (outcome === 'failed') {
      hooks.alert(`may be half written; its text before the ${purpose} is kept as ${copy}`, file);
    } else if (copy) attempt(() => withRetries(fs).remove(copy!));
    throw toRcsError(error, file);
  } finally {
    // The sync has told of any failed write.
    attempt(() => open.close());
    restoreSetId(fs, hooks, job);
  }
}

/** A write by anyone but root clears them. */
function restoreSetId(fs: FileSystem, hooks: OperationHooks, { file, target, read }: Overwriting): void {
  const { mode, identity } = read.status;
  if (!(mode & SET_ID_BITS)) return;
  const isRestored = attempt(() => {
    const now = fs.status(target);
    if (now?.identity === identity && now.mode !== mode) fs.setMode(target, mode);
  });
  if (!isRestored) hooks.alert('writing to it has cleared its set-ID bits, which only its owner can set', file);
}
