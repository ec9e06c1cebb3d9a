// Which of a project's tags are releases.
import { forkOf, realCommitAt } from './forks.js';
import type { Project, ProjectSymbol } from './project.js';
import { isWorkMark, mayNameProduct, saysRelease, seriesOf, versionOf } from './release-names.js';

/** Each list has the newest first. */
export interface SortedTags {
  /** Those that have more than half as many files as the trunk then had. */
  large: ProjectSymbol[];
  /** Those that stand on an import. */
  vendors: ProjectSymbol[];
  /** The project's own, without the marks of forks, merges and experiments. */
  own: ProjectSymbol[];
  /** Those of `own` that are named as releases are or, if no large one is, all of them. */
  releases: ProjectSymbol[];
}

function largeAmong(project: Project, tags: ProjectSymbol[]): ProjectSymbol[] {
  const coming = [...project.trunkLine];
  const present = new Set<number>();
  const large = tags.toReversed().filter(({ time = -Infinity, files = 0 }) => {
    while (coming.length > 0 && coming.at(-1)!.time <= time) {
      for (const [file, revision] of coming.pop()!.edits) present[revision === null ? 'delete' : 'add'](file);
    }
    return 2 * files > present.size;
  });
  return large.reverse();
}

const branchAt = (project: Project, { commit }: ProjectSymbol): string | undefined =>
  realCommitAt(project, commit)?.branch;

/**
 * The series that have several versions, unless all of those lie on one side branch. Such a series belongs to that branch's
 * own work.
 */
function lastingSeries(project: Project, tags: ProjectSymbol[]): Set<string | undefined> {
  const branches = new Map<string | undefined, (string | undefined)[]>();
  for (const tag of tags.filter(({ name }) => versionOf(name).length > 0)) {
    const [series, branch] = [seriesOf(tag.name), branchAt(project, tag)];
    if (!branches.get(series)?.push(branch)) branches.set(series, [branch]);
  }
  const lasts = (on: (string | undefined)[]): boolean =>
    on.length > 1 && on.some((each) => each === undefined || each !== on[0]);
  return new Set([...branches].flatMap(([series, on]) => (lasts(on) ? [series] : [])));
}

function releaseTest(project: Project, large: ProjectSymbol[]): (tag: ProjectSymbol) => boolean {
  const lasting = lastingSeries(project, large);
  return (tag) =>
    saysRelease(tag.name) ||
    (versionOf(tag.name).length > 0 && lasting.has(seriesOf(tag.name))) ||
    (versionOf(tag.name).length > 1 && (branchAt(project, tag) === undefined || lasting.size === 0));
}

/** The tags that are no marks of forks, merges or experiments. A name alone cannot tell, since a product may be named `base`. */
function unmarkedAmong(project: Project, tags: ProjectSymbol[]): ProjectSymbol[] {
  const branches = [...project.symbols.values()].filter(({ kind }) => kind === 'branch');
  const doubtful = tags.filter(({ name }) => isWorkMark(name) && mayNameProduct(name));
  // The mark of a fork repeats the version in the name of its branch, as `BASE_2_0` does for `BRANCH_2_0`.
  const forks = new Set(
    doubtful.length > 0
      ? branches.map((branch) => `${forkOf(project, branch)?.start.id} ${versionOf(branch.name)}`)
      : [],
  );
  const candidates = doubtful.filter(({ name, commit }) => !forks.has(`${commit?.id} ${versionOf(name)}`));
  const products = lastingSeries(project, candidates);
  const isCandidate = among(candidates);
  const unmarked = tags.filter(
    (tag) => !isWorkMark(tag.name) || (isCandidate(tag) && products.has(seriesOf(tag.name))),
  );
  return unmarked.length > 0 ? unmarked : tags;
}

function sort(project: Project): SortedTags {
  const tags = [...project.symbols.values()].filter(({ kind }) => kind === 'tag');
  const beganEmpty = new Map<ProjectSymbol, boolean>();
  function isVendors({ commit }: ProjectSymbol): boolean {
    const name = realCommitAt(project, commit)?.branch;
    const branch = name === undefined ? undefined : project.symbols.get(name);
    if (branch?.kind !== 'branch') return false;
    if (!beganEmpty.has(branch)) beganEmpty.set(branch, !forkOf(project, branch));
    return beganEmpty.get(branch)!;
  }
  const [vendors, others] = [tags.filter(isVendors), tags.filter((tag) => !isVendors(tag))];
  const own = unmarkedAmong(project, others);
  const large = largeAmong(project, tags);
  const largeOwn = large.filter(among(own));
  const isRelease = releaseTest(project, largeOwn);
  return { large, vendors, own, releases: largeOwn.some(isRelease) ? own.filter(isRelease) : own };
}

export function among(tags: ProjectSymbol[]): (tag: ProjectSymbol) => boolean {
  const set = new Set(tags);
  return (tag) => set.has(tag);
}

const sorted = new WeakMap<Project, SortedTags>();

export function sortedTags(project: Project): SortedTags {
  if (!sorted.has(project)) sorted.set(project, sort(project));
  return sorted.get(project)!;
}
