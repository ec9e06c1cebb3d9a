// What a directory holds. On the real file system that takes one call, and not one for each name.
import type { FileStatus, FileSystem } from './file-system.js';
import { listWithKinds, nodeFileSystem } from './host.js';
import { namesIn, statusOf } from './read-file.js';

export type Kind = FileStatus['kind'];

/** A kind is undefined where it has to be asked for, by {@link kindOf}. */
export type Entry = [name: string, kind: Kind | undefined];

/** In name order. A file system with a `list` or `status` of its own must see every call, and so gets no shortcut. */
export function entriesIn(fs: FileSystem, directory: string): Entry[] {
  let entries: Entry[] | undefined;
  try {
    entries =
      fs.list === nodeFileSystem.list && fs.status === nodeFileSystem.status ? listWithKinds(directory) : undefined;
  } catch {
    // The plain listing either works or gives the error.
  }
  return entries?.sort((a, b) => (a[0] < b[0] ? -1 : 1)) ?? namesIn(fs, directory).map((name) => [name, undefined]);
}

/** A link is not followed. */
export function kindOf(fs: FileSystem, path: string): Kind | undefined {
  return statusOf(fs, path, { followLinks: false })?.kind;
}
