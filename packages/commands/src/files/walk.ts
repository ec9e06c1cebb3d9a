import { isPermissionError, isUnreachable, RcsError, systemError, unlessBelowFile } from '../base/error.js';
import { listOf, requireType, STRING } from '../base/option-types.js';
import { originalOfBackup } from './changing/side-files.js';
import { entriesIn, kindOf, type Entry } from './entries.js';
import { usualSpelling } from './letter-case.js';
import { locate, type FilesUsed, type Layout } from './locate.js';
import { rcsSuffix, workingBase, type FileName, type FilePair } from './pairing.js';
import { directoryOf, prefixFor, SEPARATOR, separatorOf, splitName } from './paths.js';
import { namesIn, statusOf } from './read-file.js';
import { looksLikeSemaphore, semaphoreOf } from './semaphore.js';
import { isAppleDouble, startsLikeHistory, strayError } from './strays.js';
import { workingCopyError } from './cvs-working-copy.js';

export interface Search {
  recursive?: boolean | undefined;
  skipFolders?: string[] | undefined;
  signal?: AbortSignal | undefined;
  /** Takes what cannot be read; the search then goes on. */
  onError(error: RcsError, path: string): void;
  /** Takes the name of each file in a searched directory that is no RCS file. */
  onOther?(file: string): void;
  /** Takes the name of each regular file in a searched directory, be it an RCS file or not. A link is none. */
  onRegular?: ((file: string) => void) | undefined;
  /** Takes each directory that is searched, with what it holds. */
  onDirectory?(directory: string, entries: Entry[]): void;
  /** Gives those of a directory's entries that the search has to look at. The others count as not being there. */
  narrow?: ((directory: string, entries: Entry[]) => Entry[]) | undefined;
  /** Takes each directory that is not searched, since it is a link or the search is not recursive. */
  onSkippedDirectory?(directory: string, isLink: boolean): void;
}

/** An RCS file that a search has come to. */
export interface Found {
  pair: FilePair;
  /** It may be a symbolic link. */
  mayBeLink: boolean;
}

/** CVS keeps the histories of removed files in `Attic`, and the src tool keeps all of its own in `.src`. */
export const OTHER_HISTORY_DIRECTORIES = ['.src', 'Attic'] as const;

export const isInAttic = (file: string): boolean => splitName(directoryOf(file))[1] === 'Attic';

/** Whether a directory keeps histories for the one above it. Without any, `Attic` and `.src` are ordinary names. */
export function isHistoryDirectory(
  directory: string,
  { fs, suffixes }: Layout,
  name: string | undefined = splitName(directory)[1],
): boolean {
  if (!OTHER_HISTORY_DIRECTORIES.some((each) => each === name)) return name === 'RCS';
  try {
    return namesIn(fs, directory).some((each) => rcsSuffix(each, suffixes));
  } catch (error) {
    if (!(error instanceof RcsError && isUnreachable(error))) throw error;
    // One that is closed may hold histories. The search goes into it, and reports that it cannot.
    return isPermissionError(error);
  }
}

/** The working file of a history in such a directory lies one level up, unless there is one beside the history. */
export function withWorkingFileAbove(
  pair: FilePair,
  name: (typeof OTHER_HISTORY_DIRECTORIES)[number],
  { fs }: Layout,
): FilePair {
  const [directory, base] = splitName(pair.working);
  const [parent, own] = splitName(directory.slice(0, -1));
  const isInside = own === name && splitName(pair.rcs)[0] === directory;
  return isInside && !statusOf(fs, pair.working) ? { ...pair, working: parent + base } : pair;
}

/** The working file that belongs beside an RCS file, or beside its `RCS` or `.src` directory. */
export function pairOf(rcs: string, base: string, layout: Layout): FilePair {
  const [directory] = splitName(rcs);
  // A name without a directory would be looked for in `RCS` first.
  const isShadowed = directory === '' && statusOf(layout.fs, 'RCS') !== undefined;
  const working = directory.replace(/(^|[/\\])RCS[/\\]$/, '$1') + base;
  return withWorkingFileAbove({ rcs: isShadowed ? `.${SEPARATOR}${rcs}` : rcs, working }, '.src', layout);
}

/** The files that the semaphore of a `,v` file belongs to, going by its name. Undefined for any other name. */
export function pairOfSemaphore(path: string, layout: Layout): FilePair | undefined {
  if (!looksLikeSemaphore(path)) return undefined;
  const [directory, name] = splitName(path);
  return pairOf(`${directory}${name.slice(1, -1)},v`, name.slice(1, -1), layout);
}

/** Whether this is the backup that `rcs fsck --fix` makes of a semaphore, or of a history that is still there. */
export function isBackupOfRepair(file: string, { fs }: Layout): boolean {
  const original = originalOfBackup(file);
  if (original === undefined) return false;
  return looksLikeSemaphore(original) || (original.endsWith(',v') && statusOf(fs, original) !== undefined);
}

