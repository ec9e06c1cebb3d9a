// Which files a snapshot can hold, and under what names.
import type { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import type { OutputFile } from '../../files/output/tree-writer.js';
import { zipNames } from '../../files/output/zip-names.js';
import { zipTime } from '../../files/output/zip.js';
import { directoriesOf } from '../../files/paths.js';
import { GitFiles } from '../../project/scope/git-files.js';

export class SnapshotNames {
  private readonly written = new Set<string>();
  private readonly directories = new Set<string>();
  private readonly members: Map<string, string> | undefined;

  /** `zipPaths` are all that may go into a zip. */
  constructor(
    private readonly context: Context,
    zipPaths: string[] | undefined,
    private readonly gitFiles = new GitFiles(context),
  ) {
    this.members = zipPaths && zipNames(zipPaths);
  }

  /** The file as it is to be written, unless it is left out. Messages call it `origin`. */
  admit(file: OutputFile, origin: string): OutputFile | undefined {
    const { path, time } = file;
    const [parts, steps] = [path.split('/'), [...directoriesOf(path), path]];
    const refuse = (reason: string): RcsError => new RcsError('bad-name', `left out: ${reason}`, { file: origin });
    if (parts.some((part) => /^\.{0,2}$/.test(part))) throw refuse(`no file can be named "${parts.at(-1)}"`);
    if (this.gitFiles.leavesOut(path)) return undefined;
    if (this.directories.has(path)) throw refuse(`${path} is a directory already`);
    const taken = steps.find((each) => this.written.has(each));
    if (taken !== undefined) throw refuse(`${taken} is a file already`);
    this.written.add(path);
    for (const directory of steps.slice(0, -1)) this.directories.add(directory);

    const member = this.members?.get(path);
    if (member === undefined) return file;
    const warn = (message: string, topic: string): void =>
      this.context.warn(message, origin, 'changed-for-output', { topic });
    if (member !== path) {
      warn(`stored as ${member}, since its name would not be safe, unique or UTF-8 in a .zip`, 'zip name');
    }
    if (zipTime(time) !== time) {
      warn('stored with another date, since a .zip has only those from 1980 to 2099', 'zip date');
    }
    return { ...file, path: member };
  }
}
