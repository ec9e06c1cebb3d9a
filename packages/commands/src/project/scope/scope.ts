// Which histories some paths stand for, and what the files are called. Every project command asks here.
import type { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import { listOf, requireType, STRING } from '../../base/option-types.js';
import { workingCopyError } from '../../files/cvs-working-copy.js';
import type { FilePair } from '../../files/pairing.js';
import { PathResolver } from '../../files/path-resolver.js';
import { commonStart, directoryOf, isWithin, splitName } from '../../files/paths.js';
import { statusOf } from '../../files/read-file.js';
import { isHistoryDirectory, withParentsWorkingFile, type Search } from '../../files/walk.js';
import { isAdministrative } from './cvs-root.js';
import { Globs } from './globs.js';
import { findHistories, type HistoryNames } from './histories.js';

/** A backup or a semaphore, going by its name. */
export const isStrayName = (file: string): boolean => /,v[^,]+$|^,.*,$/.test(splitName(file)[1]);

export interface ScopeSearch extends Omit<Search, 'signal' | 'skipFolders'> {
  /** Takes each history that is no part of the project. */
  onLeftOut(file: string, reason: string): void;
}

export class Scope {
  readonly resolver: PathResolver;
  /** The directory that the paths share, from which the files' paths in the project start. */
  readonly root: string[];
  /** The named paths that are directories. */
  readonly directories: string[];
  private readonly named: Set<string>;
  private readonly excluded: Globs;
  /** Where a pattern may start: at the root, at the current directory, or at one that was named. */
  private readonly patternStarts: string[][];
  private readonly workingCopies: string[] = [];

  constructor(
    readonly paths: string[],
    readonly context: Context,
    private readonly exclude: string[] = [],
  ) {
    requireType('the paths', paths, listOf(STRING));
    const resolver = (this.resolver = new PathResolver(context.fs));
    const directories = new Set(paths.filter((path) => statusOf(context.fs, path)?.kind === 'folder'));
    const starts = [...new Set(paths.map((path) => (directories.has(path) ? path : directoryOf(path))))];
    this.root = commonStart(
      starts.map((directory) => {
        const parts = resolver.absolute(directory);
        return isHistoryDirectory(directory, context, parts.at(-1)) ? parts.slice(0, -1) : parts;
      }),
    );
    this.directories = [...directories];
    this.named = new Set(paths.map((path) => this.keyOf(path)));
    this.excluded = new Globs(exclude, 'paths');
    this.patternStarts = [this.root, resolver.here, ...this.directories.map((each) => resolver.absolute(each))];
  }

  /** The same for all spellings of one path. */
  keyOf(path: string): string {
    return this.resolver.absolute(path).join('/');
  }

  isNamed(file: string): boolean {
    return this.named.has(this.keyOf(file));
  }

  /** A history's path in the project: from the root, and without `RCS`, `Attic`, `.src` or `,v`. */
  pathOf(pair: FilePair): string {
    return this.homeOf(pair).slice(this.root.length).join('/');
  }

  isExcluded(file: string, parts = this.resolver.absolute(file)): boolean {
    if (this.exclude.length === 0) return false;
    const starts = this.patternStarts.filter((start) => isWithin(parts, start));
    const relatives = starts.map((start) => parts.slice(start.length).join('/'));
    return this.excluded.matches(relatives, [file, parts.join('/')]);
  }

  /** Each history once, with all of its names that are not excluded. Nothing is said of what is excluded. */
  histories({ onLeftOut, ...search }: ScopeSearch): HistoryNames[] {
    const { context } = this;
    const found = findHistories(this.paths, context, {
      recursive: search.recursive,
      signal: context.options.signal,
      onError: (error, path) => (this.isExcluded(path) ? undefined : search.onError(error, path)),
      onOther: (file) => {
        if (/(?:^|[/\\])CVS[/\\]Root$/.test(file)) this.workingCopies.push(directoryOf(directoryOf(file)));
        search.onOther?.(file);
      },
      onSkippedDirectory: (path, isLink) => this.isExcluded(path) || search.onSkippedDirectory?.(path, isLink),
    });
    const administrative = new Set<string>();
    const isWanted = (pair: FilePair): boolean => {
      const home = this.homeOf(pair);
      if (this.isExcluded(pair.working, home)) return false;
      if (this.isNamed(pair.rcs)) return true;
      if (!pair.rcs.endsWith(',v') && isStrayName(pair.rcs)) {
        onLeftOut(pair.rcs, 'it looks like a backup of an RCS file');
      } else if (home.at(-2) === 'CVSROOT' && home.length > this.root.length + 1 && isAdministrative(home.at(-1)!)) {
        administrative.add(directoryOf(pair.rcs));
      } else return true;
      return false;
    };
    const histories = found
      .map((names) => names.map((pair) => withParentsWorkingFile(pair, 'Attic', context)).filter(isWanted))
      .filter((names): names is HistoryNames => names.length > 0);
    for (const directory of administrative) onLeftOut(directory, "CVS's own administrative files, and only those");
    return histories;
  }

  /** Call this once all files have been tried against the patterns. */
  warnOfUnusedPatterns(): void {
    for (const glob of this.excluded.unmatched) this.context.warn(`no file matches ${glob}`, undefined, 'no-match');
  }

  /** Says so if a path is, or the search has come to, a CVS working copy. */
  workingCopyError(): RcsError | undefined {
    return workingCopyError(this.context.fs, [...this.paths, ...this.workingCopies]);
  }

  /** The error for a scope without histories. */
  emptiness(reason = 'no RCS files found'): RcsError {
    return this.workingCopyError() ?? new RcsError('not-found', reason, { file: this.paths.join(', ') });
  }

  /** Where a history's file belongs. That is never in an `Attic`, even if someone has checked it out there. */
  private homeOf({ rcs, working }: FilePair): string[] {
    const directories = this.resolver.absolute(rcs).slice(0, -1);
    const base = splitName(working)[1];
    const isAbove =
      ['RCS', 'Attic'].includes(directories.at(-1)!) ||
      (directories.at(-1) === '.src' && !statusOf(this.context.fs, splitName(rcs)[0] + base));
    return [...(isAbove ? directories.slice(0, -1) : directories), base];
  }
}
