import { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import { checked, listOf, requireType, STRING } from '../../base/option-types.js';
import { forShell } from '../../base/quoting.js';
import { joinParts } from '../../files/paths.js';
import { isInAttic } from '../../files/walk.js';
import { isAbsentAt } from '../../project/latest-revision.js';
import { PROJECT_SHAPE } from '../../project/options.js';
import { ConsistencyCheck } from '../../project/read/consistency-check.js';
import { isPlaceholder } from '../../project/read/cvs-conventions.js';
import { readConsistently, type Confirm } from '../../project/read/read-consistently.js';
import { Scope } from '../../project/scope/scope.js';
import { currentBranchIn, onCurrentBranch, projectTop, requireBranchOf } from '../../working-copy/current-branch.js';
import { trackedFiles } from '../../working-copy/search/tracked.js';
import { untrackedFiles } from '../../working-copy/search/untracked.js';
import { findUnsavedChanges, unfinishedCommand } from '../../working-copy/unsaved-changes.js';
import { WorkingCopy } from '../../working-copy/working-copy.js';
import type { ListFilesOptions } from './find.js';
import { readStatuses } from './read-statuses.js';
import { summaryOfFile, type StatusResult } from './status.js';

/** The options of {@link statusSummary}. */
export type StatusSummaryOptions = Omit<ListFilesOptions, 'recursive'>;

/** What {@link statusSummary} found. */
export interface StatusSummary {
  /**
   * The tracked files that need attention. `modified` is one that {@link save} would store, and `outdated` one that it would
   * leave out, with or without edits. A `missing` file is `stale` if this working copy never had its latest revision.
   */
  tracked: StatusResult[];
  /** The files that {@link save} would add with `all`. */
  untracked: string[];
  /** Those `outdated` files whose removal has been saved in another working copy. */
  removedElsewhere: string[];
  /** Whether any file has a history. */
  hasHistories: boolean;
  /** The paths that were searched. If none were given, it is the project's top, as a path from the current directory. */
  paths: string[];
  /** The current branch, which may be `trunk`. Undefined if a search path overrides it. */
  branch: string | undefined;
  /** The joins and reverts that the next save records, each as the command that has made it, such as `rcs join MAINT`. */
  unsaved: string[];
  /** Those `missing` files whose removal belongs to them. */
  removedByJoin: string[];
  /** The command that must be run to finish one that was interrupted. */
  unfinished: string | undefined;
}

async function summarize(
  given: string[],
  options: StatusSummaryOptions,
  confirm: Confirm,
  skipsUnchanged: boolean,
): Promise<StatusSummary> {
  const paths = given.length > 0 ? given : [projectTop('.', new Context(options))];
  const context = new Context(onCurrentBranch(paths, options));
  const scope = new Scope(paths, context, options.exclude);
  const copy = new WorkingCopy(scope);
  const { unchanged } = copy;
  if (!skipsUnchanged) unchanged.stopSkipping();
  const pairs = trackedFiles(scope, { recursive: true, findsUntracked: true, unchanged });
  requireBranchOf(pairs, scope, unchanged.skippedFiles());
  const known = new Set(pairs.flatMap(({ rcs, working }) => (isInAttic(rcs) ? [] : working)));
  const untracked = untrackedFiles(scope, { recursive: true, searchesDirectories: true, tracked: known, unchanged });
  scope.warnOfUnusedPatterns();

  const check = new ConsistencyCheck(scope, true);
  const removedElsewhere: string[] = [];
  const results = await readStatuses(pairs, copy, check, (file) => {
    const result = summaryOfFile(file);
    const isRemoved = file.latest && isAbsentAt(file.archive, file.latest) && !isPlaceholder(file.latest);
    if (result.stale && isRemoved) removedElsewhere.push(file.name);
    return result;
  });
  const tracked = results.filter(({ status }) => status !== 'unchanged' && status !== 'removed');
  // The check does not know the skipped files. They matter only if another writer has been here, and then all are read again.
  const findProblem = (): RcsError | undefined =>
    tracked.some(({ stale }) => stale) ? new RcsError('concurrent-change', 'a history has gone on') : undefined;
  confirm(unchanged.hasSkippedAny ? { findProblem } : check);
  await context.checkpoint();
  const names = pairs.map(({ working }) => working);
  const unsaved = findUnsavedChanges(copy, names);
  const isInterrupted = names.some((file) => copy.records.entryOf(file)?.changingBy);
  const isJoinedRemoval = ({ status, workingFile }: StatusResult): boolean =>
    status === 'missing' && copy.records.entryOf(workingFile)?.joined === 'removal';
  const name = (path: string): string => (given.length > 0 || paths[0] === '.' ? path : scope.resolver.fromHere(path));
  return {
    tracked: tracked.map((each) => ({ ...each, workingFile: name(each.workingFile), rcsFile: name(each.rcsFile) })),
    untracked: untracked.map(name),
    removedElsewhere: removedElsewhere.map(name),
    hasHistories: pairs.length > 0 || unchanged.hasSkippedAny,
    paths,
    branch: options.branchPath ? undefined : currentBranchIn(joinParts(scope.root), context),
    unsaved: unsaved.flatMap(({ changes }) => changes.map(({ command }) => command)),
    removedByJoin: tracked.filter(isJoinedRemoval).map(({ workingFile }) => name(workingFile)),
    unfinished:
      unsaved.flatMap((each) => unfinishedCommand(copy, each) ?? [])[0] ??
      (isInterrupted ? ['rcs update', ...(paths.join() === '.' ? [] : paths.map(forShell))].join(' ') : undefined),
  };
}

/**
 * The files that need attention under some paths and their subdirectories, as `rcs status --summary` lists them. With an empty
 * list of paths, it covers the whole project around the current directory. A file that cannot be read is an `error` event, or
 * throws if there is no `onEvent`.
 *
 * @example
 * ```ts
 * const { tracked, untracked } = await statusSummary(['/etc']);
 * ```
 * @throws {@link RcsError}
 */
export async function statusSummary(paths: string[], options: StatusSummaryOptions = {}): Promise<StatusSummary> {
  options = checked(options, PROJECT_SHAPE);
  requireType('the paths', paths, listOf(STRING));
  let attempts = 0;
  return readConsistently(options, 'reports', (attempt, confirm) =>
    summarize(paths, attempt, confirm, attempts++ === 0),
  );
}
