// Which files a save looks at.
import type { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import { locate } from '../../files/locate.js';
import type { FilePair } from '../../files/pairing.js';
import { resolvedParts } from '../../files/paths.js';
import { currentDirectory, statusOf } from '../../files/read-file.js';
import { Globs } from '../../project/scope/globs.js';
import { findHistories, workingFiles } from '../../project/scope/histories.js';
import { isUntrackedFile, untrackedIn } from '../../project/scope/untracked.js';

export interface Candidate extends FilePair {
  isNew: boolean;
  /** It was named itself, and not found in a directory. */
  isNamed: boolean;
}

/** Each file once, in name order. What cannot be read is reported. */
export function selectForSave(
  paths: string[],
  context: Context,
  { all, exclude }: { all?: boolean | undefined; exclude?: string[] | undefined },
): Candidate[] {
  const here = currentDirectory(context.fs);
  const absolute = (path: string): string => `${resolvedParts(here, path).join('/')}/`.replace(/\/+$/, '/');
  const directories = paths.filter((path) => statusOf(context.fs, path)?.kind === 'folder');
  const named = new Set(paths.map(absolute));
  const [globs, roots] = [new Globs(exclude, 'paths'), ['.', ...directories].map(absolute)];
  // A pattern may start at the current directory, or at one that was named.
  function isExcluded(path: string): boolean {
    const full = absolute(path);
    const relatives = roots.filter((root) => full.startsWith(root)).map((root) => full.slice(root.length, -1));
    return (relatives.length > 0 ? relatives : [path]).some((relative) => globs.matches(relative));
  }

  const untracked = paths.filter((path) => isUntrackedFile(path, context));
  const histories = findHistories(
    paths.filter((path) => !untracked.includes(path)),
    context,
    {
      recursive: true,
      signal: context.options.signal,
      onError: (error, path) => isExcluded(path) || context.report(error),
    },
  ).filter(([{ working }]) => !isExcluded(working));
  const found = workingFiles(context, histories, true).map((pair) => ({ ...pair, isNew: false }));

  const onPassedOver = (path: string, what: string): void => {
    if (!named.has(absolute(path))) context.warn(`not added, since it is ${what}`, path, 'left-out');
  };
  const search = { recursive: true, isExcluded, onPassedOver };
  const added = all ? directories.flatMap((directory) => [...untrackedIn(directory, context, search)]) : [];
  const seen = new Set<string>();
  for (const working of [...untracked.filter((path) => !isExcluded(path)), ...added]) {
    if (seen.size === seen.add(absolute(working)).size) continue;
    try {
      found.push({ working, rcs: locate(working, context, true).rcsFile, isNew: true });
    } catch (error) {
      if (!(error instanceof RcsError)) throw error;
      context.report(error);
    }
  }
  for (const glob of globs.unmatched) context.warn(`no file matches ${glob}`, undefined, 'no-match');
  return found
    .map((each) => ({ ...each, isNamed: named.has(absolute(each.working)) }))
    .sort((a, b) => (a.working < b.working ? -1 : 1));
}
