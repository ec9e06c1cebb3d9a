import { withFileErrors, systemError } from '../base/error.js';
import { either, objectWith, requireType, STRING } from '../base/option-types.js';
import type { FileSystem } from './file-system.js';
import { candidates, type FileName } from './pairing.js';
import { directoryOf, isAbsolute, splitName } from './paths.js';
import { isLink, linkText, statusOf } from './read-file.js';

/** Where RCS files are looked for, and how they are known. */
export interface Layout {
  fs: FileSystem;
  suffixes: string[];
  /** A new RCS file may go into a directory that does not exist yet. */
  allowsNewDirectories?: boolean;
}

/** The two files that an operation worked on. */
export interface FilesUsed {
  /** The RCS file. */
  rcsFile: string;
  /** The working file. */
  workingFile: string;
}

const FILE_NAME = either(STRING, objectWith('{ working, rcs }', { working: STRING, rcs: STRING }));
const MOST_LINKS = 40;

/** Follows a chain of symbolic links to its end, which need not exist. */
export function linkTarget(fs: FileSystem, name: string): string {
  let current = name;
  for (let count = 0; isLink(fs, current); count++) {
    if (count === MOST_LINKS) throw systemError('ELOOP', name);
    const target = linkText(fs, current);
    current = isAbsolute(target) ? target : splitName(current)[0] + target;
  }
  return current;
}

function isPresent(fs: FileSystem, place: string): boolean {
  if (statusOf(fs, place)) return true;
  // Node reports a file in a directory's place as a missing file; people make a file `RCS` to keep RCS out.
  const directory = splitName(place)[0].slice(0, -1);
  if (directory !== '' && (withFileErrors(place, () => fs.status(directory))?.kind ?? 'folder') !== 'folder') {
    throw systemError('ENOTDIR', place);
  }
  return false;
}

/** Finds the RCS file or, if `mayCreate`, the place for a new one. */
export function locate(file: FileName, layout: Layout, mayCreate: boolean): FilesUsed {
  const { fs, suffixes } = layout;
  requireType('the file', file, FILE_NAME);
  const { working, places } = candidates(file, suffixes);
  let rcsFile = places.find((place) => isPresent(fs, place));
  if (mayCreate) rcsFile ??= places.find((place) => withFileErrors(place, () => fs.status(directoryOf(place))));
  if (mayCreate && layout.allowsNewDirectories) rcsFile ??= places[1] ?? places[0];
  if (rcsFile === undefined) throw systemError('ENOENT', places.at(mayCreate ? -1 : 0));
  return { rcsFile, workingFile: working };
}
