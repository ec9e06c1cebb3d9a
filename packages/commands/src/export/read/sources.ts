// Which RCS files go into an export, and under which paths.
import type { Context } from '../../archive/context.js';
import type { FilePair } from '../../files/pairing.js';
import { directoryOf, resolvedParts, splitName } from '../../files/paths.js';
import { currentDirectory, statusOf } from '../../files/read-file.js';
import { findFiles } from '../../files/walk.js';
import { allowedPath, NameSpace } from '../names.js';
import type { ExportOptions } from '../options.js';
import { CvsRoots, isAdministrative, type CvsRoot } from './cvs-root.js';
import { Globs } from './globs.js';
import type { Omissions } from './omissions.js';

export interface Source {
  pair: FilePair;
  /** Its path in Git. */
  path: string;
  /** The same before it was made to suit Git. */
  naturalPath: string;
  /** The RCS file's path for keywords: the same wherever the tree lies, and whether or not it is in an `Attic`. */
  portablePath: string;
  /** A `twin` is in an `Attic`, and hidden from CVS by a file of the same name outside it. */
  place: 'plain' | 'attic' | 'twin';
  cvsRoot: CvsRoot | undefined;
  /** It is a `.cvsignore` that becomes a `.gitignore`. */
  isIgnoreList: boolean;
}

interface Found {
  pair: FilePair;
  /** From the file system's root to the RCS file. */
  parts: string[];
  natural: string;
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
): { found: Found[]; rootDepth: number } {
  const here = currentDirectory(context.fs);
  const split = (name: string): string[] => resolvedParts(here, name);
  const directoriesTo = (name: string): string[] =>
    split(statusOf(context.fs, name)?.kind === 'folder' ? name : directoryOf(name));
  const { length: rootDepth } = commonStart(paths.map((name) => withoutLayout(directoriesTo(name))));
  const naturalPath = (file: string, name: string): string =>
    [...withoutLayout(split(directoryOf(file))).slice(rootDepth), name].join('/');
  const named = new Set(paths.map((name) => split(name).join('/')));
  function leaveOut(file: string, reason: string): void {
    if (!excluded.matches(naturalPath(file, splitName(file)[1]))) omissions.add(file, reason);
  }

  const pairs = findFiles(paths, context, {
    recursive: true,
    signal: context.options.signal,
    onError(error, path) {
      if (paths.includes(path)) throw error;
      if (!excluded.matches(naturalPath(path, splitName(path)[1]))) omissions.addDamage(error);
    },
    onOther: (file) => isStray(file, false) && leaveOut(file, 'it is no RCS file'),
    onLinkedDirectory: (link) => leaveOut(link, 'links to folders are not followed'),
  });
  const found = new Map<string, Found>();
  const administrative = new Set<string>();
  for (const pair of pairs) {
    const parts = split(pair.rcs);
    const natural = naturalPath(pair.rcs, splitName(pair.working)[1]);
    const directories = withoutLayout(parts.slice(0, -1));
    const isNamed = named.has(parts.join('/'));
    if (excluded.matches(natural)) continue;
    if (!isNamed && !pair.rcs.endsWith(',v') && isStray(pair.rcs, true)) {
      leaveOut(pair.rcs, 'it looks like a backup of an RCS file');
    } else if (
      directories.at(-1) === 'CVSROOT' &&
      directories.length > rootDepth &&
      !isNamed &&
      isAdministrative(parts.at(-1)!)
    ) {
      administrative.add(directoryOf(pair.rcs));
    } else found.set(parts.join('/'), { pair, parts, natural });
  }
  for (const directory of administrative) omissions.add(directory, "CVS's own administrative files, and only those");
  return { found: [...found.values()], rootDepth };
}

/** In the order of their paths, which are relative to the directory that all the given ones share. */
export function findSources(paths: string[], context: Context, options: ExportOptions, omissions: Omissions): Source[] {
  const excluded = new Globs(options.exclude, 'paths');
  const { found, rootDepth } = search(paths, context, omissions, excluded);
  for (const glob of excluded.unmatched) context.warn(`no file matches ${glob}`);

  const naturals = new Set(found.map(({ natural }) => natural));
  function wantedPath({ natural, pair }: Found): string {
    const converted = options.gitignore ? natural.replace(/(?<=^|\/)\.cvsignore$/, '.gitignore') : natural;
    if (converted === natural || !naturals.has(converted)) return converted;
    context.warn(`not converted, since ${converted} has a history of its own`, pair.rcs);
    return natural;
  }
  const wanted = new Map(found.map((each) => [each, wantedPath(each)]));
  const names = new NameSpace(new Set([...wanted.values()].map(allowedPath)));
  const outsideAttic = new Map<string, string>();
  const roots = new CvsRoots(context.fs);
  const sources = found
    .sort((a, b) => rank(a) - rank(b))
    .map((each): Source => {
      const { pair, parts, natural } = each;
      const isInAttic = rank(each) === 2;
      const hidingPath = isInAttic ? outsideAttic.get(natural) : undefined;
      const path = hidingPath ?? names.claim(allowedPath(wanted.get(each)!));
      if (!isInAttic && !outsideAttic.has(natural)) outsideAttic.set(natural, path);
      if (!hidingPath && path !== wanted.get(each)) {
        context.warn(`exported as ${path}, since ${natural} is taken or forbidden in Git`, pair.rcs);
      }
      const cvsRoot = rank(each) === 0 ? undefined : roots.of(parts.slice(0, -1));
      const shown = isInAttic ? parts.toSpliced(-2, 1) : parts;
      return {
        pair,
        path,
        naturalPath: natural,
        portablePath: shown.slice(cvsRoot?.depth ?? rootDepth).join('/'),
        place: hidingPath ? 'twin' : isInAttic ? 'attic' : 'plain',
        cvsRoot,
        isIgnoreList: wanted.get(each) !== natural,
      };
    });
  return sources.sort((a, b) => (a.path < b.path ? -1 : Number(a.path > b.path)));
}
