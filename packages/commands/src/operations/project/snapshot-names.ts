// Which files a snapshot can hold, and under what names.
import type { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import type { OutputFile } from '../../files/output/tree-writer.js';
import { zipNames } from '../../files/output/zip-names.js';
import { zipTime } from '../../files/output/zip.js';
import { directoriesOf, isGitDirectory } from '../../files/paths.js';

export class SnapshotNames {
  private readonly written = new Set<string>();
  private readonly gitDirectories = new Set<string>();
  private readonly members: Map<string, string> | undefined;

  /** `zipPaths` are all that may go into a zip. `isAskedFor` tells whether the user has named a path of the project. */
  constructor(
    private readonly context: Context,
    zipPaths: string[] | undefined,
    private readonly isAskedFor: (path: string) => boolean = () => false,
  ) {
    this.members = zipPaths && zipNames(zipPaths);
  }

  /** The file as it is to be written, unless it is left out. Messages call it `origin`. */
  admit(file: OutputFile, origin: string): OutputFile | undefined {
    const { path, time } = file;
    const [parts, steps] = [path.split('/'), [...directoriesOf(path), path]];
    const refuse = (reason: string): RcsError => new RcsError('bad-name', `left out: ${reason}`, { file: origin });
    if (parts.some((part) => /^\.{0,2}$/.test(part))) throw refuse(`no file can be named "${parts.at(-1)}"`);
    const gitAt = parts.findIndex(isGitDirectory);
    if (gitAt >= 0 && !steps.slice(gitAt).some(this.isAskedFor)) return void this.warnOfGit(steps[gitAt]!);
    const taken = steps.find((each) => this.written.has(each));
    if (taken !== undefined) throw refuse(`${taken} is a file already`);
    this.written.add(path);

    const member = this.members?.get(path);
    if (member === undefined) return file;
    const warn = (message: string): void => this.context.warn(message, origin, 'changed-for-output');
    if (member !== path) warn(`stored as ${member}, since its name would not be safe, unique or UTF-8 in a .zip`);
    if (zipTime(time) !== time) warn('stored with another date, since a .zip has only those from 1980 to 2099');
    return { ...file, path: member };
  }

  private warnOfGit(directory: string): void {
    if (this.gitDirectories.has(directory)) return;
    this.gitDirectories.add(directory);
    const message =
      'left out, since Git would obey its settings and run its hooks; a snapshot has it only if you name it';
    this.context.alert(message, directory, 'left-out');
  }
}
