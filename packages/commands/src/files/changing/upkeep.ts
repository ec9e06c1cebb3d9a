// Changes that lose no content, and so need none of the policy's precautions.
import { withFileErrors } from '../../base/error.js';
import type { FileStatus, FileSystem } from '../file-system.js';
import { directoriesOf, directoryOf, prefixFor } from '../paths.js';
import { attempt } from './steps.js';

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

export function removeEmptyParents(fs: FileSystem, root: string, path: string): void {
  for (const directory of directoriesOf(path).reverse()) {
    attempt(() => fs.removeDirectory?.(prefixFor(root) + directory));
  }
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

export function makeDirectoryFor(fs: FileSystem, file: string): void {
  const directory = directoryOf(file);
  withFileErrors(directory, () => fs.status(directory) ?? fs.makeDirectory?.(directory, 0o777));
}
