// Who can read a file, going by modes. A closed directory hides a file as well as its own mode does. ACLs are not read.
// Windows has only ACLs, and Node makes up its modes. So there nothing is known to be closed, and nothing is called private.
import type { FileStatus, FileSystem } from './file-system.js';
import { IS_WINDOWS, processUid } from './host.js';
import { linkTarget } from './locate.js';
import { directoryOf, prefixFor } from './paths.js';
import { statusOf } from './read-file.js';

const [READ, ENTER] = [0o4, 0o1];

/** Whether some people all have a right, which is `READ` or `ENTER`, to a file. */
type Audience = (status: FileStatus, right: number) => boolean;

const everyone: Audience = ({ mode }, right) => IS_WINDOWS || (mode & (mode >> 3) & right) !== 0;

/** Those whom a directory lets in. */
function admittedBy(gate: FileStatus): Audience {
  if (gate.mode & ENTER) return everyone;
  const isInside: Audience =
    gate.mode & (ENTER << 3)
      ? ({ gid, mode }, right) => gid === gate.gid && ((mode >> 3) & right) !== 0
      : ({ uid }) => gate.uid === uid || gate.uid === processUid();
  return (status, right) => isInside(status, right) || everyone(status, right);
}

/** A directory and those that really lead to it, up to the first that is known. */
function ancestors(fs: FileSystem, start: string, known?: Map<string, unknown>): FileStatus[] {
  const found: FileStatus[] = [];
  for (let directory = start; ; directory = `${prefixFor(directory)}..`) {
    const status = statusOf(fs, directory);
    if (!status || status.identity === found.at(-1)?.identity) return found;
    found.push(status);
    if (known?.has(status.identity)) return found;
  }
}

/** Answers for everyone who can reach some other file, such as a report that is about to be written. */
export class Readers {
  /** By identity: whether they can all get through a directory, and those above it. */
  private readonly passable = new Map<string, boolean>();
  private readonly passableByName = new Map<string, boolean>();

  constructor(
    private readonly fs: FileSystem,
    neighbour: string,
    private readonly audience = everyone,
  ) {
    for (const { identity } of ancestors(fs, directoryOf(linkTarget(fs, neighbour)))) this.passable.set(identity, true);
  }

  canAllReach(file: string): boolean {
    const directory = directoryOf(linkTarget(this.fs, file));
    if (!this.passableByName.has(directory)) {
      let isPassable = true;
      for (const status of ancestors(this.fs, directory, this.passable).reverse()) {
        isPassable = this.passable.get(status.identity) ?? (isPassable && this.audience(status, ENTER));
        this.passable.set(status.identity, isPassable);
      }
      this.passableByName.set(directory, isPassable);
    }
    return this.passableByName.get(directory)!;
  }

  canAllRead(file: string, status = statusOf(this.fs, file)): boolean {
    return status !== undefined && this.audience(status, READ) && this.canAllReach(file);
  }
}

/** Whether everyone who can reach `neighbour` can read all these files. */
export function areOpenToAll(fs: FileSystem, files: string[], neighbour: string, audience = everyone): boolean {
  const readers = new Readers(fs, neighbour, audience);
  return files.every((file) => readers.canAllRead(file));
}

/**
 * Whether some directory on the way to `store` lets in only people who can read all these files. One that lies above both
 * `top` and the files does not count: they have been closed even to those who get that far.
 */
export function isAsPrivateAs(fs: FileSystem, files: string[], store: string, top = store): boolean {
  const identities = (directory: string): string[] => ancestors(fs, directory).map(({ identity }) => identity);
  const aboveFiles = new Set(files.slice(0, 1).flatMap((file) => identities(directoryOf(linkTarget(fs, file)))));
  const shared = identities(`${prefixFor(top)}..`).filter((identity) => aboveFiles.has(identity));
  const gates = ancestors(fs, store).filter(({ identity }) => !shared.includes(identity));
  const audiences = new Set([everyone, ...gates.map(admittedBy)]);
  return [...audiences].some((audience) => areOpenToAll(fs, files, `${prefixFor(store)}.`, audience));
}
