import path from 'node:path';
import type { Context } from '../archive/context.js';
import type { FilePair } from '../files/pairing.js';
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
  const here = context.fs.currentFolder();
  const split = (name: string): string[] => path.resolve(here, name).split(path.sep).filter(Boolean);
  // No onEvent: a folder that cannot be read must stop the export.
  const found = findFiles(paths, { ...context.options, onEvent: undefined, recursive: true, skipFolders: ['CVSROOT'] });
  const pairs = [...new Map(found.map((pair) => [path.resolve(here, pair.rcs), pair])).values()];

  const folderOf = (name: string): string[] =>
    context.fs.status(name)?.kind === 'folder' ? split(name) : split(path.dirname(name));
  const { length: rootDepth } = commonStart(paths.map((name) => withoutLayout(folderOf(name))));
  const isInAttic = (pair: FilePair): boolean => path.basename(path.dirname(pair.rcs)) === 'Attic';
  const natural = (pair: FilePair): string =>
    [
      ...withoutLayout(split(path.dirname(pair.rcs))).slice(rootDepth),
      /[^/]*$/.exec(pair.working.replaceAll(path.sep, '/'))![0],
    ].join('/');

  const names = new NameSpace(new Set(pairs.map((pair) => allowedPath(natural(pair)))));
  // Of two files with one path, the one that `co` or CVS would use keeps it.
  const rank = (pair: FilePair): number =>
    isInAttic(pair) ? 2 : path.basename(path.dirname(pair.rcs)) === 'RCS' ? 0 : 1;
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
