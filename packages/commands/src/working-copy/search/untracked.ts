// The files of a tree that have no history.
import type { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import { entriesIn, kindOf, type Entry, type Kind } from '../../files/entries.js';
import { locate } from '../../files/locate.js';
import { rcsSuffix } from '../../files/pairing.js';
import { prefixFor } from '../../files/paths.js';
import { statusOf } from '../../files/read-file.js';
import { looksLikeSemaphore } from '../../files/semaphore.js';
import { isAppleDouble } from '../../files/strays.js';
import { findFiles, historyIn, isBackupOfRepair, isHistoryDirectory, locateHistory } from '../../files/walk.js';
import { isRecordFile } from '../../project/scope/record-name.js';
import type { UnchangedFiles } from '../unchanged-files.js';
import { IgnoreFiles, RCSIGNORE } from './ignore-files.js';
import type { Scope } from '../../project/scope/scope.js';

const OTHER_VERSION_CONTROL =
  /^(?:\.git|\.hg|\.svn|\.bzr|\.jj|\.pijul|\.sl|\.fslckout|_FOSSIL_|_darcs|_MTN|CVS|CVSROOT|SCCS)$/;
const EDITOR_BACKUP = /~$|^#.*#$|^\.#|^\..*\.sw[a-p]$|\.(?:swp|bak|kate-swp|save(?:\.\d+)?)$|^\.~lock\..*#$|^~\$/s;

/** Why something is not offered for tracking. */
export type Unfit = 'backup' | 'link' | 'special' | 'foreign' | 'semaphore' | 'among-histories' | 'empty' | 'companion';

export interface UntrackedSearch {
  /** Without this, only the files that are named count. */
  searchesDirectories: boolean | undefined;
  recursive: boolean | undefined;
  /** Working files that are known to have histories, and so need no look. */
  tracked?: ReadonlySet<string>;
  /** What the search for the tracked files has skipped needs no look either. */
  unchanged?: UnchangedFiles;
  /** Takes all that is not offered for tracking, except for histories and what is excluded or ignored. */
  onPassedOver?(path: string, why: Unfit): void;
  /** Takes each directory that only a recursive search would go into. */
  onSubdirectory?(path: string): void;
}

/** One in an `Attic` does not count: a file of that name starts anew. */
function hasHistory(file: string, context: Context): boolean {
  try {
    return Boolean(locate(file, context, false));
  } catch (error) {
    if (error instanceof RcsError && error.code === 'not-found') {
      return historyIn(['.src'], file, context) !== undefined;
    }
    throw error;
  }
}

/** macOS gives a file and its history a companion each, and the one then seems to be the history of the other. */
function isOnlyCompanion(file: string, context: Context): boolean {
  return isAppleDouble(file, context) && isAppleDouble(locateHistory(file, context).rcsFile, context);
}

/** A file that is named and has no history. It may be a link or a backup, since naming it shows that it is wanted. */
export function isUntrackedFile(path: string, context: Context): boolean {
  const kind = statusOf(context.fs, path)?.kind;
  return kind !== undefined && kind !== 'folder' && !hasHistory(path, context);
}

class Walk {
  private readonly ignoreFiles: IgnoreFiles;

  constructor(
    private readonly scope: Scope,
    private readonly search: UntrackedSearch,
  ) {
    this.ignoreFiles = new IgnoreFiles(scope, RCSIGNORE);
  }

  /** In name order. What cannot be read is reported, and the search goes on. */
  from(directory: string): string[] {
    const { context } = this.scope;
    const ignoreFile = this.ignoreFiles.ignoring(directory, true);
    if (ignoreFile === undefined) return [...this.visitAll(directory, this.list(directory))];
    context.warn(
      `is ignored by ${ignoreFile}, so only the files that you name there are added`,
      directory,
      'left-out',
      { topic: 'ignored directory' },
    );
    return [];
  }

  /** Undefined for an empty directory. */
  private list(directory: string): Entry[] | undefined {
    const skipped = this.search.unchanged?.skipped.get(prefixFor(directory));
    const entries = skipped?.rest ?? entriesIn(this.scope.context.fs, directory);
    return entries.length > 0 || skipped?.count ? entries : undefined;
  }

  private *visitAll(directory: string, entries: Entry[] = []): Generator<string> {
    const { context } = this.scope;
    const prefix = prefixFor(directory);
    // Without a place for one here, no file need be looked up.
    const mayHaveHistories = entries.some(
      ([name]) =>
        /^(?:rcs|\.src)$/i.test(name) ||
        context.suffixes.some((suffix) => suffix && name.toLowerCase().endsWith(suffix.toLowerCase())),
    );
    for (const [name, listedKind] of entries) {
      context.options.signal?.throwIfAborted();
      try {
        const path = prefix + name;
        yield* this.visit(path, name, listedKind ?? kindOf(context.fs, path), mayHaveHistories);
      } catch (error) {
        context.reportFailure(error);
      }
    }
  }

  private *visit(path: string, name: string, kind: Kind | undefined, mayHaveHistory: boolean): Generator<string> {
    const { context } = this.scope;
    const { recursive, onPassedOver, tracked } = this.search;
    if ((kind === 'file' && tracked?.has(path)) || isRecordFile(path)) return;
    if (!kind || this.isUnwanted(path, kind === 'folder')) return;
    if (kind !== 'file' && isHistoryDirectory(path, context)) return this.passOverStrays(path);
    if (OTHER_VERSION_CONTROL.test(name)) return onPassedOver?.(path, 'foreign');
    if (kind === 'folder') {
      if (!recursive) return this.search.onSubdirectory?.(path);
      const entries = this.list(path);
      return entries ? yield* this.visitAll(path, entries) : onPassedOver?.(path, 'empty');
    }
    if (rcsSuffix(path, context.suffixes) !== undefined || isBackupOfRepair(path, context)) return;
    if (mayHaveHistory && hasHistory(path, context)) {
      return isOnlyCompanion(path, context) ? onPassedOver?.(path, 'companion') : undefined;
    }
    if (looksLikeSemaphore(path)) onPassedOver?.(path, 'semaphore');
    else if (EDITOR_BACKUP.test(name)) onPassedOver?.(path, 'backup');
    else if (kind === 'file') yield path;
    else onPassedOver?.(path, kind === 'link' ? 'link' : 'special');
  }

  private isUnwanted(path: string, isDirectory: boolean): boolean {
    return this.scope.isExcluded(path) || this.ignoreFiles.ignoring(path, isDirectory) !== undefined;
  }

  private passOverStrays(directory: string): void {
    const { context } = this.scope;
    const { onPassedOver, unchanged } = this.search;
    if (!onPassedOver || unchanged?.onlySkippedHistories.has(prefixFor(directory))) return;
    findFiles([directory], context, {
      recursive: true,
      // The search for the tracked files has reported it.
      onError() {},
      onOther: (file) => {
        const isTracked = rcsSuffix(file, context.suffixes) === undefined && hasHistory(file, context);
        if (isTracked || isBackupOfRepair(file, context) || this.isUnwanted(file, false)) return;
        onPassedOver(file, looksLikeSemaphore(file) ? 'semaphore' : 'among-histories');
      },
    });
  }
}

/** Each file once. */
export function untrackedFiles(scope: Scope, search: UntrackedSearch): string[] {
  const [directories, walk] = [new Set(scope.directories), new Walk(scope, search)];
  const found = scope.paths.flatMap((path) => {
    if (directories.has(path)) return search.searchesDirectories ? walk.from(path) : [];
    return isUntrackedFile(path, scope.context) && !scope.isExcluded(path) && !isRecordFile(path) ? path : [];
  });
  const firstSpellings = new Map(found.toReversed().map((file) => [scope.keyOf(file), file]));
  return [...firstSpellings.values()].reverse();
}
