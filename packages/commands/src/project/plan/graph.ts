import type { Commit, FileRevision, Project } from '../model.js';
import type { Changeset } from './changesets.js';
import { Trees, type Fingerprint } from './trees.js';

/** The commits planned so far, and what placing a symbol needs to know of them. */
export class Graph {
  readonly commits: Commit[] = [];
  readonly revisions: FileRevision[];
  readonly trees: Trees;
  readonly commitOf: Int32Array;
  /** For each commit, when its first check-in was made. */
  readonly begins: number[] = [];
  /** For each commit, when the next on its line was made. */
  readonly overtaken: number[] = [];
  private readonly byTree = new Map<string, number[]>();

  constructor({ files, revisions }: Project) {
    this.revisions = revisions;
    this.trees = new Trees(files.length, revisions, this.commits);
    this.commitOf = new Int32Array(revisions.length).fill(-1);
  }

  /** A commit that is added without its tree is never chosen for a tag or for the start of a branch. */
  add(commit: Commit, tree?: Fingerprint): number {
    const id = this.commits.push(commit) - 1;
    let begin = commit.time;
    for (const change of commit.changes) {
      if (change < 0) continue;
      if (commit.kind !== 'made-up') begin = Math.min(begin, this.revisions[change]!.time);
      if (this.commitOf[change] === -1) this.commitOf[change] = id;
    }
    this.begins.push(begin);
    this.overtaken.push(Infinity);
    const key = tree?.key;
    if (key !== undefined && !this.byTree.get(key)?.push(id)) this.byTree.set(key, [id]);
    return id;
  }

  withTree(tree: Fingerprint): number[] {
    return this.byTree.get(tree.key) ?? [];
  }

  timeOf(commit: number | undefined): number {
    return commit === undefined ? -Infinity : this.commits[commit]!.time;
  }
}

export type Draft = Omit<Commit, 'parents' | 'symbol' | 'clears'>;

export function checkIn({ revisions, time }: Changeset): Draft {
  const first = revisions[0]!.log;
  const message = revisions.every(({ log }) => log === first)
    ? first
    : [...new Set(revisions.map(({ log }) => log))].join('\n');
  return { kind: 'check-in', time, login: revisions[0]!.login, message, changes: revisions.map(({ id }) => id) };
}

export function madeUp(message: string, time: number, changes: Commit['changes']): Draft {
  return { kind: 'made-up', time, login: undefined, message: `${message}\n`, changes };
}
