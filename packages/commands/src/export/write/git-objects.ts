// The ids that Git gives to blobs, trees and commits, worked out without it.
import { encodeText } from '@commav/format-grammar';
import { joinBytes } from '../../base/bytes.js';
import { digest } from '../../files/host.js';
import type { Plan } from '../../project/model.js';
import { identityLines, modeText, type Authors } from './stream.js';

export type HashName = 'sha1' | 'sha256';

export function objectId(type: 'blob' | 'tree' | 'commit', content: Uint8Array, hash: HashName = 'sha1'): Uint8Array {
  return digest(hash, encodeText(`${type} ${content.length}\0`), content);
}

export function hex(id: Uint8Array): string {
  return Array.from(id, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** A file as its directory's tree object lists it. */
export interface TreeEntry {
  /** The directories and the name, one character a byte so that they sort as in Git, where a directory ends in a slash. */
  keys: string[];
  bytes: Uint8Array;
}

const byteString = (text: string): string => String.fromCharCode(...encodeText(text));

export function treeEntry(path: string, mode: string, blob: Uint8Array): TreeEntry {
  const names = path.split('/');
  return {
    keys: names.map((name, index) => byteString(name) + (index < names.length - 1 ? '/' : '')),
    bytes: joinBytes([encodeText(`${mode} ${names.at(-1)}\0`), blob]),
  };
}

/** A directory that can be copied cheaply: subdirectories are shared until one of the copies changes them. */
export class GitTree {
  private children = new Map<string, GitTree | Uint8Array>();
  private knownId: Uint8Array | undefined;

  constructor(private readonly owner: object = {}) {}

  copy(owner: object = {}): GitTree {
    const copy = new GitTree(owner);
    copy.children = new Map(this.children);
    return copy;
  }

  set({ keys, bytes }: TreeEntry, isThere = true, depth = 0): void {
    const key = keys[depth]!;
    let child = isThere ? bytes : (undefined as GitTree | Uint8Array | undefined);
    if (depth < keys.length - 1) {
      const old = (this.children.get(key) as GitTree | undefined) ?? new GitTree(this.owner);
      const directory = old.owner === this.owner ? old : old.copy(this.owner);
      directory.set({ keys, bytes }, isThere, depth + 1);
      child = directory.children.size > 0 ? directory : undefined;
    }
    if (child) this.children.set(key, child);
    else this.children.delete(key);
    this.knownId = undefined;
  }

  id(hash: HashName = 'sha1'): Uint8Array {
    if (this.knownId) return this.knownId;
    const entries = [...this.children.keys()].sort().flatMap((key) => {
      const child = this.children.get(key)!;
      return child instanceof GitTree
        ? [Uint8Array.from(`40000 ${key.slice(0, -1)}\0`, (byte) => byte.charCodeAt(0)), child.id(hash)]
        : child;
    });
    return (this.knownId = objectId('tree', joinBytes(entries), hash));
  }
}

/** `blobs` has the id of each live revision. */
export function commitIds({ files, revisions, commits }: Plan, blobs: Uint8Array[], authors: Authors): string[] {
  const entries = revisions.map((revision) =>
    treeEntry(files[revision.file]!.path, modeText(revision), blobs[revision.id] ?? new Uint8Array()),
  );
  const lastChild = new Map(commits.map(({ parents }, id) => [parents[0], id]));
  const trees = new Map<number | undefined, GitTree>();
  const ids: string[] = [];
  commits.forEach((commit, id) => {
    const { parents, clears, changes, message } = commit;
    const tree = (clears ? undefined : trees.get(parents[0]))?.copy() ?? new GitTree();
    for (const change of changes) {
      if (change < 0) tree.set(treeEntry(files[~change]!.path, '', new Uint8Array()), false);
      else tree.set(entries[change]!, revisions[change]!.isLive);
    }
    if (lastChild.get(parents[0]) === id) trees.delete(parents[0]);
    if (lastChild.has(id)) trees.set(id, tree);
    const parentLines = parents.map((parent) => `parent ${ids[parent]}\n`).join('');
    ids.push(
      hex(
        objectId(
          'commit',
          encodeText(`tree ${hex(tree.id())}\n${parentLines}${identityLines(commit, authors)}\n${message}`),
        ),
      ),
    );
  });
  return ids;
}
