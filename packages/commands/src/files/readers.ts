// Who can read a file, going by modes. A closed directory hides a file as well as its own mode does. ACLs are not read.
import type { FileSystem } from './file-system.js';
import { linkTarget } from './locate.js';
import { directoryOf, prefixFor } from './paths.js';
import { statusOf } from './read-file.js';

const [ALL_READ, ALL_ENTER] = [0o044, 0o011];

/** Answers for everyone who can reach some other file, such as a report that is about to be written. */
export class Readers {
  /** By identity: whether they can all get through a directory, and those above it. */
  private readonly passable = new Map<string, boolean>();
  private readonly passableByName = new Map<string, boolean>();

  constructor(
    private readonly fs: FileSystem,
    neighbour: string,
  ) {
    for (const { identity } of this.ancestors(directoryOf(linkTarget(fs, neighbour)))) {
      this.passable.set(identity, true);
    }
  }

  canAllReach(file: string): boolean {
    const directory = directoryOf(linkTarget(this.fs, file));
    if (!this.passableByName.has(directory)) {
      let isPassable = true;
      for (const { identity, mode } of this.ancestors(directory).reverse()) {
        isPassable = this.passable.get(identity) ?? (isPassable && (mode & ALL_ENTER) === ALL_ENTER);
        this.passable.set(identity, isPassable);
      }
      this.passableByName.set(directory, isPassable);
    }
    return this.passableByName.get(directory)!;
  }

  canAllRead(file: string, mode = statusOf(this.fs, file)?.mode ?? 0): boolean {
    return (mode & ALL_READ) === ALL_READ && this.canAllReach(file);
  }

  /** A directory and those that really lead to it, up to the first that is known. */
  private ancestors(start: string): { identity: string; mode: number }[] {
    const found: { identity: string; mode: number }[] = [];
    for (let directory = start; ; directory = `${prefixFor(directory)}..`) {
      const status = statusOf(this.fs, directory);
      if (!status || status.identity === found.at(-1)?.identity) return found;
      found.push(status);
      if (this.passable.has(status.identity)) return found;
    }
  }
}

/** Whether everyone who can reach `neighbour` can read all these files. */
export function areOpenToAll(fs: FileSystem, files: string[], neighbour: string): boolean {
  const readers = new Readers(fs, neighbour);
  return files.every((file) => readers.canAllRead(file));
}
