// Which files a tree holds. Links can give one history several names, and one working file can have several histories.
import type { Context } from '../../archive/context.js';
import { unlessUnreachable } from '../../base/error.js';
import { linkTarget, locate } from '../../files/locate.js';
import type { FilePair } from '../../files/pairing.js';
import { directoryOf, splitName } from '../../files/paths.js';
import { isLink, statusOf } from '../../files/read-file.js';
import { findFiles, type Search } from '../../files/walk.js';
import { workingCopyError } from '../../files/cvs-working-copy.js';
import type { SearchRecord } from './search-record.js';

/** The names under which a search has come to one history. The first is the one that it counts under. */
export type HistoryNames = [FilePair, ...FilePair[]];

export function groupBy<T>(items: T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Gives the same key for all paths to one directory entry. Hard links are separate entries, since a check-in parts them. */
function entryKeys({ fs }: Context): (file: string, mayBeLink?: boolean) => string {
  const identities = new Map<string, string>();
  return (file, mayBeLink = true) => {
    // A link that leads nowhere stands for itself, so that each is reported.
    const target = (mayBeLink && unlessUnreachable(() => statusOf(fs, file) && linkTarget(fs, file))) || file;
    const [prefix, name] = splitName(target);
    if (!identities.has(prefix)) {
      identities.set(
        prefix,
        unlessUnreachable(() => statusOf(fs, directoryOf(target)))?.identity ?? directoryOf(target),
      );
    }
    return `${identities.get(prefix)}/${name}`;
  };
}

const entryOf = (context: Context, file: string): string => entryKeys(context)(file);

/** Whether naming just the working file, as in `co f`, finds this history. */
export function isFoundByWorkingName(context: Context, { working, rcs }: FilePair): boolean {
  return unlessUnreachable(() => entryOf(context, locate(working, context, false).rcsFile)) === entryOf(context, rcs);
}

/** A name that cannot be looked up may be a working file, so it counts as one, and the command then reports it. */
export function hasWorkingFile({ fs }: Context, { working }: FilePair): boolean {
  return unlessUnreachable(() => statusOf(fs, working) !== undefined) ?? true;
}

/** The likeliest name first, and each working file once. */
function ranked(context: Context, pairs: FilePair[]): HistoryNames {
  const merit = (pair: FilePair): number =>
    8 * Number(isFoundByWorkingName(context, pair)) +
    4 * Number(hasWorkingFile(context, pair)) +
    2 * Number(splitName(directoryOf(pair.rcs))[1] === 'RCS') +
    Number(
      !unlessUnreachable(() =>
        [pair.rcs, directoryOf(pair.rcs), pair.working].some((file) => isLink(context.fs, file)),
      ),
    );
  const merits = new Map(pairs.map((pair) => [pair, merit(pair)]));
  const sorted = pairs.toSorted((a, b) => merits.get(b)! - merits.get(a)!);
  return groupBy(sorted, ({ working }) => entryOf(context, working)).map(([first]) => first) as HistoryNames;
}

/** Each history under some paths once, in name order. */
export function findHistories(
  paths: string[],
  context: Context,
  search: Search,
  record?: SearchRecord,
): HistoryNames[] {
  const found = findFiles(paths, context, search);
  for (const each of found) record?.addHistory(each);
  const keyOf = entryKeys(context);
  return groupBy(found, ({ pair, mayBeLink }) => keyOf(pair.rcs, mayBeLink)).map((names) =>
    names.length === 1
      ? [names[0]!.pair]
      : ranked(
          context,
          names.map(({ pair }) => pair),
        ),
  );
}

/** The search reports a path that cannot be looked up. */
export function directoriesAmong(paths: string[], { fs }: Context): string[] {
  return paths.filter((path) => unlessUnreachable(() => statusOf(fs, path))?.kind === 'folder');
}

export function warnOfWorkingCopy(paths: string[], context: Context): void {
  const error = workingCopyError(context.fs, paths);
  if (error) context.alert(error.reason, error.file, 'left-out');
}
