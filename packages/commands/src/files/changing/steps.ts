// The single steps that the policy is made of. None of them overwrites a file that is there.
import { insistent, type Storage } from '@commav/locking';
import { RcsError, systemCode } from '../../base/error.js';
import { OWNER_WRITE, WRITE_BITS, type FileStatus, type FileSystem, type OpenFile } from '../file-system.js';
import { IS_WINDOWS, processUid } from '../host.js';
import { sameStatus } from '../read-file.js';
import { backupPath } from './side-files.js';

export type Owner = Pick<FileStatus, 'uid' | 'gid'>;

export interface NewContent {
  bytes: Uint8Array;
  /** Without it the file stays private, and no `chmod` is needed. */
  mode?: number | undefined;
  modified?: bigint | undefined;
  /** Kept as far as the user may give files away. Another group than this gets no more rights than everyone has. */
  owner?: Owner | undefined;
  /** It is created as by any program, within the umask, rather than private. */
  isOpen?: boolean | undefined;
  /** It will be the only copy, so it must be on disk. */
  isDurable?: boolean | undefined;
}

/** For a step whose failure costs nothing, or must not hide an earlier one. Returns whether it worked. */
export function attempt(step: () => void): boolean {
  try {
    step();
    return true;
  } catch (error) {
    if (systemCode(error) === undefined) throw error;
    return false;
  }
}

/** All renames and removals go through this, for the sake of Windows. */
export function withRetries(fs: FileSystem): Storage {
  return insistent(fs, {
    // Not through a link, whose target is not what is in the way.
    modeOf: (path) => [fs.status(path, false)].find((status) => status?.kind === 'file')?.mode,
    setMode: (path, mode) => fs.setMode(path, mode),
  });
}

/** Tries twice, since a network can get in the way for a moment. */
export function removeSideFile(fs: FileSystem, path: string): void {
  if (!attempt(() => fs.remove(path))) withRetries(fs).remove(path);
}

export function writeWhole(bytes: Uint8Array, write: (rest: Uint8Array, offset: number) => number): void {
  for (let done = 0; done < bytes.length;) {
    const written = write(bytes.subarray(done), done);
    if (written === 0) throw Object.assign(new Error('nothing could be written'), { code: 'ENOSPC' });
    done += written;
  }
}

/** False if the user may not, or if the file system has no such owner. Any other failure is thrown. */
function trySettingOwner(fs: FileSystem, file: string, uid: number, gid: number): boolean {
  try {
    fs.setOwner(file, uid, gid);
    return true;
  } catch (error) {
    if (['EPERM', 'EACCES', 'EINVAL', 'ENOTSUP', 'ENOSYS'].includes(systemCode(error) ?? '')) return false;
    throw error;
  }
}

/** Only root can give a file away, but anyone can choose among their own groups. Returns who has it afterwards. */
export function changeOwner(fs: FileSystem, file: string, { uid, gid }: Owner): Owner {
  const before = fs.status(file)!;
  if (before.uid === uid && before.gid === gid) return before;
  if (trySettingOwner(fs, file, uid, gid)) return { uid, gid };
  return trySettingOwner(fs, file, before.uid, gid) ? { uid: before.uid, gid } : before;
}

/** A mode that gives nobody more rights if the file gets another group: the group and the others keep what both had. */
export function forAnyGroup(mode: number): number {
  const shared = mode & (mode >> 3) & 0o7;
  return (mode & ~0o77) | (shared << 3) | shared;
}

/**
 * Gives a new file the owner and group of the one that it stands in for, as far as the user may.
 *
 * @throws {@link RcsError} if its group has to change, and that changes who can read it
 */
export function keepReaders(fs: FileSystem, path: string, original: FileStatus, file: string, action: string): Owner {
  const owner = changeOwner(fs, path, original);
  if (owner.gid === original.gid || forAnyGroup(original.mode) === original.mode) return owner;
  throw wouldChangeReaders(action, file);
}

export function wouldChangeReaders(action: string, file: string): RcsError {
  const reason = `a ${action} by you would change who can read it, since you are not in its group; ask root or a member of that group`;
  return new RcsError('file-system', reason, { file });
}

/** The file is private until it is whole. Its mode comes last, since writing and `chown` clear set-ID bits. */
export function createFile(fs: FileSystem, path: string, content: NewContent): void {
  const { bytes, mode, modified, owner, isDurable } = content;
  const file = fs.create(path, content.isOpen ? 0o666 : 0o600);
  try {
    try {
      writeWhole(bytes, (rest) => file.write(rest));
      const hasOtherGroup = owner && changeOwner(fs, path, owner).gid !== owner.gid;
      if (mode !== undefined) file.setMode(hasOtherGroup ? forAnyGroup(mode) : mode);
      if (isDurable) file.sync();
    } finally {
      file.close();
    }
    if (modified !== undefined) fs.setModified(path, modified);
  } catch (error) {
    attempt(() => withRetries(fs).remove(path));
    throw error;
  }
}

/** False if the file is gone. */
export function renameIfThere(fs: FileSystem, from: string, to: string): boolean {
  try {
    withRetries(fs).rename(from, to);
    return true;
  } catch (error) {
    if (systemCode(error) !== 'ENOENT') throw error;
    return false;
  }
}

/** Windows removes a read-only name by making the file writable, under all its names. */
function keepReadOnly(fs: FileSystem, file: string, before: FileStatus): void {
  const after = before.mode & WRITE_BITS ? undefined : fs.status(file, false);
  if (after && after.mode & WRITE_BITS && sameStatus(after, before)) fs.setMode(file, before.mode);
}

/**
 * File watchers wait for a rename or for the closing of a written file, and a new link is neither. So this opens the file
 * for writing under its new name, and closes it. Its mode is changed through the old name, which no one else can take.
 */
function notifyWatchers(fs: FileSystem, from: string, to: string, status: FileStatus): void {
  if (!fs.open) return;
  if (status.mode & OWNER_WRITE || processUid() === 0) return void attempt(() => fs.open!(to).close());
  if (status.links > 1 || !attempt(() => fs.setMode(from, status.mode | OWNER_WRITE))) return;
  let file: OpenFile | undefined;
  attempt(() => (file = fs.open!(to)));
  try {
    // If an editor has saved into it in this moment, it stays writable, so that `co` does not overwrite the edit.
    if (sameStatus(fs.status(from), status)) fs.setMode(from, status.mode);
  } finally {
    attempt(() => file?.close());
  }
}

/**
 * Renames a file unless the new name is taken. Where there are hard links, no other process can come between: the file gets
 * the new name and then loses the old one. By default that is a side file's, which nobody else can have taken meanwhile.
 */
export function renameIfFree(
  fs: FileSystem,
  from: string,
  to: string,
  removeOldName = (): void => removeSideFile(fs, from),
): boolean {
  // Some systems would link a symbolic link's target.
  const status = fs.link && fs.status(from, false);
  if (status?.kind === 'file' && attempt(() => fs.link!(from, to))) {
    if (!IS_WINDOWS) notifyWatchers(fs, from, to, status);
    removeOldName();
    if (IS_WINDOWS) attempt(() => keepReadOnly(fs, to, status));
    return true;
  }
  if (fs.status(to, false)) return false;
  withRetries(fs).rename(from, to);
  return true;
}

/** Makes a file the next numbered backup of another, and returns its new name. */
export function renameToBackup(
  fs: FileSystem,
  from: string,
  original: string,
  rename = (to: string): boolean => renameIfFree(fs, from, to),
): string {
  for (let count = 1; ; count++) {
    if (rename(backupPath(original, count))) return backupPath(original, count);
  }
}
