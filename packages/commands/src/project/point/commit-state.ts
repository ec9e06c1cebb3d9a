// What a commit holds of each file. The commands ask this with the plan of the files, and the page with the plan that it has stored.
import type { BarePlan, BareRevision } from '../model.js';
import { Trees, type Tree } from '../plan/trees.js';
import { firstParentLine } from './resolve.js';

/** A file is given by its place in the plan, or as undefined if the plan does not have it. */
export class CommitState {
  readonly isOnTrunk: boolean;
  private readonly tree: Tree;

  /** Without a commit, it is the state before the first. With `followsPath`, the plan's trunk stands for the branches of a search path. */
  constructor(
    private readonly plan: BarePlan,
    private readonly commit: number | undefined,
    { trees = new Trees(plan.files.length, plan.revisions, plan.commits), followsPath = false } = {},
  ) {
    this.tree = trees.at(commit);
    this.isOnTrunk = plan.commits[commit!]?.symbol === undefined && !followsPath;
  }

  /** Undefined if the commit does not hold the file. */
  revisionOf(file: number | undefined): BareRevision | undefined {
    return this.plan.revisions[this.tree[file!]!];
  }

  /** For each file, the last revision on the way to the commit that has a text, or else the last one that removes the file. */
  lastRevisions(kind: 'live' | 'dead'): Map<number, BareRevision> {
    const { commits, revisions } = this.plan;
    const found = new Map<number, BareRevision>();
    for (const commit of firstParentLine(this.plan, this.commit)) {
      for (const change of commits[commit]!.changes) {
        const revision = revisions[change];
        if (revision?.isLive === (kind === 'live') && !found.has(revision.file)) found.set(revision.file, revision);
      }
    }
    return found;
  }
}
