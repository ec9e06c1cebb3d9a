// Which files a tree holds. Links can give one history several names, and one working file can have several histories.
import { openArchive } from '../../archive/archive.js';
import type { Context } from '../../archive/context.js';
import { revisionHolding } from '../base/base.js';
import { standingOf } from '../base/standing.js';
import { RcsError, unlessRefused, unlessUnreachable } from '../../base/error.js';
import { linkTarget, locate } from '../../files/locate.js';
import type { FilePair } from '../../files/pairing.js';
import { directoryOf, splitName } from '../../files/paths.js';
import { readFile, statusOf } from '../../files/read-file.js';
import { findFiles, type Search } from '../../files/walk.js';
import { PathResolver } from '../../files/path-resolver.js';
import { workingCopyError } from '../../files/cvs-working-copy.js';
import type { SearchRecord } from './search-record.js';

/** The names under which a search has come to one history. The first is the one that it counts under. */
export type HistoryNames = [FilePair, ...FilePair[]];

function groupBy<T>(items: T[], keyOf: (item: T) => unknown): T[][] {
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
function isFoundByWorkingName(context: Context, { working, rcs }: FilePair): boolean {
  return unlessUnreachable(() => entryOf(context, locate(working, context, false).rcsFile)) === entryOf(context, rcs);
}

/** A name that cannot be looked up may be a working file, so it counts as one, and the command then reports it. */
function hasWorkingFile({ fs }: Context, { working }: FilePair): boolean {
  return unlessUnreachable(() => statusOf(fs, working) !== undefined) ?? true;
}

/** The likeliest name first, and each working file once. */
function ranked(context: Context, pairs: FilePair[]): HistoryNames {
  const isLink = (file: string): boolean => statusOf(context.fs, file, { followLinks: false })?.kind === 'link';
  const merit = (pair: FilePair): number =>
    8 * Number(isFoundByWorkingName(context, pair)) +
    4 * Number(hasWorkingFile(context, pair)) +
    2 * Number(splitName(directoryOf(pair.rcs))[1] === 'RCS') +
    Number(!unlessUnreachable(() => [pair.rcs, directoryOf(pair.rcs), pair.working].some(isLink)));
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

type Work = 'edits' | 'current' | 'none';

/** A copy of an older revision counts as no work even if it is writable: the other file may have overtaken it. */
function workIn(context: Context, pair: FilePair): Work {
  const work = unlessRefused((): Work => {
    const [archive, working] = [openArchive(pair, context.silent), readFile(context.fs, pair.working)];
    const { content } = standingOf(archive, working);
    if (content === 'current') return content;
    return content === 'edited' && !revisionHolding(archive, working.bytes) ? 'edits' : 'none';
  });
  // A file that cannot be compared may hold edits. Choosing it lets the command report what is wrong with it.
  return work ?? 'edits';
}

/** Of the working files that share a history, the one to work on. Undefined if that has to be refused. */
function chooseWorkingFile(context: Context, names: HistoryNames, refusesConflicts: boolean): FilePair | undefined {
  const present = names.length > 1 ? names.filter((pair) => hasWorkingFile(context, pair)) : [];
  if (present.length < 2) return names[0];
  const work = new Map(present.map((pair) => [pair, workIn(context, pair)]));
  const edited = present.filter((pair) => work.get(pair) === 'edits');
  if (edited.length > 1 && refusesConflicts) {
    const listed = edited.map(({ working }) => working).join(' and ');
    const reason = `${listed} share this history and each has changes of its own; name the one that you mean`;
    context.report(new RcsError('bad-request', reason, { file: edited[0]!.rcs }));
    return undefined;
  }
  const chosen = edited[0] ?? present.find((pair) => work.get(pair) === 'current') ?? present[0]!;
  for (const pair of present.filter((each) => each !== chosen)) {
    const despite = edited.includes(pair) ? ' although it has changes' : '';
    context.alert(
      `passed over${despite}, since it shares its history with ${chosen.working}`,
      pair.working,
      'ambiguous-name',
    );
  }
  return chosen;
}

/** Each history once and each working file once. What that leaves out gets a warning. */
export function workingFiles(context: Context, histories: HistoryNames[], refusesConflicts: boolean): FilePair[] {
  const pairs = histories.flatMap((names) => chooseWorkingFile(context, names, refusesConflicts) ?? []);
  const resolver = new PathResolver(context.fs);
  return groupBy(pairs, ({ working }) => resolver.keyOf(working)).map((rivals) => {
    const used = (rivals.length > 1 && rivals.find((pair) => isFoundByWorkingName(context, pair))) || rivals[0]!;
    for (const { rcs } of rivals.filter((pair) => pair !== used)) {
      context.alert(`passed over, since ${used.working} has its history in ${used.rcs}`, rcs, 'ambiguous-name');
    }
    return used;
  });
}
