// Questions to Git.
import { encodeText } from '@commav/format-grammar';
import type { Git } from '../../files/host.js';
import { isAbsolute, prefixFor } from '../../files/paths.js';
import type { HashName } from '../write/git-objects.js';

/** For each path, its mode and its object's id, split by a space. */
export type Listing = Map<string, string>;

export const asInput = (lines: string[], end = '\n'): Uint8Array[] => [
  encodeText(lines.map((line) => line + end).join('')),
];

function toListing(entries: string[], idField: number): Listing {
  return new Map(
    entries.map((entry) => {
      const tab = entry.indexOf('\t');
      const fields = entry.slice(0, tab).split(' ');
      return [entry.slice(tab + 1), `${fields[0]} ${fields[idField]}`];
    }),
  );
}

export async function listTreeOf(git: Git, commit: string): Promise<Listing> {
  return toListing(await git.list(['ls-tree', '-r', '-z', commit]), 2);
}

export async function listIndex(git: Git): Promise<Listing> {
  return toListing(await git.list(['ls-files', '--stage', '-z']), 1);
}

export async function currentRefs(git: Git): Promise<Map<string, string>> {
  const lines = await git.list(['for-each-ref', '--format=%(refname) %(objectname)']);
  return new Map(lines.map((line) => line.split(' ') as [string, string]));
}

/** Where a worktree has this file or directory of Git's own. */
export async function gitPath(git: Git, name: string): Promise<string> {
  const path = (await git.run(['rev-parse', '--git-path', name])).replace(/\n$/, '');
  return isAbsolute(path) ? path : prefixFor(git.directory) + path;
}

export const hashOfId = (id: string): HashName => (id.length === 64 ? 'sha256' : 'sha1');

export const isAttributesFile = (path: string): boolean => /(?:^|\/)\.gitattributes$/.test(path);

/** The line of attributes under which Git takes every file as it is. */
export const NO_CONVERSIONS = '* -text -ident -filter -working-tree-encoding';
