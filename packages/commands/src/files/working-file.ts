import { Replacement } from '@commav/locking';
import { about, RcsError, systemCode } from '../base/error.js';
import { sameBytes } from '../base/user-text.js';
import type { FileStatus, FileSystem } from './file-system.js';
import { linkTarget } from './locate.js';
import { splitName } from './pairing.js';
import { readIfPresent, type FileContent } from './read-file.js';

export const WRITE_BITS = 0o222;
export const OWNER_WRITE = 0o200;

export interface NewContent {
  bytes: Uint8Array;
  mode: number;
  modified?: bigint | undefined;
}

/** Writes content beside a file, ready to be committed. The temporary name is short, so that any target's fits. */
export function stage(fs: FileSystem, target: string, { bytes, mode, modified }: NewContent): Replacement {
  const temporary = `${splitName(target)[0]}.commav-${process.pid}-${Math.random().toString(36).slice(2, 10)}`;
  return about(target, () => {
    const replacement = new Replacement(fs, target, temporary, 0o600);
    try {
      replacement.write([bytes], mode);
      if (modified !== undefined) fs.setModified(temporary, modified);
      return replacement;
    } catch (error) {
      replacement.discard();
      throw error;
    }
  });
}

/** Stages and commits in one step, for callers with nothing to do in between. */
export function replaceFile(fs: FileSystem, target: string, content: NewContent, options: { durable: boolean }): void {
  const replacement = stage(fs, target, content);
  try {
    replacement.commit(options);
  } finally {
    replacement.discard();
  }
}

export function sameStatus(left: FileStatus | undefined, right: FileStatus | undefined): boolean {
  return left?.identity === right?.identity && left?.modified === right?.modified && left?.size === right?.size;
}

/** Whether a file has been saved with other content since it was read. Times alone can miss a quick save. */
export function hasChanged(fs: FileSystem, file: string, read: FileContent): boolean {
  const current = readIfPresent(fs, file);
  return current !== undefined && !sameBytes(current.bytes, read.bytes);
}

/** Replaces the user's own text, durably, keeping the file's mode, owner and any symbolic link to it. */
export function rewriteInPlace(fs: FileSystem, file: string, read: FileContent, bytes: Uint8Array): void {
  const { mode, uid, gid } = read.status;
  about(file, () => fs.requireWritable(file));
  const replacement = stage(fs, linkTarget(fs, file), { bytes, mode });
  about(file, () => {
    try {
      keepOwner(fs, replacement.path, uid, gid);
      if (hasChanged(fs, file, read)) {
        throw new RcsError('working-file-changed', 'changed during the merge; left as it is', { file });
      }
      replacement.commit();
    } finally {
      replacement.discard();
    }
  });
}

/** Only root can give a file away; for others the new file stays their own. */
function keepOwner(fs: FileSystem, file: string, uid: number, gid: number): void {
  const status = fs.status(file);
  if (status?.uid === uid && status.gid === gid) return;
  try {
    fs.setOwner(file, uid, gid);
  } catch (error) {
    if (systemCode(error) !== 'EPERM') throw error;
  }
}
