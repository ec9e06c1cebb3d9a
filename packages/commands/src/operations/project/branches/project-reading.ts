// How the commands of this directory read a project: as one state, and either whole or not at all.
import { Archive } from '../../../archive/archive.js';
import { Context } from '../../../archive/context.js';
import { isPermissionError, RcsError, toRcsError } from '../../../base/error.js';
import { requireType, STRING } from '../../../base/option-types.js';
import { joinParts } from '../../../files/paths.js';
import { isHistoryDirectory } from '../../../files/walk.js';
import type { ProjectOptions } from '../../../project/options.js';
import { ProjectFiles } from '../../../project/read/project-files.js';
import { directoriesAmong, hasWorkingFile } from '../../../project/scope/histories.js';
import { Scope } from '../../../project/scope/scope.js';
import type { Source } from '../../../project/scope/source.js';
import { onCurrentBranch, projectTop } from '../../../working-copy/current-branch.js';
import { RecordLocations } from '../../../working-copy/record/locations.js';

export const NOTHING_CHANGED = 'nothing was changed';

/** A project that is being read, and the failures that have been reported on the way. */
export class ProjectReading {
  readonly files: ProjectFiles;
  readonly context: Context;
  private readonly faults: RcsError[] = [];

  constructor(paths: string[], options: ProjectOptions) {
    this.context = new Context(options);
    this.files = new ProjectFiles(paths, this.context, options, { onDamage: (error) => this.passOverOrFail(error) });
    this.files.requireAny();
  }

  /** A failure after which the other files are still looked at, so that the user hears of all. */
  fail(error: RcsError): void {
    this.faults.push(error);
    this.context.report(error);
  }

  /** The same for whatever was thrown while working on a file. */
  failOn(cause: unknown, file: string): void {
    const error = toRcsError(cause, file);
    if (!(error instanceof RcsError)) throw error;
    this.fail(error);
  }

  /** Lets a signal stop the work between files. */
  async visit(work: (source: Source, archive: Archive) => void, sources = this.files.visibleSources()): Promise<void> {
    const visits = this.files.each((source, archive) => [work(source, archive)], sources);
    for (let count = 1; !visits.next().done; count++) if (count % 64 === 0) await this.context.checkpoint();
  }

  requireNoFault(account: string): void {
    const [first] = this.faults;
    if (first) throw new RcsError(first.code, account, { cause: first, summarizes: this.faults });
  }

  requireWorkingCopy(): void {
    const source = this.files.sources.find(({ cvsRoot }) => cvsRoot);
    if (source) {
      throw new RcsError('bad-request', 'is in a CVS repository, which has no working files', {
        file: source.pair.rcs,
      });
    }
  }

  /** A closed directory, or a colleague's private history that has no working file here, is no part of this working copy. */
  private passOverOrFail(error: RcsError): void {
    const { context } = this;
    const { file = '' } = error;
    // The search itself fails only on directories, and before there are any sources.
    const source = (this.files as ProjectFiles | undefined)?.sources.find(({ pair }) => pair.rcs === file);
    const isElsewhere = (): boolean =>
      source ? !hasWorkingFile(context, source.pair) : !this.files && !isHistoryDirectory(file, context);
    if (isPermissionError(error) && isElsewhere()) {
      context.alert('left out, since you may not read it', file, 'left-out');
    } else this.fail(error);
  }
}

/** A home directory is not the top of a project for what lies below it, even if the user has saved those files from there. */
function warnIfPartOfMore(top: string, context: Context): void {
  const scope = new Scope([top], context.silent);
  const [locations, directory] = [new RecordLocations(scope), scope.resolver.real(scope.root)];
  const outer = locations.source(directory)?.directory ?? directory;
  if (outer.length === directory.length) return;
  const message = `only ${joinParts(directory)} counts as the project, although its files were saved from ${joinParts(outer)}; run this there to cover all of that`;
  context.alert(message, undefined, 'left-out');
}

/** The project's top, and the options for reading all of it. */
export function atTop<O extends ProjectOptions>(directory: string, options: O): [top: string, options: O] {
  requireType('the directory', directory, STRING);
  const context = new Context(options);
  if (directoriesAmong([directory], context).length === 0) {
    throw new RcsError('not-found', 'is not a directory', { file: directory });
  }
  const top = projectTop(directory, context);
  warnIfPartOfMore(top, context);
  return [top, onCurrentBranch([top], { ...options, exclude: undefined })];
}

/** Gives the names by which the user knows the files of a project whose top may lie above the current directory. */
export function namesFrom({ paths, resolver }: Scope): (path: string) => string {
  return (path) => (paths[0]!.startsWith('..') ? resolver.fromHere(path) : path);
}

export function refuseSearchPath({ branchPath }: ProjectOptions, command: string): void {
  if (!branchPath) return;
  const reason = `${command} works on the current branch, which a search path overrides; leave out --branch-path and its relatives, also in RCSINIT`;
  throw new RcsError('bad-request', reason);
}
