import type { FileSystem } from './file-system.js';
import { linkTarget } from './locate.js';
import { directoryOf, prefixFor } from './paths.js';
import { statusOf } from './read-file.js';

const [ALL_READ, ALL_ENTER] = [0o044, 0o011];

/** Adds the directories that really lead to a file, up to one that is known, and returns whether all users may enter them. */
function climb(fs: FileSystem, file: string, known: Set<string>): boolean {
  let isOpen = true;
  for (let directory = directoryOf(linkTarget(fs, file)); ; directory = `${prefixFor(directory)}..`) {
    const status = statusOf(fs, directory);
    if (!status || known.has(status.identity)) return isOpen;
    known.add(status.identity);
    isOpen &&= (status.mode & ALL_ENTER) === ALL_ENTER;
  }
}

/** Whether everyone who can reach `neighbour` can read all these files. A closed directory hides a file as well as its mode. */
export function areOpenToAll(fs: FileSystem, files: string[], neighbour: string): boolean {
  const passed = new Set<string>();
  climb(fs, neighbour, passed);
  return files.every((file) => ((statusOf(fs, file)?.mode ?? 0) & ALL_READ) === ALL_READ && climb(fs, file, passed));
}
