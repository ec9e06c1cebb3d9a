import type { Context } from '../../archive/context.js';
import { RcsError, withFileErrors } from '../../base/error.js';
import { lineFinder, type SearchPattern } from '../../base/line-search.js';
import { checked, DATE, either, listOf, NUMBER, SEARCH_PATTERN, STRING, type Shape } from '../../base/option-types.js';
import { messageOf, toBytes } from '../../base/user-text.js';
import { PATCH_SHAPE, type PatchOptions } from '../../project/content/file-change.js';
import type { Commit, Plan } from '../../project/model.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { PlannedProject } from '../../project/plan/planned-project.js';
import { isMainLine } from '../../project/point/parse.js';
import { periodOf } from '../../project/point/periods.js';
import { Points } from '../../project/point/points.js';
import { FOR_TIMELINE, ProjectFiles } from '../../project/read/project-files.js';
import { compareOrders, orderOfSave } from '../../project/save-id.js';
import { CommitDescriber, treatingLossAsError, type ProjectCommit } from './commits.js';

/** The options of {@link timeline}. A date as text is in local time, and a day without a time is that whole day. */
export interface CommitsOptions extends ProjectOptions, PatchOptions {
  /** Only commits that do not lead to this point. A point is as for {@link snapshot}. */
  from?: string | undefined;
  /** Only commits that lead to this point. With `from`, the default is `HEAD`. */
  to?: string | undefined;
  /** Only commits made at this date or later. */
  since?: Date | string | undefined;
  /** Only commits made at this date or earlier. */
  until?: Date | string | undefined;
  /** Only commits by one of these logins. */
  authors?: string[] | undefined;
  /** Only commits made on this branch. The trunk is `trunk`, and has the imports that it took over too. */
  branch?: string | undefined;
  /** Only commits with a matching line in their log. */
  grep?: SearchPattern | undefined;
  /** At most so many commits. */
  limit?: number | undefined;
}

const SHAPE: Shape<CommitsOptions, ProjectOptions & PatchOptions> = {
  from: STRING,
  to: STRING,
  since: either(DATE, STRING),
  until: either(DATE, STRING),
  authors: listOf(STRING),
  branch: STRING,
  grep: SEARCH_PATTERN,
  limit: NUMBER,
};

function secondOf(date: Date | string | undefined, end: 'first' | 'last', context: Context): number | undefined {
  return typeof date === 'string'
    ? withFileErrors(undefined, () => periodOf(date, context)[end])
    : date && date.getTime() / 1000;
}

function branchTest({ project, plan }: PlannedProject, points: Points, branch: string): (commit: Commit) => boolean {
  const ref = plan.refs.find(({ symbol }) => symbol === branch);
  if (ref?.kind === 'tag') throw new RcsError('bad-request', `${branch} is a tag, not a branch`);
  if (!ref && !isMainLine(branch) && !points.whole.isBranch(branch)) {
    throw new RcsError('no-such-point', `no branch is named ${branch}`, { point: branch });
  }
  // Going by the revisions, since one branch can have several names.
  const tracks = project.symbols.find(({ name }) => name === branch)?.tracks.map(({ revisions }) => revisions);
  const onBranch = new Set((ref || !isMainLine(branch) ? (tracks ?? []) : project.trunk).flat().map(({ id }) => id));
  return ({ changes, symbol }) => symbol === branch || Array.from(changes).some((id) => onBranch.has(id));
}

/** The revisions that were checked in on the way to a point. */
function revisionsUpTo(point: string | undefined, points: Points, context: Context): Set<string> {
  const [planned, tip] = points.commitOf(point);
  const reached = new Set(tip === undefined ? [] : [tip]);
  for (const commit of reached) for (const parent of planned.commits[commit]!.parents) reached.add(parent);
  const { kind, symbol, parents = [] } = planned.commits[tip!] ?? {};
  if (kind === 'made-up' && symbol !== undefined && parents.length > 0) {
    const message = `no commit has just the files of ${point ?? 'HEAD'}, so the nearest stands for it: ${planned.ids.all[parents[0]!]}`;
    context.warn(message, undefined, 'no-match');
  }
  return new Set([...reached].flatMap((commit) => planned.keysOf(commit)));
}

