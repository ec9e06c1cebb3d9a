// How tags and branches relate to each other. RCS stores none of this, so it is read off the commits.
import type { State } from './points.js';
import type { Commit, Project, ProjectFile, ProjectSymbol } from './project.js';

export interface Fork {
  commit: Commit;
  /** That commit has just the files that the branch started with. */
  isExact: boolean;
}

/** A commit that is made up for a tag or a branch stands beside the history. This is the nearest one in it. */
export function realCommitAt({ commits }: Project, start: Commit | undefined): Commit | undefined {
  let commit = start;
  while (commit?.kind === 'made-up') commit = commits[commit.parents[0] ?? -1];
  return commit;
}

/** The branch that a commit was made on; undefined for the trunk. */
export function branchOf(project: Project, commit: Commit): ProjectSymbol | undefined {
  return project.isOnTrunk(commit) ? undefined : project.symbols.get(commit.branch!);
}

/** Undefined for a branch that started with no files, as a vendor's does. */
export function forkOf(project: Project, { name, commit: tip }: ProjectSymbol): Fork | undefined {
  const own = project.branches.get(name)!;
  let [first, start]: (Commit | undefined)[] = [undefined, tip];
  for (let commit = start; commit; commit = project.commits[commit.parents[0] ?? -1]) {
    if (commit.kind === 'check-in' && own.has(commit.index)) first = commit;
    else if (commit.branch === undefined && first) break;
  }
  if (first) start = first.startsEmpty ? undefined : project.commits[first.parents[0] ?? -1];
  const commit = realCommitAt(project, start);
  return commit && { commit, isExact: commit === start };
}

/** Whether a tag has most of some files, so that it is no mere mark on a few others. */
function holdsMostOf({ files }: Project, { commit }: ProjectSymbol, wanted: Set<ProjectFile>): boolean {
  if (commit.kind !== 'made-up') return true;
  const count = (isHeld: boolean): number =>
    commit.edits.filter(([file, revision]) => (revision !== null) === isHeld && wanted.has(files[file]!)).length;
  return 2 * (commit.startsEmpty ? count(true) : wanted.size - count(false)) > wanted.size;
}

/**
 * The nearest earlier tag on the way to a point. One of only some files counts if it has most of the point's files that
 * existed by then.
 */
export function releaseBefore(project: Project, { commit, symbol, revisions }: State): ProjectSymbol | undefined {
  const tagsAt = new Map<Commit | undefined, ProjectSymbol[]>();
  for (const tag of project.symbols.values()) {
    const place = realCommitAt(project, tag.commit);
    if (tag.kind === 'tag' && !tagsAt.get(place)?.push(tag)) tagsAt.set(place, [tag]);
  }
  const line = project.lineOf(realCommitAt(project, commit));
  const oldestEdit = new Map<ProjectFile, Commit>();
  for (const each of line) for (const [file] of each.edits) oldestEdit.set(project.files[file]!, each);

  const existing = new Set([...revisions.keys()].filter((file) => oldestEdit.has(file)));
  for (const each of line) {
    // Of several tags on one commit, the first that was made is more likely the release than a mark for a branch.
    const tags = each === line[0] && symbol?.kind === 'tag' ? [] : (tagsAt.get(each) ?? []);
    const found = tags.findLast((tag) => holdsMostOf(project, tag, existing));
    if (found) return found;
    for (const [place] of each.edits) {
      if (oldestEdit.get(project.files[place]!) === each) existing.delete(project.files[place]!);
    }
  }
  return undefined;
}

/** The tags that have more than half as many files as the trunk then had, newest first. If none does, all tags. */
export function releasesOf(project: Project): ProjectSymbol[] {
  const present = new Set<number>();
  const sizes = project
    .lineOf(project.trunk)
    .reverse()
    .map(({ edits, time }) => {
      for (const [file, revision] of edits) present[revision === null ? 'delete' : 'add'](file);
      return { time, size: present.size };
    });
  const tags = [...project.symbols.values()].filter(({ kind }) => kind === 'tag');
  const large = tags.filter(
    ({ time, files = 0 }) => 2 * files > (sizes.findLast((each) => each.time <= time)?.size ?? 0),
  );
  return large.length > 0 ? large : tags;
}
