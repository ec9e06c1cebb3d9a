// Where branches fork. RCS does not store this, so it is read off the commits.
import type { Commit, Project, ProjectSymbol } from './project.js';

export interface Fork {
  commit: Commit;
  /** The one that has just the files that the branch began with. Unless it is `commit`, it is made up. */
  start: Commit;
}

/** A commit that is made up for a tag or a branch stands beside the history. This is the nearest one in it. */
export function realCommitAt({ commits }: Project, start: Commit | undefined): Commit | undefined {
  let commit = start;
  while (commit?.kind === 'made-up') commit = commits[commit.parents[0] ?? -1];
  return commit;
}

/** The branch that a commit was made on; undefined for the trunk. */
export function branchOf(project: Project, commit: Commit): ProjectSymbol | undefined {
  return commit.branch === undefined || project.trunkLine.has(commit) ? undefined : project.symbols.get(commit.branch!);
}

/** The made-up commit with which a late vendor branch leaves the trunk's files behind, if it is on the way to a commit. */
export function emptyStartOf(project: Project, tip: Commit | undefined): Commit | undefined {
  return project
    .lineOf(tip)
    .find(({ kind, startsEmpty, edits }) => kind === 'made-up' && startsEmpty && edits.length === 0);
}

/** Undefined for a branch that started with no files, as a vendor's does. */
export function forkOf(project: Project, { name, commit: tip }: ProjectSymbol): Fork | undefined {
  const own = project.branches.get(name)!;
  let [first, start]: (Commit | undefined)[] = [undefined, tip];
  for (let commit = own.size > 0 ? start : undefined; commit; commit = project.commits[commit.parents[0] ?? -1]) {
    if (commit.kind === 'check-in' && own.has(commit.index)) first = commit;
    else if (commit.branch === undefined && first) break;
  }
  if (first) start = first.startsEmpty ? undefined : project.commits[first.parents[0] ?? -1];
  const commit = realCommitAt(project, start);
  return commit && { commit, start: start! };
}
