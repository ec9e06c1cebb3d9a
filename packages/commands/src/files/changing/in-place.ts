// Rule 4 of the policy: writing into a file itself, behind a copy.
import { about, RcsError, toRcsError } from '../../base/error.js';
import type { FileSystem } from '../file-system.js';
import { temporaryFolder } from '../host.js';
import { folderOf, prefixFor } from '../paths.js';
import type { FileContent } from '../read-file.js';
import { markOf, sideName, sidePath } from './side-files.js';
import { attempt, createFile, firmly, writeWhole } from './steps.js';

/** The operation that a change is made for. */
export interface Supervisor {
  /** Its last chance to stop. */
  checkpoint(): Promise<void>;
  /** Tells the user something that they must not miss. */
  alert(message: string, file: string): void;
}

export interface Overwriting {
  /** The name for messages, and what it leads to. */
  file: string;
  target: string;
  read: FileContent;
  bytes: Uint8Array;
  holdsOriginal(): boolean;
}

const SET_ID_BITS = 0o6000;

export function changedDuringMerge(file: string): RcsError {
  return new RcsError('working-file-changed', 'changed during the merge; left as it is', { file });
}

/** Only the user, who has read the file, or else its owner can read the copy. */
export function writeCopy(fs: FileSystem, target: string, read: FileContent): string {
  // A file can be writable in a folder that is not.
  const elsewhere = attempt(() => fs.requireWritable(folderOf(target))) ? undefined : temporaryFolder();
  const copy = elsewhere
    ? prefixFor(elsewhere) + sideName('unmerged', target, markOf(read.status))
    : sidePath('unmerged', target);
  about(elsewhere ?? target, () => {
    createFile(fs, copy, { bytes: read.bytes, owner: read.status, isDurable: true });
    try {
      fs.syncFolder(folderOf(copy));
    } catch (error) {
      attempt(() => firmly(fs).remove(copy));
      throw error;
    }
  });
  return copy;
}

/** Gives the name of the copy, which is the caller's to remove or keep. After a failure it stays only if it is needed. */
export async function overwrite(fs: FileSystem, supervisor: Supervisor, job: Overwriting): Promise<string> {
  const { file, target, read, bytes } = job;
  const open = about(file, () => fs.open!(target));
  const isInPlace = (): boolean => fs.status(target)?.identity === open.status().identity;
  let copy: string | undefined;
  let touched = 0;
  try {
    copy = writeCopy(fs, target, read);
    await supervisor.checkpoint();
    if (!isInPlace() || !job.holdsOriginal()) throw changedDuringMerge(file);
    writeWhole(bytes, (rest, offset) => {
      const count = open.write(rest, offset);
      touched = offset + count;
      return count;
    });
    if (bytes.length < read.bytes.length) {
      if (open.status().size > read.bytes.length) throw changedDuringMerge(file);
      open.truncate(bytes.length);
      touched = read.bytes.length;
    }
    open.sync();
    touched = 0;
    if (!isInPlace()) throw changedDuringMerge(file);
    return copy;
  } catch (error) {
    const isIntact =
      touched === 0 ||
      attempt(() => {
        writeWhole(read.bytes.subarray(0, touched), (rest, offset) => open.write(rest, offset));
        if (touched > read.bytes.length) open.truncate(read.bytes.length);
        open.sync();
      });
    if (!isIntact) supervisor.alert(`may be half written; its text before the merge is kept as ${copy}`, file);
    else if (copy) attempt(() => firmly(fs).remove(copy!));
    throw toRcsError(error, file);
  } finally {
    // The sync has told of any failed write.
    attempt(() => open.close());
    restoreSetId(fs, supervisor, job);
  }
}

/** A write by anyone but root clears them. */
function restoreSetId(fs: FileSystem, supervisor: Supervisor, { file, target, read }: Overwriting): void {
  const { mode, identity } = read.status;
  if (!(mode & SET_ID_BITS)) return;
  const isRestored = attempt(() => {
    const now = fs.status(target);
    if (now?.identity === identity && now.mode !== mode) fs.setMode(target, mode);
  });
  if (!isRestored) supervisor.alert('writing to it has cleared its set-ID bits, which only its owner can set', file);
}
