import { unlessUnreachable } from '../base/error.js';
import { belongsTo, markOf, parseSideName, type SideFile } from './changing/side-files.js';
import type { FileSystem } from './file-system.js';
import { temporaryDirectory } from './host.js';
import { linkTarget } from './locate.js';
import { directoryOf, prefixFor, splitName } from './paths.js';
import { namesIn, statusOf } from './read-file.js';

export interface Leftover extends SideFile {
  path: string;
}

/** Finds the side files that a killed command has left. Each directory is listed once. */
export class Leftovers {
  private readonly byDirectory = new Map<string, Leftover[]>();
  private readonly claimed = new Set<Leftover>();
  private readonly temporaryDirectory = temporaryDirectory();

  constructor(private readonly fs: FileSystem) {}

  /** Those that belong to a file, or the file itself if it is one. Each is given once. */
  of(file: string): Leftover[] {
    const found = this.unclaimed(file);
    for (const leftover of found) this.claimed.add(leftover);
    return found;
  }

  has(file: string): boolean {
    return this.unclaimed(file).length > 0;
  }

  /** They are beside the file, beside what it links to, or in the temporary directory. */
  private unclaimed(file: string): Leftover[] {
    const beside = [...new Set([file, unlessUnreachable(() => linkTarget(this.fs, file)) ?? file])].flatMap((path) =>
      this.in(directoryOf(path)).filter(
        (side) => belongsTo(side, path) || splitName(side.path)[1] === splitName(path)[1],
      ),
    );
    const elsewhere = this.in(this.temporaryDirectory).filter(({ mark }) => {
      const status = mark && unlessUnreachable(() => statusOf(this.fs, file));
      return status && markOf(status) === mark;
    });
    return [...beside, ...elsewhere].filter((leftover) => !this.claimed.has(leftover));
  }

  private in(directory: string | undefined): Leftover[] {
    if (directory === undefined) return [];
    let found = this.byDirectory.get(directory);
    if (!found) {
      found = (unlessUnreachable(() => namesIn(this.fs, directory)) ?? []).flatMap((name) => {
        const side = parseSideName(name);
        return side ? { ...side, path: prefixFor(directory) + name } : [];
      });
      this.byDirectory.set(directory, found);
    }
    return found;
  }
}
