import { Context, type CommonOptions } from '../../../archive/context.js';
import { compareSides, type Side } from '../../../project/content/file-change.js';
import { GitFiles } from '../../../project/scope/git-files.js';

/** Puts a patch together in memory, one file at a time, by the rules of `changes`. */
export class PatchBuilder {
  private readonly parts: Uint8Array[] = [];
  private readonly gitFiles: GitFiles;

  constructor(options: CommonOptions) {
    this.gitFiles = new GitFiles(new Context(options));
  }

  /** A `.git` is left out, with a warning. */
  add(path: string, before: Side | undefined, after: Side | undefined): void {
    const difference = (before ?? after) && compareSides(path, before, after, { patch: true, text: true });
    if (difference && !this.gitFiles.leavesOut(path)) this.parts.push(difference.patch!);
  }

  finish(): Uint8Array[] {
    return this.parts;
  }
}
