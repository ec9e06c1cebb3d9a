import { RcsError } from '../../../base/error.js';
import { BOOLEAN, checked, requireType, STRING } from '../../../base/option-types.js';
import { forShell } from '../../../base/quoting.js';
import { PROJECT_SHAPE } from '../../../project/options.js';
import { ancestorsOf } from '../../../project/plan/merge-base.js';
import type { UpdateResult } from '../../../working-copy/apply/change.js';
import { applyBetweenCommits, type CommitChange, type Commits, type Operation } from './between-commits.js';
import type { JoinOptions } from './join.js';

/** The options of {@link revert}. */
export type RevertOptions = Omit<JoinOptions, 'from'>;

function locate(point: string, { planned, context, branch, head, commitAt }: Commits): CommitChange {
  const { commits, ids } = planned;
  const commit = commitAt(point);
  const { kind, parents } = commits[commit]!;
  if (kind === 'made-up') {
    throw new RcsError(
      'bad-request',
      `no commit has just the files of ${point}; name one by the id that "rcs timeline" shows`,
    );
  }
  if (!ancestorsOf(commits, head === undefined ? [] : [head]).has(commit)) {
    context.alert(
      `${ids.all[commit]} is not in the history of ${branch}, which may not have its changes`,
      undefined,
      'no-match',
    );
  }
  // For a join, that undoes what it brought.
  return { from: commit, to: parents[0] };
}

/**
 * Undoes the changes of one commit in the working files of the project around a directory, as `rcs revert` does. A point is as for
 * {@link snapshot}. It stores no revision: the next {@link save} records the result whole. All else is as for {@link join}.
 *
 * @example
 * ```ts
 * await revert('project', 'HEAD~2');
 * ```
 * @throws {@link RcsError}
 */
export async function revert(directory: string, point: string, options: RevertOptions = {}): Promise<UpdateResult> {
  requireType('the point', point, STRING);
  const operation: Operation = {
    command: `rcs revert ${forShell(point)}`,
    locate: (commits) => locate(point, commits),
    otherSide: ({ from }) => `before ${from}`,
  };
  return applyBetweenCommits(directory, operation, checked(options, PROJECT_SHAPE, { dryRun: BOOLEAN }));
}