function rangeTest(planned: PlannedProject, points: Points, { from, to }: CommitsOptions): (index: number) => boolean {
  if ((from ?? to) === undefined) return () => true;
  const { context } = planned.files;
  const [had, has] = [
    from === undefined ? undefined : revisionsUpTo(from, points, context),
    revisionsUpTo(to, points, context),
  ];
  return (index) => planned.keysOf(index).some((key) => has.has(key) && !had?.has(key));
}

/** Within one second, saves on different branches go by their order, and no commit comes before its parent. */
function newestFirst({ commits, revisions }: Plan): (a: number, b: number) => number {
  const orders: string[] = [];
  for (const { time, changes, parents } of commits) {
    let order = orderOfSave(revisions[changes[0]!]?.commitId);
    for (const parent of parents) {
      if (commits[parent]!.time === time && orders[parent]! > order) order = orders[parent]!;
    }
    orders.push(order);
  }
  return (a, b) => commits[b]!.time - commits[a]!.time || compareOrders(orders[b]!, orders[a]!) || b - a;
}

function selectCommits(
  planned: PlannedProject,
  options: CommitsOptions,
  since = -Infinity,
  until = Infinity,
): number[] {
  const { commits, plan } = planned;
  const { authors, branch, grep, limit } = options;
  const points = new Points(planned.files, planned);
  const isOnBranch = branch === undefined ? undefined : branchTest(planned, points, branch);
  const isInRange = rangeTest(planned, points, options);
  const find = grep === undefined ? undefined : lineFinder(grep);
  const isWanted = (commit: Commit): boolean =>
    commit.kind === 'check-in' &&
    commit.time >= since &&
    commit.time <= until &&
    (authors?.includes(commit.login!) ?? true) &&
    (isOnBranch?.(commit) ?? true) &&
    (!find || find(toBytes(messageOf(commit.message)), `the log of a commit by ${commit.login}`).length > 0);
  // The trunk follows a default branch, so the plan has that branch's check-ins twice. A copy with a tag is still needed.
  const tagged = new Set(plan.refs.flatMap(({ kind, commit }) => (kind === 'tag' ? commit : [])));
  const isRepeat = (index: number): boolean =>
    !tagged.has(index) &&
    Array.from(commits[index]!.changes).every(
      (id) => commits[plan.commitOf[id]!]!.kind === 'check-in' && plan.commitOf[id] !== index,
    );
  return [...commits.keys()]
    .filter((index) => isWanted(commits[index]!) && !isRepeat(index) && isInRange(index))
    .sort(newestFirst(plan))
    .slice(0, limit);
}

/**
 * Lists the commits of all branches, newest first, as `rcs timeline` does. They are grouped as {@link exportToGit} groups
 * them. Of a damaged file it takes what can be rebuilt, with an `error` event, or throws if there is no `onEvent`.
 *
 * @example
 * ```ts
 * for (const { id, author, message } of timeline(['project'], { since: 'last month' })) console.log(id, author, message);
 * ```
 * @throws {@link RcsError}
 */
export function* timeline(paths: string[], options: CommitsOptions = {}): Generator<ProjectCommit, void> {
  options = checked(options, PROJECT_SHAPE, PATCH_SHAPE, SHAPE);
  const context = treatingLossAsError(options);
  const [since, until] = [secondOf(options.since, 'first', context), secondOf(options.until, 'last', context)];
  const planned = new PlannedProject(new ProjectFiles(paths, context, options, FOR_TIMELINE));
  yield* new CommitDescriber(planned, planned.files, options).describe(selectCommits(planned, options, since, until));
}
