// What a commit holds of each file. The commands ask this with the plan of the files, and the page with the plan that it has stored.
import type { BarePlan, BareRevision } from '../model.js';
import { Trees, type Tree } from '../plan/trees.js';
import { firstParentLine } from './resolve.js';

export const LOST_AT_COMMIT = 'some of its revisions are lost, so what it held at that commit is unknown';

/** A file is given by its place in the plan, or as undefined if the plan does not have it. */
export class CommitState {
  private readonly tree: Tree;
  private readonly isOnTrunk: boolean;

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

  /** On the branch `attic-twins`, a history that is hidden in an Attic takes the place of the one outside. */
  showsTwin(twin: number | undefined): boolean {
    return this.revisionOf(twin) !== undefined;
  }

  /** Whether damage to a file makes its revision unknown. Of the trunk only the oldest revisions can be lost, but of a branch the newest. */
  mayBeLost(file: number | undefined): boolean {
    return !this.isOnTrunk || this.revisionOf(file) === undefined;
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
