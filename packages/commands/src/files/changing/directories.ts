// A file system in memory has every directory. Making those that are missing lets the library do the same on disk.
import { withFileErrors } from '../../base/error.js';
import type { FileSystem } from '../file-system.js';
import { directoryOf, withoutTrailingSeparators } from '../paths.js';
import { statusOf } from '../read-file.js';
import { removeIfEmpty } from './upkeep.js';

const parentOf = (path: string): string => directoryOf(withoutTrailingSeparators(path));

/** Those on the way to a file, from the top down. */
function missingDirectories(fs: FileSystem, file: string): string[] {
  const missing: string[] = [];
  for (let path = parentOf(file); path !== missing[0] && !statusOf(fs, path); path = parentOf(path)) {
    missing.unshift(path);
  }
  return missing;
}

/** Returns false if another process has just made it. */
function make(fs: FileSystem, directory: string): boolean {
  try {
    fs.makeDirectory!(directory, 0o777);
  } catch (error) {
    if (statusOf(fs, directory)) return false;
    throw error;
  }
  fs.syncFolder(parentOf(directory));
  return true;
}

/** Makes the missing directories above a file and starts the work at once. If the work fails, it removes them again. */
export async function withDirectoriesFor<T>(fs: FileSystem, file: string, work: () => Promise<T>): Promise<T> {
  const made: string[] = [];
  try {
    for (const directory of missingDirectories(fs, file)) {
      if (withFileErrors(directory, () => make(fs, directory))) made.unshift(directory);
    }
    return await work();
  } catch (error) {
    for (const directory of made) removeIfEmpty(fs, directory);
    throw error;
  }
}
