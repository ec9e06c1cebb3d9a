import { RcsError, systemError } from '../base/error.js';
import { listOf, requireType, STRING } from '../base/option-types.js';
import type { FileStatus } from './file-system.js';
import { usualSpelling } from './letter-case.js';
import { locate, type Layout } from './locate.js';
import { rcsSuffix, workingBase, type FilePair } from './pairing.js';
import { prefixFor, SEPARATOR, splitName } from './paths.js';
import { namesIn, readFile, statusOf } from './read-file.js';
import { semaphoreOf } from './semaphore.js';

export interface Search {
  recursive?: boolean | undefined;
  skipFolders?: string[] | undefined;
  signal?: AbortSignal | undefined;
  /** Takes what cannot be read; the search then goes on. */
  onError(error: RcsError, path: string): void;
  /** Takes the name of each file in a searched directory that is no RCS file. */
  onOther?(file: string): void;
  /** Takes each link to a directory that a recursive search does not follow. */
  onLinkedDirectory?(link: string): void;
}

/** An RCS file that a search has come to. */
export interface Found {
  pair: FilePair;
  /** That of the file, or of what it links to. Undefined for a link that leads nowhere. */
  status: FileStatus | undefined;
}

/** The working file that belongs beside an RCS file, or beside its `RCS` directory. */
export function pairOf(rcs: string, base: string, { fs }: Layout): FilePair {
  const [directory] = splitName(rcs);
  // A name without a directory would be looked for in `RCS` first.
  const isShadowed = directory === '' && statusOf(fs, 'RCS') !== undefined;
  return {
    rcs: isShadowed ? `.${SEPARATOR}${rcs}` : rcs,
    working: directory.replace(/(^|[/\\])RCS[/\\]$/, '$1') + base,
  };
}

export function startsLikeHistory(file: string, { fs }: Layout): boolean {
  return /^head\s/.test(String.fromCharCode(...readFile(fs, file).bytes.subarray(0, 5)));
}

/** With the empty suffix any name in `RCS` would do, so backups and strangers are told apart by more than that. */
function isRcsFile(file: string, siblings: string[], layout: Layout): boolean {
  const suffix = rcsSuffix(file, layout.suffixes);
  if (suffix !== '') return suffix !== undefined;
  if (/(?:^|[/\\]),[^/\\]*,$|~$|\.commav-[^/\\]*$/.test(file)) return false;
  const isSemaphore =
    file.endsWith('_') && siblings.some((other) => other !== file && semaphoreOf(other, layout) === file);
  return !isSemaphore && startsLikeHistory(file, layout);
}

/** Git's own store is large, and holds no histories. Another directory of that name might. */
function isGitStore(directory: string, { fs }: Layout): boolean {
  return (
    splitName(directory)[1] === '.git' && ['HEAD', 'objects'].every((name) => statusOf(fs, prefixFor(directory) + name))
  );
}

function* walk(directory: string, layout: Layout, search: Search): Generator<Found> {
  const { fs, suffixes } = layout;
  const files = namesIn(fs, directory).map((name) => usualSpelling(fs, prefixFor(directory) + name));
  for (const file of files) {
    search.signal?.throwIfAborted();
    try {
      const own = statusOf(fs, file, { followLinks: false });
      const isLink = own?.kind === 'link';
      const status = isLink ? statusOf(fs, file) : own;
      const kind = status?.kind;
      if (kind === 'folder') {
        const [, name] = splitName(file);
        // A linked `RCS` is the usual way to share one; other links could loop.
        const isSkipped = search.skipFolders?.includes(name) || isGitStore(file, layout);
        const isWanted = name === 'RCS' || (search.recursive && !isLink && !isSkipped);
        const isNested = isLink && /(?:^|[/\\])RCS[/\\]*$/.test(directory);
        if (isWanted && !isNested) yield* walk(file, layout, { ...search, recursive: search.recursive && !isLink });
        else if (isLink && search.recursive) search.onLinkedDirectory?.(file);
      } else if (kind === 'file' ? isRcsFile(file, files, layout) : rcsSuffix(file, suffixes)) {
        yield { pair: pairOf(file, workingBase(file, suffixes)!, layout), status };
      } else {
        search.onOther?.(file);
      }
    } catch (error) {
      if (!(error instanceof RcsError)) throw error;
      search.onError(error, file);
    }
  }
}

/** Every name of an RCS file in some directories, in name order. A path that is no directory stands for one file. */
export function findFiles(paths: string[], layout: Layout, search: Search): Found[] {
  requireType('the paths', paths, listOf(STRING));
  return paths.flatMap((name) => {
    try {
      const status = statusOf(layout.fs, name);
      if (status?.kind === 'folder') return [...walk(name, layout, search)];
      const base = status && workingBase(name, layout.suffixes);
      if (base !== undefined) return [{ pair: pairOf(name, base, layout), status }];
      const { rcsFile, workingFile } = locate(name, layout, false);
      return [{ pair: pairOf(rcsFile, splitName(workingFile)[1], layout), status: statusOf(layout.fs, rcsFile) }];
    } catch (error) {
      if (!(error instanceof RcsError)) throw error;
      // The path may have been meant for a directory, so the RCS file that was tried for it would only confuse.
      const isUnknown = error.code === 'not-found' && !statusOf(layout.fs, name);
      search.onError(isUnknown ? systemError('ENOENT', name) : error, name);
      return [];
    }
  });
}
