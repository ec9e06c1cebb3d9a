// On Windows and macOS, names that differ only in case are usually one file. Only the file system can tell.
import type { FileSystem } from './file-system.js';
import { directoryOf, splitName } from './paths.js';
import { namesIn, statusOf } from './read-file.js';

/** Whether two spellings are one entry of a directory, as hard links are not. */
export function isSameEntry(fs: FileSystem, path: string, otherSpelling: string): boolean {
  if (path === otherSpelling) return true;
  if (path.toLowerCase() !== otherSpelling.toLowerCase()) return false;
  const other = statusOf(fs, otherSpelling, { followLinks: false });
  if (!other || other.identity !== statusOf(fs, path, { followLinks: false })?.identity) return false;
  const bases = new Set([path, otherSpelling].map((each) => splitName(each)[1]));
  return other.links === 1 || namesIn(fs, directoryOf(path)).filter((name) => bases.has(name)).length < 2;
}

/** Whether the directory of an existing file finds it under another case too. A name without letters gives false. */
export function ignoresCase(fs: FileSystem, path: string): boolean {
  const [directory, base] = splitName(path);
  const other = base === base.toUpperCase() ? base.toLowerCase() : base.toUpperCase();
  return other !== base && isSameEntry(fs, path, directory + other);
}

/** A file's name as its directory spells it, so that replacing the file does not rename it. */
export function storedName(fs: FileSystem, path: string): string {
  if (!ignoresCase(fs, path)) return path;
  const [directory, base] = splitName(path);
  return directory + (namesIn(fs, directoryOf(path)).find((name) => name.toLowerCase() === base.toLowerCase()) ?? base);
}

/** Spells a directory `rcs` or an ending `,V` in the usual way, if that leads to the same entry. */
export function usualSpelling(fs: FileSystem, path: string): string {
  if (!/(?:[Rr][Cc][Ss]|,V)$/.test(path)) return path;
  const [directory, base] = splitName(path);
  const usual = directory + base.replace(/^rcs$/i, 'RCS').replace(/,V$/, ',v');
  return isSameEntry(fs, path, usual) ? usual : path;
}

export function inOneDirectory(fs: FileSystem, left: string, right: string): boolean {
  const [first, second] = [left, right].map((name) => statusOf(fs, directoryOf(name))?.identity);
  return first !== undefined && first === second;
}

/** Like {@link isSameEntry}, however the two directories are spelled. */
export function isSameFile(fs: FileSystem, left: string, right: string): boolean {
  return inOneDirectory(fs, left, right) && isSameEntry(fs, left, splitName(left)[0] + splitName(right)[1]);
}
