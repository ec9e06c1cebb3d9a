// Changes that lose no content, and so need none of the policy's precautions.
import { withFileErrors } from '../../base/error.js';
import type { FileStatus, FileSystem } from '../file-system.js';
import { processUid } from '../host.js';
import { directoriesOf, directoryOf, prefixFor } from '../paths.js';
import { attempt, changeOwner, forAnyGroup } from './steps.js';

/** Whether the user may change a file's mode, and replace it in a sticky directory. */
export function hasRightsOfOwner({ uid }: FileStatus): boolean {
  return [undefined, 0, uid].includes(processUid());
}

export function takeAwayPermissions(fs: FileSystem, file: string, bits: number): void {
  const { mode } = fs.status(file)!;
  if (mode & bits) fs.setMode(file, mode & ~bits);
}

/** Only a file's owner can. */
export function tryChangingMode(fs: FileSystem, file: string, modeFor: (status: FileStatus) => number): boolean {
  return attempt(() => fs.setMode(file, modeFor(fs.status(file)!)));
}

/** Only a file's owner can. */
export function trySettingTime(fs: FileSystem, file: string, time: bigint): void {
  attempt(() => fs.setModified(file, time));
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

function takeAfter(fs: FileSystem, directory: string, parent: FileStatus): void {
  const { gid } = changeOwner(fs, directory, parent);
  const mode = (gid === parent.gid ? parent.mode : forAnyGroup(parent.mode)) | 0o700;
  if (fs.status(directory)!.mode !== mode) fs.setMode(directory, mode);
}

/**
 * Makes the directory for a history, if it is missing, and returns whether it did. The directory gets the owner, group and
 * mode of its parent, so that whoever can write the working files there can store histories too.
 */
export function makeDirectoryFor(fs: FileSystem, file: string): boolean {
  const directory = directoryOf(file);
  return withFileErrors(directory, () => {
    if (!fs.makeDirectory || fs.status(directory)) return false;
    const parent = fs.status(directoryOf(directory));
    fs.makeDirectory(directory, 0o700);
    try {
      if (parent) takeAfter(fs, directory, parent);
    } catch (error) {
      removeIfEmpty(fs, directory);
      throw error;
    }
    return true;
  });
}
