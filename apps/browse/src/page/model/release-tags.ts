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
  /** Those of `own` that are named like releases or, if no large one is, all of them. */
  releases: ProjectSymbol[];
}

const SHORTEST_SERIES = 3;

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

/** A series of versions that never leaves one side branch, while another does, belongs to that branch's own work. */
function releaseTest(project: Project, large: ProjectSymbol[]): (tag: ProjectSymbol) => boolean {
  const branchAt = ({ commit }: ProjectSymbol): string | undefined => realCommitAt(project, commit)?.branch;
  const branches = new Map<string | undefined, Set<string | undefined>>();
  for (const tag of large.filter(({ name }) => versionOf(name).length > 0)) {
    branches.set(
      seriesOf(tag.name),
      (branches.get(seriesOf(tag.name)) ?? new Set<string | undefined>()).add(branchAt(tag)),
    );
  }
  const spanning = new Set([...branches].flatMap(([series, on]) => (on.size > 1 ? [series] : [])));
  const isDotted = (tag: ProjectSymbol): boolean =>
    versionOf(tag.name).length > 1 && (branchAt(tag) === undefined || spanning.size === 0);
  // `APP_4` is a release if `APP_3_1` is one.
  const dotted = new Set(large.filter(isDotted).map(({ name }) => seriesOf(name)));
  return (tag) =>
    saysRelease(tag.name) ||
    spanning.has(seriesOf(tag.name)) ||
    isDotted(tag) ||
    (versionOf(tag.name).length === 1 && dotted.has(seriesOf(tag.name)));
}

/** The longest series of numbered tags, if it is long enough to be taken for a project's releases. */
function longestSeries(tags: ProjectSymbol[]): ProjectSymbol[] {
  const bySeries = new Map<string | undefined, ProjectSymbol[]>();
  for (const tag of tags.filter(({ name }) => mayNameProduct(name))) {
    if (!bySeries.get(seriesOf(tag.name))?.push(tag)) bySeries.set(seriesOf(tag.name), [tag]);
  }
  const [longest = []] = [...bySeries.values()].sort((a, b) => b.length - a.length);
  return longest.length >= SHORTEST_SERIES ? longest : [];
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
  const unmarked = others.filter(({ name }) => !isWorkMark(name));
  const own = unmarked.length > 0 ? unmarked : others;
  const large = largeAmong(project, tags);
  const largeOwn = large.filter(among(own));
  const isRelease = releaseTest(project, largeOwn);
  const named = largeOwn.filter(isRelease);
  // Names cannot tell all: a product may be called `base` or `BUG_BUDDY`, and its versions may be just `APP_2` and `APP_3`.
  const series = named.length < 2 ? longestSeries(large.filter(among(others))) : [];
  const isInSeries = among(series);
  const all = others.filter(among([...own, ...series]));
  const isAnyKnown = named.length + series.length > 0;
  return { large, vendors, own: all, releases: all.filter((tag) => !isAnyKnown || isInSeries(tag) || isRelease(tag)) };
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