/** A working file's history in the first of these directories beside it that has one. */
export function historyIn(names: readonly string[], file: string, { fs, suffixes }: Layout): string | undefined {
  const [directory, base] = splitName(file);
  return names
    .flatMap((name) =>
      suffixes.filter(Boolean).map((suffix) => directory + name + separatorOf(directory) + base + suffix),
    )
    .find((place) => unlessBelowFile(() => statusOf(fs, place)));
}

/** Like {@link locate}, but it also finds a history in `.src` or in an `Attic`, which the classic commands do not. */
export function locateHistory(file: FileName, layout: Layout): FilesUsed {
  try {
    return locate(file, layout, false);
  } catch (error) {
    if (typeof file !== 'string' || (error as RcsError).code !== 'not-found') throw error;
    const rcsFile = historyIn(OTHER_HISTORY_DIRECTORIES, file, layout);
    if (rcsFile === undefined) throw strayError(file, layout) ?? workingCopyError(layout.fs, [file]) ?? error;
    return { rcsFile, workingFile: file };
  }
}

/** With the empty suffix any name in `RCS` would do, so backups and strangers are told apart by more than that. */
function isRcsFile(file: string, siblings: string[], layout: Layout): boolean {
  const suffix = rcsSuffix(file, layout.suffixes);
  if (suffix !== '') return suffix !== undefined && !isAppleDouble(file, layout);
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
  const [prefix, listed] = [prefixFor(directory), entriesIn(fs, directory)];
  const entries = search.narrow?.(directory, listed) ?? listed;
  search.onDirectory?.(directory, entries);
  const files = entries.map(([name]) => usualSpelling(fs, prefix + name));
  for (const [index, file] of files.entries()) {
    search.signal?.throwIfAborted();
    try {
      const ownKind = entries[index]![1] ?? kindOf(fs, file);
      const isLink = ownKind === 'link';
      const kind = isLink ? statusOf(fs, file)?.kind : ownKind;
      if (ownKind === 'file') search.onRegular?.(file);
      if (kind === 'folder') {
        const [, name] = splitName(file);
        // A linked `RCS` is the usual way to share one; other links could loop.
        const isSkipped = search.skipFolders?.includes(name) || isGitStore(file, layout);
        const isOwn = name !== 'Attic' && isHistoryDirectory(file, layout);
        const isWanted = isOwn || (search.recursive && !isLink && !isSkipped);
        const isNested = isLink && /(?:^|[/\\])(?:RCS|\.src)[/\\]*$/.test(directory);
        if (isWanted && !isNested) yield* walk(file, layout, { ...search, recursive: search.recursive && !isLink });
        else if (!isSkipped) search.onSkippedDirectory?.(file, isLink);
      } else if (kind === 'file' ? isRcsFile(file, files, layout) : rcsSuffix(file, suffixes)) {
        yield { pair: pairOf(file, workingBase(file, suffixes)!, layout), mayBeLink: isLink };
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
      if (base !== undefined && search.onOther && isAppleDouble(name, layout)) return (search.onOther(name), []);
      if (base !== undefined) return [{ pair: pairOf(name, base, layout), mayBeLink: true }];
      const { rcsFile, workingFile } = locateHistory(name, layout);
      return [{ pair: pairOf(rcsFile, splitName(workingFile)[1], layout), mayBeLink: true }];
    } catch (error) {
      if (!(error instanceof RcsError)) throw error;
      // The path may have been meant for a directory, so the RCS file that was tried for it would only confuse.
      const isUnknown = error.code === 'not-found' && !error.repository && !statusOf(layout.fs, name);
      search.onError(isUnknown ? systemError('ENOENT', name) : error, name);
      return [];
    }
  });
}

class OutOfReach extends Error {}

/**
 * The RCS files in a directory that nobody has named, or the first few. It may be a whole home directory, so the search
 * gives up, with undefined, once it has passed `reach` other files, besides two for each history. What is closed to the
 * user goes to `onUnreadable`, and any other failure is thrown.
 */
export function findWithinReach(
  directory: string,
  layout: Layout,
  {
    recursive,
    most = Infinity,
    reach = 20_000,
    isWanted = () => true,
    onUnreadable,
  }: {
    recursive: boolean;
    most?: number;
    reach?: number;
    isWanted?(pair: FilePair): boolean;
    onUnreadable?(path: string): void;
  },
): FilePair[] | undefined {
  const found: FilePair[] = [];
  function onOther(): void {
    if (--reach < 0) throw new OutOfReach();
  }
  function onError(error: RcsError, path: string): void {
    if (!isUnreachable(error)) throw error;
    if (error.code !== 'not-found') onUnreadable?.(path);
  }
  try {
    for (const { pair } of walk(directory, layout, { recursive, onOther, onError })) {
      reach += 2;
      if (isWanted(pair) && found.push(pair) === most) break;
    }
  } catch (error) {
    if (error instanceof OutOfReach) return undefined;
    if (!(error instanceof RcsError)) throw error;
    onError(error, directory);
  }
  return found;
}
