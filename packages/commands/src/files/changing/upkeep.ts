// Changes that lose no content, and so need none of the policy's precautions.
import { RcsError, withFileErrors } from '../../base/error.js';
import { STICKY, type FileStatus, type FileSystem } from '../file-system.js';
import { processUid } from '../host.js';
import { directoriesOf, directoryOf, prefixFor } from '../paths.js';
import { statusOf } from '../read-file.js';
import { attempt, changeOwner } from './steps.js';

/** Whether the user may change a file's mode. */
export function hasRightsOfOwner({ uid }: FileStatus): boolean {
  return [undefined, 0, uid].includes(processUid());
}

/** In a sticky directory, only the owner of a file or of the directory can rename or replace that file. */
export function requireNotSticky(fs: FileSystem, file: string, directory = statusOf(fs, directoryOf(file))): void {
  if (!directory || !(directory.mode & STICKY) || hasRightsOfOwner(directory)) return;
  const status = statusOf(fs, file, { followLinks: false });
  if (!status || hasRightsOfOwner(status)) return;
  const reason = 'belongs to another user, and in a sticky directory only its owner can replace or move it';
  throw new RcsError('file-system', reason, { file });
}

export function takeAwayPermissions(fs: FileSystem, file: string, bits: number): void {
  const { mode } = fs.status(file)!;
  if (mode & bits) fs.setMode(file, mode & ~bits);
}

/** Only a file's owner can. */
export function tryChangingMode(fs: FileSystem, file: string, modeFor: (status: FileStatus) => number): boolean {
  return attempt(() => fs.setMode(file, modeFor(fs.status(file)!)));
}

/** For a file that we have written, and that is known to hold nothing else. */
export function removeOwnFile(fs: FileSystem, file: string): void {
  withFileErrors(file, () => fs.remove(file));
}

export function removeIfEmpty(fs: FileSystem, directory: string): void {
  attempt(() => fs.removeDirectory?.(directory));
}

export function removeEmptyParents(fs: FileSystem, root: string, path: string): void {
  for (const directory of directoriesOf(path).reverse()) removeIfEmpty(fs, prefixFor(root) + directory);
}

export function removeEmptyDirectory(fs: FileSystem, directory: string): void {
  withFileErrors(directory, () => fs.removeDirectory?.(directory));
}

export function requireWritableFile(fs: FileSystem, file: string): void {
  withFileErrors(file, () => fs.requireWritable(file));
}

export function requireWritableDirectory(fs: FileSystem, file: string): void {
  if (!fs.hasImplicitFolders) withFileErrors(file, () => fs.requireWritable(directoryOf(file)));
}

/** With an ACL, the parent's group bits are only the limit for its entries, so they can take rights away but not give any. */
function copyOwnerAndMode(fs: FileSystem, parent: string, directory: string): void {
  const [model, { mode: made }] = [fs.status(parent)!, fs.status(directory)!];
  const { gid } = changeOwner(fs, directory, model);
  const widensGroup = (model.mode & ~made & 0o070) !== 0;
  const isInDoubt = widensGroup && (gid !== model.gid || (fs.mayHaveAcl?.(parent) ?? false));
  const mode = (isInDoubt ? model.mode & (made | ~0o077) : model.mode) | 0o700;
  if (mode !== made) fs.setMode(directory, mode);
}

/**
 * Makes the directory for a history, if it is missing, and returns whether it did. One that root makes gets the owner, group
 * and mode of its parent, so that whoever can write the working files there can go on storing histories.
 */
export function makeDirectoryFor(fs: FileSystem, file: string): boolean {
  const directory = directoryOf(file);
  return withFileErrors(directory, () => {
    if (!fs.makeDirectory || fs.status(directory)) return false;
    fs.makeDirectory(directory, 0o777);
    try {
      if (processUid() === 0) copyOwnerAndMode(fs, directoryOf(directory), directory);
    } catch (error) {
      removeIfEmpty(fs, directory);
      throw error;
    }
    return true;
  });
}
