import { Context } from '../../archive/context.js';
import { RcsError, withFileErrors } from '../../base/error.js';
import type { RcsEvent } from '../../base/events.js';
import { lineFinder, type SearchPattern } from '../../base/line-search.js';
import { checked, DATE, either, listOf, NUMBER, SEARCH_PATTERN, STRING, type Shape } from '../../base/option-types.js';
import { messageOf, toBytes } from '../../base/user-text.js';
import { CommitTexts } from '../../project/content/commit-texts.js';
import { compareSides, PATCH_SHAPE, type FileChange, type PatchOptions } from '../../project/content/file-change.js';
import type { Commit, FileRevision, Plan } from '../../project/model.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { parsePeriod, type Period } from '../../project/point/periods.js';
import { planProject, type PlannedProject } from '../../project/plan/planned-project.js';
import { TRUNK_NAMES } from '../../project/point/resolve.js';
import { ProjectFiles } from '../../project/read/project-files.js';

/** The options of {@link timeline}. A date as text is in local time, and a day without a time is that whole day. */
export interface CommitsOptions extends ProjectOptions, PatchOptions {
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
  since: either(DATE, STRING),
  until: either(DATE, STRING),
  authors: listOf(STRING),
  branch: STRING,
  grep: SEARCH_PATTERN,
  limit: NUMBER,
};

/** Check-ins that were made together. */
export interface ProjectCommit {
  /** A short id, which can stand for a point. It stays the same after later check-ins. */
  id: string;
  /** When its last check-in was made. */
  date: Date;
  /** The login of its author. */
  author: string;
  /** The log, without its last newline; empty if none was given. */
  message: string;
  /** The branch that it was made on; undefined for the trunk. */
  branch: string | undefined;
  /** The tags that stand for just the files that it left. */
  tags: string[];
  /** The files that it changed, in the order of their paths. */
  files: FileChange[];
}

function toPeriod(date: Date | string | undefined, context: Context): Period | undefined {
  if (typeof date === 'string') return withFileErrors(undefined, () => parsePeriod(date, context));
  return date && { first: date.getTime() / 1000, last: date.getTime() / 1000 };
}

function branchTest({ project, plan }: PlannedProject, branch: string): (commit: Commit) => boolean {
  const ref = plan.refs.find(({ symbol }) => symbol === branch);
  if (ref?.kind === 'tag') throw new RcsError('bad-request', `${branch} is a tag, not a branch`);
  if (!ref && !TRUNK_NAMES.includes(branch)) throw new RcsError('no-such-point', `no branch is named ${branch}`);
  // Going by the revisions, since one branch can have several names.
  const tracks = project.symbols.find(({ name }) => name === branch)?.tracks.map(({ revisions }) => revisions);
  const onBranch = new Set((ref ? (tracks ?? []) : project.trunk).flat().map(({ id }) => id));
  return ({ changes, symbol }) => symbol === branch || Array.from(changes).some((id) => onBranch.has(id));
}

function selectCommits(
  planned: PlannedProject,
  options: CommitsOptions,
  since = -Infinity,
  until = Infinity,
): number[] {
  const { commits } = planned.plan;
  const { authors, branch, grep, limit } = options;
  const isOnBranch = branch === undefined ? undefined : branchTest(planned, branch);
  const find = grep === undefined ? undefined : lineFinder(grep);
  const isWanted = (commit: Commit): boolean =>
    commit.kind === 'check-in' &&
    commit.time >= since &&
    commit.time <= until &&
    (authors?.includes(commit.login!) ?? true) &&
    (isOnBranch?.(commit) ?? true) &&
    (!find || find(toBytes(messageOf(commit.message))).length > 0);
  return [...commits.keys()]
    .filter((index) => isWanted(commits[index]!))
    .sort((a, b) => commits[b]!.time - commits[a]!.time || b - a)
    .slice(0, limit);
}

function changeBy({ file, number, isLive, previous }: FileRevision, { files }: Plan): FileChange {
  const from = previous?.isLive ? previous.number : undefined;
  const status = !isLive ? 'removed' : from ? 'modified' : 'added';
  return { path: files[file]!.path, rcsFile: files[file]!.rcsFile, status, from, to: isLive ? number : undefined };
}

function withDifference(change: FileChange, texts: CommitTexts, options: PatchOptions): FileChange {
  const { path, rcsFile, from, to } = change;
  const [before, after] = [from, to].map((revision) => (revision ? texts.side(rcsFile, revision) : undefined));
  const difference = (before ?? after) && compareSides(path, before, after, options);
  const none = { lines: options.stat ? { added: 0, deleted: 0 } : undefined };
  return { ...change, ...(difference ?? none) };
}

/** Salvaging warns of what it has lost. The answer is then incomplete, which makes that an error here. */
function treatingLossAsError(options: ProjectOptions): Context {
  const outer = new Context(options);
  function onEvent(event: RcsEvent): void {
    if (event.type !== 'warning' || event.code !== 'damaged') return outer.emit(event);
    outer.report(new RcsError('damaged', event.message, { file: event.file }));
  }
  return new Context({ ...options, onEvent });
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
  const [since, until] = [toPeriod(options.since, context), toPeriod(options.until, context)];
  const files = new ProjectFiles(paths, context, options, { salvageFor: 'the timeline', hasKeywordMode: true });
  const planned = planProject(files);
  const { plan, ids } = planned;
  const texts = options.stat || options.patch ? new CommitTexts(files, options) : undefined;
  const tagsAt = new Map<number, string[]>();
  for (const { symbol, commit } of plan.refs.filter(({ kind }) => kind === 'tag')) {
    if (!tagsAt.get(commit)?.push(symbol!)) tagsAt.set(commit, [symbol!]);
  }

  function describe(id: number): FileChange {
    const change = changeBy(plan.revisions[id]!, plan);
    try {
      return texts ? withFileErrors(change.rcsFile, () => withDifference(change, texts, options)) : change;
    } catch (error) {
      if (!(error instanceof RcsError)) throw error;
      context.report(error);
      return change;
    }
  }
  for (const index of selectCommits(planned, options, since?.first, until?.last)) {
    options.signal?.throwIfAborted();
    const { time, login, message, symbol, changes } = plan.commits[index]!;
    yield {
      id: ids.all[index]!,
      date: new Date(time * 1000),
      author: login!,
      message: messageOf(message),
      branch: symbol,
      tags: tagsAt.get(index) ?? [],
      // Revisions are numbered file by file, in the order of the paths.
      files: Array.from(changes)
        .sort((a, b) => a - b)
        .map(describe),
    };
  }
}
