import type { Context } from '../archive/context.js';
import type { FilePair } from '../files/pairing.js';
import { folderOf, resolvedParts, splitName } from '../files/paths.js';
import { currentFolder, statusOf } from '../files/read-file.js';
import { findFiles } from '../files/walk.js';
import { allowedPath, NameSpace } from './names.js';

export interface Source {
  pair: FilePair;
  /** Its path in Git. */
  path: string;
}

function withoutLayout(folders: string[]): string[] {
  return folders.filter((name, index) => index < folders.length - 1 || (name !== 'Attic' && name !== 'RCS'));
}

function commonStart(lists: string[][]): string[] {
  return lists.reduce((common, list) => {
    const differsAt = common.findIndex((name, index) => name !== list[index]);
    return differsAt < 0 ? common : common.slice(0, differsAt);
  }, lists[0] ?? []);
}

/** Finds the RCS files, and gives each a path relative to the folder that all the given paths share. */
export function findSources(paths: string[], context: Context): Source[] {
  const here = currentFolder(context.fs);
  const split = (name: string): string[] => resolvedParts(here, name);
  // A folder that cannot be read must stop the export.
  const onError = (error: Error): never => {
    throw error;
  };
  const found = findFiles(paths, context, { onError, recursive: true, skipFolders: ['CVSROOT'] });
  const pairs = [...new Map(found.map((pair) => [split(pair.rcs).join('/'), pair])).values()];

  const foldersTo = (name: string): string[] =>
    statusOf(context.fs, name)?.kind === 'folder' ? split(name) : split(folderOf(name));
  const { length: rootDepth } = commonStart(paths.map((name) => withoutLayout(foldersTo(name))));
  const isInAttic = (pair: FilePair): boolean => split(pair.rcs).at(-2) === 'Attic';
  const natural = (pair: FilePair): string =>
    [...withoutLayout(split(folderOf(pair.rcs))).slice(rootDepth), splitName(pair.working)[1]].join('/');

  const names = new NameSpace(new Set(pairs.map((pair) => allowedPath(natural(pair)))));
  // Of two files with one path, the one that `co` or CVS would use keeps it.
  const rank = (pair: FilePair): number => (isInAttic(pair) ? 2 : split(pair.rcs).at(-2) === 'RCS' ? 0 : 1);
  return pairs
    .sort((a, b) => rank(a) - rank(b))
    .map((pair) => {
      const given = names.claim(allowedPath(natural(pair)));
      if (given !== natural(pair)) {
        context.warn(`exported as ${given}, since ${natural(pair)} is taken or forbidden in Git`, pair.rcs);
      }
      return { pair, path: given };
    });
}
