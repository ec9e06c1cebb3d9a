// The state that two lines of commits have in common, from which a join takes its changes.
import type { FileRevision, Plan } from '../model.js';
import { ABSENT, Trees, type Tree } from './trees.js';

/**
 * One file in some state: a revision's number, or undefined if the file is not there. After two branches have joined each other
 * at the same time, no one commit is their common state. As in Git, the candidates are then merged.
 */
export type FileState = string | undefined | { merged: [left: FileState, base: FileState, right: FileState] };

/** Takes a file's place in the plan. */
export type ProjectState = (file: number) => FileState;

/** Some commits and all that lead to them. */
export function ancestorsOf(commits: { parents: number[] }[], tips: number[]): Set<number> {
  const reached = new Set(tips);
  for (const commit of reached) for (const parent of commits[commit]!.parents) reached.add(parent);
  return reached;
}

function isBefore(earlier: FileRevision, later: FileRevision): boolean {
  let revision: FileRevision | undefined = later;
  while (revision && revision !== earlier) revision = revision.previous ?? revision.previousOnTrunk;
  return revision !== undefined;
}

export class MergeBases {
  private readonly trees: Trees;

  constructor(private readonly plan: Plan) {
    this.trees = new Trees(plan.files.length, plan.revisions, plan.commits);
  }

  /** Without a commit, the state before the first. */
  stateAt(commit: number | undefined): (file: number) => string | undefined {
    const tree = this.trees.at(commit);
    return (file) => this.plan.revisions[tree[file]!]?.number;
  }

  /** The state that some commits of ours have in common with one of theirs. */
  between(ours: number[], theirs: number): ProjectState {
    const [left, right] = [ancestorsOf(this.plan.commits, ours), ancestorsOf(this.plan.commits, [theirs])];
    const bases = this.nearestCommon(left, right);
    const [common, tree] = [this.combine(bases), this.trees.at(bases[0])];
    const lowered = this.lowered(tree, (commit) => left.has(commit) !== right.has(commit));
    return (file) => (lowered[file] === tree[file] ? common(file) : this.plan.revisions[lowered[file]!]?.number);
  }

  /** The common ancestors that lead to no other. */
  private nearestCommon(left: Set<number>, right: Set<number>): number[] {
    const common = [...left].filter((commit) => right.has(commit));
    const parents = new Set(common.flatMap((commit) => this.plan.commits[commit]!.parents));
    return common.filter((commit) => !parents.has(commit)).sort((a, b) => a - b);
  }

  private combine(bases: number[]): ProjectState {
    if (bases.length < 2) return this.stateAt(bases[0]);
    const [others, last] = [bases.slice(0, -1), bases.at(-1)!];
    const states = [this.combine(others), this.between(others, last), this.stateAt(last)];
    return (file) => {
      const [left, base, right] = states.map((state) => state(file));
      if (left === right || base === right) return left;
      return base === left ? right : { merged: [left, base, right] };
    };
  }

  /**
   * A branch may lack files, or start from older revisions than the commit nearest to it has. The commit that is made up for its start
   * then removes or reverts those files, although nobody did. So the two sides have only the older state of them in common.
   */
  private lowered(base: Tree, isOnOneSide: (commit: number) => boolean): Tree {
    const { commits, revisions } = this.plan;
    const lowered = base.slice();
    for (const [commit, { kind, symbol, parents }] of commits.entries()) {
      if (kind !== 'made-up' || symbol === undefined || !isOnOneSide(commit)) continue;
      const [before, after] = [this.trees.at(parents[0]), this.trees.at(commit)];
      after.forEach((id, file) => {
        const common = revisions[lowered[file]!];
        if (common && id !== before[file] && (id === ABSENT || isBefore(revisions[id]!, common))) lowered[file] = id;
      });
    }
    return lowered;
  }
}
