import type { Context } from '../../archive/context.js';
import { RcsError, withFileErrors } from '../../base/error.js';
import { lineFinder, type SearchPattern } from '../../base/line-search.js';
import {
  BOOLEAN,
  checked,
  DATE,
  either,
  listOf,
  NUMBER,
  SEARCH_PATTERN,
  STRING,
  type Shape,
} from '../../base/option-types.js';
import { messageOf, toBytes } from '../../base/user-text.js';
import { PATCH_SHAPE, type PatchOptions } from '../../project/content/file-change.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { PlannedProject } from '../../project/plan/planned-project.js';
import { isMainLine } from '../../project/point/parse.js';
import { periodOf } from '../../project/point/periods.js';
import { Points } from '../../project/point/points.js';
import { FOR_TIMELINE, ProjectFiles } from '../../project/read/project-files.js';
import { readConsistently } from '../../project/read/read-consistently.js';
import { onCurrentBranch } from '../../working-copy/current-branch.js';
import { commitsOnBranches, listedCommits, rangeTest, revisionsUpTo } from './commit-selection.js';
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
  /** List the chosen commits oldest first. As in Git, `limit` still chooses the newest. */
  reverse?: boolean | undefined;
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
  reverse: BOOLEAN,
};

function secondOf(date: Date | string | undefined, end: 'first' | 'last', context: Context): number | undefined {
  return typeof date === 'string'
    ? withFileErrors(undefined, () => periodOf(date, context)[end])
    : date && date.getTime() / 1000;
}

function commitsOn(planned: PlannedProject, points: Points, branch: string): Set<number> {
  const { context } = planned.files;
  if (branch === 'HEAD' && planned.tipOf(branch) === undefined) {
    const message = '--branch=HEAD ignores the search path, and means the trunk; --to=HEAD follows it';
    if (context.options.branchPath) context.alert(message, undefined, 'ignored-option');
    branch = points.currentBranch ?? branch;
  }
  const ref = planned.plan.refs.find(({ symbol }) => symbol === branch);
  if (ref?.kind === 'tag') throw new RcsError('bad-request', `${branch} is a tag, not a branch`);
  if (!ref && !isMainLine(branch) && !points.whole.isBranch(branch)) {
    throw new RcsError('no-such-point', `no branch is named ${branch}`, { point: branch });
  }
  return commitsOnBranches(planned, [ref || !isMainLine(branch) ? branch : undefined])[0]!;
}

function revisionsUpToPoint(point: string | undefined, points: Points, context: Context): Set<string> {
  const [planned, tip] = points.commitOf(point);
  const { kind, symbol, parents = [] } = planned.commits[tip!] ?? {};
  if (kind === 'made-up' && symbol !== undefined && parents.length > 0) {
    const message = `no commit has just the files of ${point ?? 'HEAD'}, so the nearest stands for it: ${planned.ids.all[parents[0]!]}`;
    context.warn(message, undefined, 'no-match');
  }
  return revisionsUpTo(planned, tip);
}

function pointsTest(planned: PlannedProject, points: Points, { from, to }: CommitsOptions): (index: number) => boolean {
  if ((from ?? to) === undefined) return () => true;
  const { context } = planned.files;
  const earlier = from === undefined ? new Set<string>() : revisionsUpToPoint(from, points, context);
  return rangeTest(planned, earlier, revisionsUpToPoint(to, points, context));
}

function selectCommits(
  planned: PlannedProject,
  options: CommitsOptions,
  since = -Infinity,
  until = Infinity,
): number[] {
  const { authors, branch, grep, limit, reverse } = options;
  const points = new Points(planned.files, planned);
  const onBranch = branch === undefined ? undefined : commitsOn(planned, points, branch);
  const isInRange = pointsTest(planned, points, options);
  const find = grep === undefined ? undefined : lineFinder(grep);
  function isWanted(index: number): boolean {
    const { time, login, message } = planned.commits[index]!;
    return (
      time >= since &&
      time <= until &&
      (authors?.includes(login!) ?? true) &&
      (onBranch?.has(index) ?? true) &&
      (!find || find(toBytes(messageOf(message)), `the log of a commit by ${login}`).length > 0) &&
      isInRange(index)
    );
  }
  const chosen = listedCommits(planned.plan, isWanted).slice(0, limit);
  return reverse ? chosen.reverse() : chosen;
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
  options = onCurrentBranch(paths, checked(options, PROJECT_SHAPE, PATCH_SHAPE, SHAPE), { warns: true });
  const [planned, selected] = readConsistently(options, 'reports', (attempt, confirm) => {
    const context = treatingLossAsError(attempt);
    const [since, until] = [secondOf(options.since, 'first', context), secondOf(options.until, 'last', context)];
    const plan = new PlannedProject(new ProjectFiles(paths, context, attempt, FOR_TIMELINE));
    const commits = selectCommits(plan, options, since, until);
    confirm(plan.files.check);
    return [plan, commits] as const;
  });
  yield* new CommitDescriber(planned, planned.files, options).describe(selected);
}
