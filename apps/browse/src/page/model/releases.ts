// Which release came before a point. RCS stores no releases, so this is read off the commits and the tags' names.
// For example, `REL_3_0` follows the newest earlier `REL_2_…`, and `REL_2_0_1` follows `REL_2_0`. By default, a comparison starts
// from the release before its end point.
import { isMainLine } from '@commav/commands/internal';
import { areComparable, compareNumbers, fieldCount, leadingFields } from '@commav/revnum';
import { realCommitAt } from './forks.js';
import type { State } from './points.js';
import type { Commit, Project, ProjectSymbol } from './project.js';
import { compareVersions, isPatchOf, isWorkMark, mayNameProduct, seriesOf, versionOf } from './release-names.js';
import { among, sortedTags } from './release-tags.js';

/** Tags by the commit at which they meet a point's line, newest first. */
type TagsAt = Map<Commit | undefined, ProjectSymbol[]>;

function add(tagsAt: TagsAt, commit: Commit | undefined, tag: ProjectSymbol): void {
  if (!tagsAt.get(commit)?.push(tag)) tagsAt.set(commit, [tag]);
}

/** Whether a tag has most of some files, so that it is no mere mark on a few others. */
function holdsMostOf({ queries }: Project, { commit, files = 0 }: ProjectSymbol, wanted: Set<number>): boolean {
  if (!commit || wanted.size === 0 || 2 * files <= wanted.size) return false;
  const state = queries.stateOf(commit.index);
  return 2 * [...wanted].filter((place) => state.revisionOf(place)).length > wanted.size;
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

/** The earlier ones among some tags, by the commits that they stand on. */
function earlierTags(project: Project, state: State, tags: ProjectSymbol[], isStrict: boolean): TagsAt {
  const { commit, symbol, until } = state;
  const [own, time] = [realCommitAt(project, commit), until ?? symbol?.time ?? commit?.time ?? -Infinity];
  const tagsAt: TagsAt = new Map();
  for (const tag of tags) {
    const place = realCommitAt(project, tag.commit);
    // A tag that matches no commit can hold revisions that are later than the one nearest to it.
    const isEarlier =
      isStrict && place === own ? tag.commit !== commit && tag.time! < time : place === tag.commit || tag.time! <= time;
    if (isEarlier) add(tagsAt, place, tag);
  }
  return tagsAt;
}

/** Those of some tags that lie on branches off a line, by the commits at which their branches leave it. */
function tagsOffLine(project: Project, line: Commit[], tags: ProjectSymbol[]): TagsAt {
  const onLine = new Set(line);
  const forks: (Commit | undefined)[] = [];
  for (const commit of project.commits) {
    forks.push(onLine.has(commit) ? commit : forks[commit.parents[0] ?? -1]);
  }
  const tagsAt: TagsAt = new Map();
  for (const tag of tags) {
    const place = realCommitAt(project, tag.commit);
    if (place && !onLine.has(place)) add(tagsAt, forks[place.index], tag);
  }
  return tagsAt;
}

/**
 * Of the tags on branches that fork at one commit, those that precede a point, with the best first. Patches that came
 * later do not. If all came later, the first one with a lower version still does. A single number cannot tell that,
 * since `152` may stand for 1.5.2.
 */
function preceding(tags: ProjectSymbol[], { text, commit, symbol, until }: State): ProjectSymbol[] {
  const isPresent = until === undefined && !symbol && isMainLine(text);
  const time = isPresent ? Infinity : (until ?? symbol?.time ?? commit!.time);
  if (symbol?.kind !== 'tag') return tags.filter((tag) => tag.time! <= time);
  const order = ({ name }: ProjectSymbol): number => compareVersions(name, symbol.name);
  return [
    ...tags.filter((tag) => tag.time! < time && order(tag) <= 0),
    ...tags.filter((tag) => tag.time! >= time && order(tag) < 0 && versionOf(symbol.name).length > 1).reverse(),
  ];
}

/**
 * Goes back along a point's line to the first commit that has one of some tags, or at which a branch with one forks. A tag
 * counts if it has most of the point's files that existed by then.
 */
function nearest(
  project: Project,
  state: State,
  line: Commit[],
  onLine: TagsAt,
  offLine: TagsAt,
): ProjectSymbol | undefined {
  const { revisions } = state;
  const mergeOf = new Map(
    project.commits.filter(({ kind }) => kind === 'merge').map((merge) => [merge.parents[1], merge]),
  );
  mergeOf.delete(line[0]?.index);
  const oldestEdit = new Map<number, Commit>();
  for (const each of line) for (const [file] of each.edits) oldestEdit.set(file, each);

  const existing = new Set([...oldestEdit.keys()].filter((place) => revisions.has(project.files[place]!)));
  const isLarge = (tag: ProjectSymbol): boolean => holdsMostOf(project, tag, existing);
  for (const each of line) {
    // The tag of an import can stand on that or on the trunk's merge of it, and only one of them is in the line.
    const merged = each.kind === 'merge' ? project.commits[each.parents[1]!] : undefined;
    const tags = [each, mergeOf.get(each.index), merged]
      .flatMap((place) => (place && onLine.get(place)) ?? [])
      .filter(isLarge);
    const here = tags.find((tag) => isOnTheWay(project, tag, revisions)) ?? tags[0];
    const beside = preceding(offLine.get(each) ?? [], state).find(isLarge);
    // A release that leads to the point is a better start than its patches, which do not.
    if (here && (!beside || tags.some(({ name }) => isPatchOf(beside.name, name)))) return here;
    if (beside) return beside;
    for (const [place] of each.edits) {
      if (oldestEdit.get(place) === each) existing.delete(place);
    }
  }
  return undefined;
}

/**
 * The nearest earlier release, on the way to a point or on a branch that leaves that way. If there is none, another of the
 * project's tags on the way will do, and last an import. With `isStrict`, a tag at the point itself does not count.
 */
export function releaseBefore(
  project: Project,
  state: State,
  isStrict = state.symbol?.kind === 'tag',
): ProjectSymbol | undefined {
  const { vendors, own, releases } = sortedTags(project);
  const tag = state.symbol?.kind === 'tag' ? state.symbol : undefined;
  const line = project.lineOf(realCommitAt(project, state.commit));
  const find = (onLine: ProjectSymbol[], offLine: ProjectSymbol[] = []): ProjectSymbol | undefined =>
    nearest(project, state, line, earlierTags(project, state, onLine, isStrict), tagsOffLine(project, line, offLine));
  // Names without numbers are alike too, as code names are.
  const isAlike = ({ name }: ProjectSymbol): boolean =>
    !!tag && seriesOf(name) === seriesOf(tag.name) && (seriesOf(name) !== undefined || !isWorkMark(tag.name));
  const isEarlierImport = (each: ProjectSymbol): boolean => isAlike(each) && seriesOf(each.name) !== undefined;
  if (tag && vendors.includes(tag)) return find([...project.symbols.values()].filter(among([...vendors, ...own])));
  const [isOwn, isRelease] = [among(own), among(releases)];
  // A tag that looks like a mark follows those of its series that do too.
  const followsMarks = !!tag && isWorkMark(tag.name) && mayNameProduct(tag.name);
  const isBest = (each: ProjectSymbol): boolean =>
    isRelease(each) || (isAlike(each) && (isOwn(each) || (followsMarks && mayNameProduct(each.name))));
  const best = [...project.symbols.values()].filter((each) => each.kind === 'tag' && isBest(each));
  return find(best, best) ?? find(vendors.filter(isEarlierImport)) ?? find(own) ?? (tag ? undefined : find(vendors));
}

/** The releases of the whole project, newest first. Failing those, the large tags, the releases of parts, or all tags. */
export function releasesOf(project: Project): ProjectSymbol[] {
  const { large, vendors, releases } = sortedTags(project);
  const series = new Set(releases.map(({ name }) => seriesOf(name)));
  // A project may have begun by importing its own earlier releases.
  const imported = vendors.filter(
    ({ name }) => seriesOf(name) !== undefined && series.has(seriesOf(name)) && !isWorkMark(name),
  );
  const all = [...project.symbols.values()].filter(({ kind }) => kind === 'tag');
  return [large.filter(among([...releases, ...imported])), large, releases].find(({ length }) => length > 0) ?? all;
}
