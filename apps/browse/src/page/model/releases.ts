// How tags and branches relate to each other. RCS stores none of this, so it is read off the commits.
import { areComparable, compareNumbers, fieldCount, leadingFields } from '@commav/revnum';
import type { State } from './points.js';
import type { Commit, Project, ProjectFile, ProjectSymbol } from './project.js';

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

/** Whether a tag has most of some files, so that it is no mere mark on a few others. */
function holdsMostOf({ files }: Project, { commit }: ProjectSymbol, wanted: Set<ProjectFile>): boolean {
  if (commit?.kind !== 'made-up' && !commit?.startsEmpty) return wanted.size > 0;
  const count = (isHeld: boolean): number =>
    commit.edits.filter(([file, revision]) => (revision !== null) === isHeld && wanted.has(files[file]!)).length;
  return 2 * (commit.startsEmpty ? count(true) : wanted.size - count(false)) > wanted.size;
}

function leadsTo(revision: string, later: string): boolean {
  const own = leadingFields(later, fieldCount(revision));
  return areComparable(revision, own) && compareNumbers(revision, own) <= 0;
}

/** Whether the revisions in which a tag differs from its place in the history all lead to those of a point. */
function isOnTheWay({ files }: Project, { commit }: ProjectSymbol, revisions: State['revisions']): boolean {
  return (commit?.kind === 'made-up' ? commit.edits : []).every(([file, revision]) => {
    const later = revisions.get(files[file]!);
    return revision === null || later === undefined || leadsTo(revision, later);
  });
}

/**
 * The nearest earlier tag on the way to a point. One of only some files counts if it has most of the point's files that
 * existed by then. With `isStrict`, a tag at the point itself does not count.
 */
export function releaseBefore(
  project: Project,
  { commit, symbol, until, revisions }: State,
  isStrict = symbol?.kind === 'tag',
): ProjectSymbol | undefined {
  const line = project.lineOf(realCommitAt(project, commit));
  const time = until ?? symbol?.time ?? commit?.time ?? -Infinity;
  const tagsAt = new Map<Commit | undefined, ProjectSymbol[]>();
  for (const tag of project.symbols.values()) {
    const place = realCommitAt(project, tag.commit);
    // A tag that matches no commit can hold revisions that are later than the one nearest to it.
    const isEarlier =
      isStrict && place === line[0]
        ? tag.commit !== commit && tag.time! < time
        : place === tag.commit || tag.time! <= time;
    if (tag.kind === 'tag' && isEarlier && !tagsAt.get(place)?.push(tag)) tagsAt.set(place, [tag]);
  }
  const mergeOf = new Map(
    project.commits.filter(({ kind }) => kind === 'merge').map((merge) => [merge.parents[1], merge]),
  );
  mergeOf.delete(line[0]?.index);
  const oldestEdit = new Map<ProjectFile, Commit>();
  for (const each of line) for (const [file] of each.edits) oldestEdit.set(project.files[file]!, each);

  const existing = new Set([...revisions.keys()].filter((file) => oldestEdit.has(file)));
  for (const each of line) {
    // The tag of an import can stand on that or on the trunk's merge of it, and only one of them is in the line.
    const merged = each.kind === 'merge' ? project.commits[each.parents[1]!] : undefined;
    const places = [each, mergeOf.get(each.index), merged?.startsEmpty ? merged : undefined];
    const tags = places
      .flatMap((place) => (place && tagsAt.get(place)) ?? [])
      .filter((tag) => holdsMostOf(project, tag, existing));
    const found = tags.find((tag) => isOnTheWay(project, tag, revisions)) ?? tags[0];
    if (found) return found;
    for (const [place] of each.edits) {
      if (oldestEdit.get(project.files[place]!) === each) existing.delete(project.files[place]!);
    }
  }
  return undefined;
}

/** The tags that have more than half as many files as the trunk then had, newest first. If none does, all tags. */
export function releasesOf(project: Project): ProjectSymbol[] {
  const tags = [...project.symbols.values()].filter(({ kind }) => kind === 'tag');
  const coming = [...project.trunkLine];
  const present = new Set<number>();
  const large = tags.toReversed().filter(({ time = -Infinity, files = 0 }) => {
    while (coming.length > 0 && coming.at(-1)!.time <= time) {
      for (const [file, revision] of coming.pop()!.edits) present[revision === null ? 'delete' : 'add'](file);
    }
    return 2 * files > present.size;
  });
  return large.length > 0 ? large.reverse() : tags;
}
