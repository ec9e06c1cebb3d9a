// The tree at each commit, without keeping the trees.
import type { BareRevision, Commit } from '../model.js';
import { scramble } from '../../base/hash.js';

/** For each file the id of its live revision, or `ABSENT`. */
export type Tree = Int32Array;

export const ABSENT = -1;

const REMEMBERED_TREES = 24;
const LEAST_SPACING = 64;

/** Stands for a set of revisions, whatever their order: its size, and two sums of 32 bits. */
export class Fingerprint {
  size = 0;
  private low = 0;
  private high = 0;

  change(id: number, sign: 1 | -1): void {
    this.size += sign;
    this.low = (this.low + sign * scramble(id + 1)) | 0;
    this.high = (this.high + sign * scramble(Math.imul(id + 1, 0x9e3779b1) ^ 0x5bd1e995)) | 0;
  }

  get key(): string {
    return `${this.size} ${this.low} ${this.high}`;
  }
}

export class Trees {
  /** Typed copies of what the loops over millions of tagged revisions need. */
  readonly fileOf: Int32Array;
  readonly isLive: Uint8Array;
  private readonly recent = new Map<number, Tree>();
  /** Left along long walks, so that no later one is long. They are as many commits apart as a tree has files. */
  private readonly milestones = new Map<number, Tree>();

  constructor(
    private readonly fileCount: number,
    revisions: BareRevision[],
    private readonly commits: Commit[],
  ) {
    this.fileOf = new Int32Array(revisions.length);
    this.isLive = new Uint8Array(revisions.length);
    revisions.forEach(({ file, isLive }, id) => {
      this.fileOf[id] = file;
      this.isLive[id] = Number(isLive);
    });
  }

  /** The tree that holds just the live ones among these revisions. */
  holding(ids: Int32Array): Tree {
    const tree = new Int32Array(this.fileCount).fill(ABSENT);
    for (const id of ids) this.apply(tree, id);
    return tree;
  }

  fingerprintOf(ids: Int32Array): Fingerprint {
    const fingerprint = new Fingerprint();
    for (let index = 0; index < ids.length; index++) {
      if (ids[index]! >= 0 && this.isLive[ids[index]!]) fingerprint.change(ids[index]!, 1);
    }
    return fingerprint;
  }

  fileChangedBy(change: number): number {
    return change < 0 ? ~change : this.fileOf[change]!;
  }

  apply(tree: Tree, change: number): void {
    tree[this.fileChangedBy(change)] = change >= 0 && this.isLive[change] ? change : ABSENT;
  }

  /** The result must not be changed. Symbols come roughly in order of time, so a recent tree is usually near. */
  at(commit: number | undefined): Tree {
    const { commits, recent, milestones } = this;
    const path: number[] = [];
    let known = commit;
    while (known !== undefined && !recent.has(known) && !milestones.has(known)) {
      const { parents, clears } = commits[known]!;
      path.push(known);
      known = clears ? undefined : parents[0];
    }
    const base = known === undefined ? this.holding(new Int32Array()) : (recent.get(known) ?? milestones.get(known)!);
    const tree = path.length > 0 ? base.slice() : base;
    const spacing = Math.max(LEAST_SPACING, this.fileCount);
    path.reverse().forEach((id, index) => {
      for (const change of commits[id]!.changes) this.apply(tree, change);
      if ((index + 1) % spacing === 0) milestones.set(id, tree.slice());
    });
    if (commit === undefined) return tree;
    this.recent.delete(commit);
    this.recent.set(commit, tree);
    if (this.recent.size > REMEMBERED_TREES) this.recent.delete(this.recent.keys().next().value!);
    return tree;
  }
}
