// The state that two lines of commits have in common, from which a join takes its changes.
import type { Plan } from '../model.js';
import { ABSENT, Trees } from './trees.js';

/**
 * One file in some state: a revision's number, or undefined if the file is not there. After two branches have joined each other
 * at the same time, no one commit is their common state. As in Git, the candidates are then merged.
 */
export type FileState = string | undefined | { merged: [left: FileState, base: FileState, right: FileState] };

/** Takes a file's place in the plan. */
type ProjectState = (file: number) => FileState;

/** Whether two different states of one file have the same text. */
export type TextComparison = (left: FileState, right: FileState) => boolean;

/** The state that two lines of commits have in common. It asks for a comparison only where a join may have passed the file over. */
export type CommonState = (file: number, hasSameText: TextComparison) => FileState;

/** The parents that a commit has as far as one file is concerned, where they differ from those in the plan. */
type Detours = Map<number, number[]>;

type StateByDetours = (detours: Detours | undefined) => ProjectState;

interface Join {
  commit: number;
  /** Its first parent. */
  parent: number;
  /** The files that it has revisions of. */
  storedFiles: Set<number>;
  /** Each other parent, with the two states between which its changes were taken. */
  joined: { commit: number; from: StateByDetours; to: ProjectState }[];
}

/** Some commits and all that lead to them. */
export function ancestorsOf(commits: { parents: number[] }[], tips: number[], detours?: Detours): Set<number> {
  const reached = new Set(tips);
  for (const commit of reached) {
    for (const parent of detours?.get(commit) ?? commits[commit]!.parents) reached.add(parent);
  }
  return reached;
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

  /**
   * The state that some commits of ours have in common with one of theirs.
   *
   * The save of a join gives a revision to each file that the join had changes for. A file that lacks that revision was passed over,
   * since the working copy did not have its directory or the save was killed. Likewise, the merge of a `cvs import` passes over
   * each file that was changed locally. For such a file the commit is no merge.
   */
  between(ours: number[], theirs: number): CommonState {
    const detoursByFile = this.detoursByFile([...ours, theirs]);
    const [joins, common] = [this.joinsUpTo([...ours, theirs]), this.commonStateByDetours(ours, theirs)];
    return (file, hasSameText) => {
      let detours = detoursByFile.get(file);
      for (const { commit, parent, storedFiles, joined } of joins) {
        if (storedFiles.has(file)) continue;
        const unchanged = joined.filter((side) => {
          const [from, to] = [side.from(detours)(file), side.to(file)];
          return from === to || hasSameText(from, to);
        });
        if (unchanged.length === joined.length) continue;
        detours = new Map(detours).set(commit, [parent, ...unchanged.map((side) => side.commit)]);
      }
      return common(detours)(file);
    };
  }

  /** The joins that lead to some commits, oldest first. */
  private joinsUpTo(tips: number[]): Join[] {
    const reached = ancestorsOf(this.plan.commits, tips);
    return this.plan.commits.flatMap(({ parents, changes }, commit) => {
      if (parents.length < 2 || !reached.has(commit)) return [];
      const parent = parents[0]!;
      const joined = parents.slice(1).map((other) => ({
        commit: other,
        from: this.commonStateByDetours([parent], other),
        to: this.stateAt(other),
      }));
      const storedFiles = new Set(Array.from(changes, (change) => this.trees.fileChangedBy(change)));
      return { commit, parent, storedFiles, joined };
    });
  }

  /** Files that have the same detours share one search. */
  private commonStateByDetours(ours: number[], theirs: number): StateByDetours {
    const states = new Map<string, ProjectState>();
    return (detours) => {
      const key = detours ? [...detours].join(' ') : '';
      if (!states.has(key)) states.set(key, this.commonState(ours, theirs, detours));
      return states.get(key)!;
    };
  }

  private commonState(ours: number[], theirs: number, detours: Detours | undefined): ProjectState {
    const { commits } = this.plan;
    const right = ancestorsOf(commits, [theirs], detours);
    const common = [...ancestorsOf(commits, ours, detours)].filter((commit) => right.has(commit));
    const parents = new Set(common.flatMap((commit) => detours?.get(commit) ?? commits[commit]!.parents));
    const nearest = common.filter((commit) => !parents.has(commit)).sort((a, b) => a - b);
    return this.combine(nearest, detours);
  }

  private combine(bases: number[], detours: Detours | undefined): ProjectState {
    if (bases.length < 2) return this.stateAt(bases[0]);
    const [others, last] = [bases.slice(0, -1), bases.at(-1)!];
    const states = [this.combine(others, detours), this.commonState(others, last, detours), this.stateAt(last)];
    return (file) => {
      const [left, base, right] = states.map((state) => state(file));
      if (left === right || base === right) return left;
      return base === left ? right : { merged: [left, base, right] };
    };
  }

  /**
   * A tag or the start of a branch may lack files, or mix revisions of several commits. The commit that is made up for it then differs
   * from its parent in files that no user changed at that point. For each such file, the real parent is the commit that stored the
   * revision which the tag names. A file that the tag does not name has no parent.
   */
  private detoursByFile(tips: number[]): Map<number, Detours> {
    const { commits, commitOf } = this.plan;
    const inUse = new Set([...tips, ...commits.flatMap(({ parents }) => parents)]);
    const byFile = new Map<number, Detours>();
    for (const [commit, { kind, symbol, parents, removals = [] }] of commits.entries()) {
      if (kind !== 'made-up' || symbol === undefined || !inUse.has(commit)) continue;
      const [before, after] = [this.trees.at(parents[0]), this.trees.at(commit)];
      const removalByFile = new Map(removals.map((id) => [this.trees.fileOf[id]!, id]));
      after.forEach((id, file) => {
        const named = removalByFile.get(file) ?? id;
        const origin = named === ABSENT ? [] : [commitOf[named]!];
        if (id === before[file] || origin[0] === -1 || origin[0] === commit) return;
        byFile.set(file, (byFile.get(file) ?? new Map<number, number[]>()).set(commit, origin));
      });
    }
    return byFile;
  }
}
