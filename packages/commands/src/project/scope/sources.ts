// Which RCS files belong to a project, and under which paths.
import type { Context } from '../../archive/context.js';
import type { RcsError } from '../../base/error.js';
import type { FilePair } from '../../files/pairing.js';
import { directoryOf, resolvedParts, splitName } from '../../files/paths.js';
import { currentDirectory, statusOf } from '../../files/read-file.js';
import type { ProjectOptions } from '../options.js';
import { findHistories } from './histories.js';
import { CvsRoots, isAdministrative, type CvsRoot } from './cvs-root.js';
import { Globs } from './globs.js';
import type { Omissions } from './omissions.js';
import { listOf, requireType, STRING } from '../../base/option-types.js';

export interface Source {
  pair: FilePair;
  /** Its path in the project: from the directory that the given paths share, without `RCS`, `Attic` or `,v`. */
  path: string;
  /** The RCS file's path for keywords: the same wherever the tree lies, and whether or not it is in an `Attic`. */
  portablePath: string;
  /** A `twin` is in an `Attic`, and hidden from CVS by a file of the same name outside it. */
  place: 'plain' | 'attic' | 'twin';
  /** Another history with the same path, which `co` or CVS uses instead of this one. */
  hiddenBy: Source | undefined;
  cvsRoot: CvsRoot | undefined;
}

interface Found {
  pair: FilePair;
  /** From the file system's root to the RCS file. */
  parts: string[];
  path: string;
  cvsRoot: CvsRoot | undefined;
}

function withoutLayout(directories: string[]): string[] {
  return directories.filter((name, index) => index < directories.length - 1 || (name !== 'Attic' && name !== 'RCS'));
}

function commonStart(lists: string[][]): string[] {
  return lists.reduce((common, list) => {
    const differsAt = common.findIndex((name, index) => name !== list[index]);
    return differsAt < 0 ? common : common.slice(0, differsAt);
  }, lists[0] ?? []);
}

/** Of two files with one path, the one that `co` or CVS would use keeps it. */
function rank({ parts }: Found): number {
  return parts.at(-2) === 'Attic' ? 2 : parts.at(-2) === 'RCS' ? 0 : 1;
}

/** A backup, a semaphore, or anything else that may hold history without being an RCS file. */
function isStray(file: string, isRcsFile: boolean): boolean {
  const [directory, name] = splitName(file);
  return /,v[^,]+$|^,.*,$/.test(name) || (!isRcsFile && /(?:^|[/\\])(?:RCS|Attic)[/\\]$/.test(directory));
}

function search(
  paths: string[],
  context: Context,
  omissions: Omissions,
  excluded: Globs,
  onDamage: (error: RcsError) => void,
): { found: Found[]; rootDepth: number } {
  const here = currentDirectory(context.fs);
  const split = (name: string): string[] => resolvedParts(here, name);
  const directoriesTo = (name: string): string[] =>
    split(statusOf(context.fs, name)?.kind === 'folder' ? name : directoryOf(name));
  const { length: rootDepth } = commonStart(paths.map((name) => withoutLayout(directoriesTo(name))));
  const pathOf = (parts: string[], name = parts.at(-1)): string =>
    [...withoutLayout(parts.slice(0, -1)).slice(rootDepth), name].join('/');
  const named = new Set(paths.map((name) => split(name).join('/')));
  const roots = new CvsRoots(context.fs);
  function describe(pair: FilePair): Found {
    const parts = split(pair.rcs);
    const cvsRoot = parts.at(-2) === 'RCS' ? undefined : roots.of(parts.slice(0, -1));
    return { pair, parts, path: pathOf(parts, splitName(pair.working)[1]), cvsRoot };
  }
  function leaveOut(file: string, reason: string): void {
    if (!excluded.matches(pathOf(split(file)))) omissions.add(file, reason);
  }

  const histories = findHistories(paths, context, {
    recursive: true,
    signal: context.options.signal,
    onError(error, path) {
      if (paths.includes(path)) throw error;
      if (!excluded.matches(pathOf(split(path)))) onDamage(error);
    },
    onOther: (file) => isStray(file, false) && leaveOut(file, 'it is no RCS file'),
    onLinkedDirectory: (link) => leaveOut(link, 'links to folders are not followed'),
  });
  const found: Found[] = [];
  const administrative = new Set<string>();
  for (const names of histories) {
    const wanted = names.map(describe).filter(({ path }) => !excluded.matches(path));
    for (const each of wanted) {
      const { pair, parts, cvsRoot } = each;
      const directories = withoutLayout(parts.slice(0, -1));
      const isNamed = named.has(parts.join('/'));
      const isInCvsRoot = directories.at(-1) === 'CVSROOT' && directories.length > rootDepth;
      // To CVS, each link to an RCS file is a file of its own.
      if (each !== wanted[0] && !cvsRoot) {
        context.warn(`the same history as ${wanted[0]!.pair.rcs}; it counts once`, pair.rcs, 'ambiguous-name');
      } else if (!isNamed && !pair.rcs.endsWith(',v') && isStray(pair.rcs, true)) {
        leaveOut(pair.rcs, 'it looks like a backup of an RCS file');
      } else if (isInCvsRoot && !isNamed && isAdministrative(parts.at(-1)!)) {
        administrative.add(directoryOf(pair.rcs));
      } else found.push(each);
    }
  }
  for (const directory of administrative) omissions.add(directory, "CVS's own administrative files, and only those");
  return { found, rootDepth };
}

export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

/** In the order of their paths. Of several with one path, the one that `co` or CVS would use comes first. */
export function findSources(
  paths: string[],
  context: Context,
  options: ProjectOptions,
  omissions: Omissions,
  onDamage: (error: RcsError) => void,
): Source[] {
  requireType('the paths', paths, listOf(STRING));
  const excluded = new Globs(options.exclude, 'paths');
  const { found, rootDepth } = search(paths, context, omissions, excluded, onDamage);
  for (const glob of excluded.unmatched) context.warn(`no file matches ${glob}`, undefined, 'no-match');

  let visible: Source | undefined;
  return found
    .sort((a, b) => byPath(a, b) || rank(a) - rank(b))
    .map((each): Source => {
      const { pair, parts, path, cvsRoot } = each;
      const isInAttic = rank(each) === 2;
      const hiddenBy = visible?.path === path ? visible : undefined;
      const source: Source = {
        pair,
        path,
        portablePath: (isInAttic ? parts.toSpliced(-2, 1) : parts).slice(cvsRoot?.depth ?? rootDepth).join('/'),
        place: !isInAttic ? 'plain' : hiddenBy?.place === 'plain' ? 'twin' : 'attic',
        hiddenBy,
        cvsRoot,
      };
      visible = hiddenBy ?? source;
      return source;
    });
}

/** Where the file is checked out, which is never in an `Attic`. */
export function workingFileOf({ pair, place }: Source): string {
  return place === 'plain' ? pair.working : pair.working.replace(/(^|[/\\])Attic[/\\](?=[^/\\]*$)/, '$1');
}
