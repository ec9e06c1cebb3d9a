import { Context } from '../../archive/context.js';
import { BOOLEAN, checked } from '../../base/option-types.js';
import { someOf } from '../../base/quoting.js';
import { isInAttic } from '../../files/walk.js';
import { PROJECT_SHAPE } from '../../project/options.js';
import { ConsistencyCheck } from '../../project/read/consistency-check.js';
import { readConsistently, type Confirm } from '../../project/read/read-consistently.js';
import { Scope } from '../../project/scope/scope.js';
import { onCurrentBranch, requireBranchOf } from '../../working-copy/current-branch.js';
import { trackedFiles } from '../../working-copy/search/tracked.js';
import { untrackedFiles } from '../../working-copy/search/untracked.js';
import { WorkingCopy } from '../../working-copy/working-copy.js';
import type { ListFilesOptions } from './find.js';
import { readStatuses } from './read-statuses.js';
import { statusOfFile, type StatusResult } from './status.js';

/** The options of {@link projectStatus}. */
export interface ProjectStatusOptions extends ListFilesOptions {
  /** Also list the files that {@link save} would add with `all`. */
  untracked?: boolean | undefined;
}

/** What {@link projectStatus} found. */
export interface ProjectStatus {
  /** A file whose removal has been saved is here only if it is named, or if its history is in an `Attic`. */
  tracked: StatusResult[];
  /** Empty without the option `untracked`. */
  untracked: string[];
}

function findUntracked(scope: Scope, recursive: boolean | undefined): string[] {
  const skipped: string[] = [];
  const onSubdirectory = (path: string): unknown => scope.isNamed(path) || skipped.push(path);
  const files = untrackedFiles(scope, { recursive, searchesDirectories: true, onSubdirectory });
  if (skipped.length > 0) {
    const message = `did not look for untracked files in ${someOf(skipped)}; --recursive includes subdirectories`;
    scope.context.warn(message, undefined, 'left-out', { names: skipped });
  }
  return files;
}

/**
 * The {@link status} of each file under some paths, as `rcs status` gives it. A file that cannot be read is an `error`
 * event, or throws if there is no `onEvent`.
 *
 * @throws {@link RcsError}
 */
export async function projectStatus(paths: string[], options: ProjectStatusOptions = {}): Promise<ProjectStatus> {
  options = onCurrentBranch(paths, checked(options, PROJECT_SHAPE, { recursive: BOOLEAN, untracked: BOOLEAN }));
  return readConsistently(options, 'reports', (attempt, confirm) => readStatus(paths, attempt, confirm));
}

async function readStatus(paths: string[], options: ProjectStatusOptions, confirm: Confirm): Promise<ProjectStatus> {
  const { recursive, untracked: findsUntracked } = options;
  const context = new Context(options);
  const scope = new Scope(paths, context, options.exclude);
  const untracked = findsUntracked ? findUntracked(scope, recursive) : [];
  const pairs = trackedFiles(scope, { recursive, findsUntracked });
  scope.warnOfUnusedPatterns();
  requireBranchOf(pairs, scope);

  const isListed = (result: StatusResult): boolean =>
    result.status !== 'removed' || scope.isEitherNamed(result) || isInAttic(result.rcsFile);
  const check = new ConsistencyCheck(scope, recursive);
  const copy = new WorkingCopy(scope, { needsDetails: true });
  const tracked = (await readStatuses(pairs, copy, check, statusOfFile)).filter(isListed);
  confirm(check);
  await context.checkpoint();
  return { tracked, untracked };
}
