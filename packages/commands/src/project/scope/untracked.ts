// The files of a tree that have no history.
import type { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import { rcsSuffix } from '../../files/pairing.js';
import { prefixFor, splitName } from '../../files/paths.js';
import { namesIn, statusOf } from '../../files/read-file.js';
import { historyIn, isHistoryDirectory } from '../../files/walk.js';
import type { Scope } from './scope.js';
import { locate } from '../../files/locate.js';

const OTHER_VERSION_CONTROL =
  /^(?:\.git|\.hg|\.svn|\.bzr|\.jj|\.pijul|\.sl|\.fslckout|_FOSSIL_|_darcs|_MTN|CVS|CVSROOT|SCCS)$/;
const EDITOR_BACKUP = /~$|^#.*#$|^\.#|^\..*\.sw[a-p]$|\.(?:swp|bak|kate-swp|save(?:\.\d+)?)$|^\.~lock\..*#$|^~\$/s;
const SEMAPHORE = /^,.*,$/s;

export interface UntrackedSearch {
  /** Without this, only the files that are named count. */
  searchesDirectories: boolean | undefined;
  recursive: boolean | undefined;
  /** Takes each file that is not offered for tracking, other than RCS's own. */
  onPassedOver?(path: string, what: string): void;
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

/** A file that is named and has no history. It may be a link or a backup, since naming it shows that it is wanted. */
export function isUntrackedFile(path: string, context: Context): boolean {
  const kind = statusOf(context.fs, path)?.kind;
  return kind !== undefined && kind !== 'folder' && !hasHistory(path, context);
}

function* visit(path: string, scope: Scope, search: UntrackedSearch): Generator<string> {
  const { context } = scope;
  const [, name] = splitName(path);
  const kind = statusOf(context.fs, path, { followLinks: false })?.kind;
  if (!kind || scope.isExcluded(path) || (kind !== 'file' && isHistoryDirectory(path, context))) return;
  if (OTHER_VERSION_CONTROL.test(name)) return search.onPassedOver?.(path, "another version control system's");
  if (kind === 'folder') return yield* search.recursive ? untrackedIn(path, scope, search) : [];
  if (SEMAPHORE.test(name) || rcsSuffix(path, context.suffixes) !== undefined || hasHistory(path, context)) return;
  if (EDITOR_BACKUP.test(name)) search.onPassedOver?.(path, 'a backup');
  else if (kind === 'file') yield path;
  else search.onPassedOver?.(path, kind === 'link' ? 'a link' : 'a special file');
}

/** In name order. What cannot be read is reported, and the search goes on. */
function* untrackedIn(directory: string, scope: Scope, search: UntrackedSearch): Generator<string> {
  const { context } = scope;
  for (const name of namesIn(context.fs, directory)) {
    context.options.signal?.throwIfAborted();
    try {
      yield* visit(prefixFor(directory) + name, scope, search);
    } catch (error) {
      context.reportFailure(error);
    }
  }
}

/** Each file once. */
export function untrackedFiles(scope: Scope, search: UntrackedSearch): string[] {
  const directories = new Set(scope.directories);
  const found = scope.paths.flatMap((path) => {
    if (directories.has(path)) return search.searchesDirectories ? [...untrackedIn(path, scope, search)] : [];
    return isUntrackedFile(path, scope.context) && !scope.isExcluded(path) ? path : [];
  });
  const firstSpellings = new Map(found.toReversed().map((file) => [scope.keyOf(file), file]));
  return [...firstSpellings.values()].reverse();
}
