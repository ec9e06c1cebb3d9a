// Which histories some paths stand for, and what the files are called. Every project command asks here.
import type { Context } from '../../archive/context.js';
import { unlessUnreachable, RcsError } from '../../base/error.js';
import { listOf, requireType, STRING } from '../../base/option-types.js';
import { workingCopyError } from '../../files/cvs-working-copy.js';
import type { FilesUsed } from '../../files/locate.js';
import type { FilePair } from '../../files/pairing.js';
import { PathResolver } from '../../files/path-resolver.js';
import { commonStart, directoryOf, isWithin, splitName, withoutTrailingSeparators } from '../../files/paths.js';
import { statusOf } from '../../files/read-file.js';
import { isHistoryDirectory, locateHistory, withWorkingFileAbove, type Search } from '../../files/walk.js';
import { Globs, withPlainSlashes } from './globs.js';
import { directoriesAmong, findHistories, type HistoryNames } from './histories.js';
import { SearchRecord } from './search-record.js';

export class Scope {
  readonly resolver: PathResolver;
  /** The directory that the paths share, from which the files' paths in the project start. */
  readonly root: string[];
  /** The named paths that are directories. */
  readonly directories: string[];
  readonly searchRecord: SearchRecord;
  private readonly named: Set<string>;
  private readonly excluded: Globs;
  /** Where a pattern may start: at the root, at the current directory, or at one that was named. */
  private readonly patternStarts: string[][];
  /** Of each pattern that starts with directories, those as it spells them, and where they really are. */
  private readonly patternPrefixes: [spelling: string, parts: string[]][];
  private readonly workingCopies: string[] = [];

  constructor(
    readonly paths: string[],
    readonly context: Context,
    readonly exclude: string[] = [],
  ) {
    requireType('the paths', paths, listOf(STRING));
    const resolver = (this.resolver = new PathResolver(context.fs));
    const directories = new Set(directoriesAmong(paths, context));
    const starts = [...new Set(paths.map((path) => (directories.has(path) ? path : directoryOf(path))))];
    this.root = commonStart(
      starts.map((directory) => {
        const parts = resolver.absolute(directory);
        return isHistoryDirectory(directory, context, parts.at(-1)) ? parts.slice(0, -1) : parts;
      }),
    );
    this.directories = [...directories];
    this.searchRecord = new SearchRecord(context);
    this.named = new Set(paths.map((path) => this.keyOf(path)));
    this.excluded = new Globs(exclude, 'paths');
    this.patternStarts = [this.root, resolver.here, ...this.directories.map((each) => resolver.absolute(each))];
    this.patternPrefixes = exclude
      .flatMap((glob) => /^[^*?[\\]*\/(?=[^/])/.exec(withPlainSlashes(glob)) ?? [])
      .map((prefix) => [prefix.replace(/^\.?\//, ''), resolver.realParts(prefix)]);
  }

  /** The same for all spellings of one path. */
  keyOf(path: string): string {
    return this.resolver.keyOf(path);
  }

  isNamed(file: string): boolean {
    return this.named.has(this.keyOf(file));
  }

  /** Whether a file is named, by its working file or by its history. */
  isEitherNamed({ workingFile, rcsFile }: FilesUsed): boolean {
    return this.isNamed(workingFile) || this.isNamed(rcsFile);
  }

  /** A history's path in the project: from the root, and without `RCS`, `Attic`, `.src` or `,v`. */
  pathOf(pair: FilePair): string {
    return this.homeOf(pair).slice(this.root.length).join('/');
  }

  /** Takes a path, or its parts from the file system's root. */
  isExcluded(file: string | string[]): boolean {
    if (this.exclude.length === 0) return false;
    const parts = typeof file === 'string' ? this.resolver.absolute(file) : file;
    const real = [...this.resolver.real(parts.slice(0, -1)), ...parts.slice(-1)];
    const below = (path: string[], start: string[], spelling = ''): string[] =>
      isWithin(path, start) ? [spelling + path.slice(start.length).join('/')] : [];
    return this.excluded.matches(
      this.patternStarts.flatMap((start) => below(parts, start)),
      this.patternPrefixes.flatMap(([spelling, start]) => below(real, start, spelling)),
    );
  }

  /** Each history once, with all of its names that are not excluded. Nothing is said of what is excluded. */
  histories(search: Omit<Search, 'signal' | 'skipFolders'>): HistoryNames[] {
    const { context, searchRecord } = this;
    const found = findHistories(
      this.paths,
      context,
      {
        recursive: search.recursive,
        signal: context.options.signal,
        onRegular: search.onRegular,
        narrow: search.narrow,
        onDirectory: (directory, entries) => searchRecord.addDirectory(directory, entries),
        onError: (error, path) => (this.isExcluded(path) ? undefined : search.onError(error, path)),
        onOther: (file) => {
          if (/(?:^|[/\\])CVS[/\\]Root$/.test(file)) this.workingCopies.push(directoryOf(directoryOf(file)));
          searchRecord.addOther(file);
          search.onOther?.(file);
        },
        onSkippedDirectory: (path, isLink) => this.isExcluded(path) || search.onSkippedDirectory?.(path, isLink),
      },
      searchRecord,
    );
    const isWanted = (pair: FilePair): boolean =>
      this.exclude.length === 0 || !(this.isExcluded(this.homeOf(pair)) || this.isExcluded(pair.working));
    return found
      .map((names) => names.filter(isWanted).map((pair) => withWorkingFileAbove(pair, 'Attic', context)))
      .filter((names): names is HistoryNames => names.length > 0);
  }

  /** Call this once all files have been tried against the patterns. */
  warnOfUnusedPatterns(): void {
    for (const glob of this.excluded.unmatched) {
      this.context.warn(`no file matches ${glob}`, undefined, 'no-match', {
        topic: 'unused path pattern',
        subject: glob,
      });
    }
  }

  /** Says so if a path is, or the search has come to, a CVS working copy. */
  workingCopyError(): RcsError | undefined {
    return workingCopyError(this.context.fs, [...this.paths, ...this.workingCopies]);
  }

  /** The error for a scope without histories. */
  noHistoriesError(reason = 'no RCS files found'): RcsError {
    const hasExcluded = this.excluded.unmatched.length < new Set(this.exclude).size;
    const [namesake] = this.directories.flatMap(
      (directory) =>
        unlessUnreachable(() => locateHistory(withoutTrailingSeparators(directory), this.context).rcsFile) ?? [],
    );
    const hint = namesake ? `; name ${namesake} for the file that had this name` : '';
    const detail = hasExcluded ? ', apart from what is excluded' : hint;
    return (
      this.workingCopyError() ??
      new RcsError('not-found', reason + detail, { file: this.paths.join(', ') || undefined })
    );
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
