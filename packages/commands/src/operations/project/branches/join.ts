import { BOOLEAN, checked, requireType, STRING } from '../../../base/option-types.js';
import { forShell } from '../../../base/quoting.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../../project/options.js';
import type { UpdateResult } from '../../../working-copy/apply/change.js';
import { applyBetweenCommits, type Operation } from './between-commits.js';

/** The options of {@link join}. */
export interface JoinOptions extends Omit<ProjectOptions, 'batch' | 'exclude' | 'encoding'> {
  /** Take only the changes since this point. Such a join is not remembered. Default: the state that the two sides have in common. */
  from?: string | undefined;
  /** Return what would be done, but change nothing. */
  dryRun?: boolean | undefined;
}

/**
 * Merges what a branch or a commit has, and the current branch lacks, into the working files of the project around a directory, as
 * `rcs join` does. A point is as for {@link snapshot}. It stores no revision: the next {@link save} records the join whole, and notes it
 * in its log, so that a later join brings only what is new. If a file that it needs is out of date, it changes nothing, and throws.
 * Conflicts, events and interruptions are as for {@link update}.
 *
 * @example
 * ```ts
 * const { conflicts } = await join('project', 'MAINT');
 * if (conflicts.length === 0) await save(['project'], { message: 'Join the fixes' });
 * ```
 * @throws {@link RcsError}
 */
export async function join(directory: string, point: string, options: JoinOptions = {}): Promise<UpdateResult> {
  requireType('the point', point, STRING);
  options = checked(options, PROJECT_SHAPE, { from: STRING, dryRun: BOOLEAN });
  const { from } = options;
  const operation: Operation = {
    command: `rcs join ${from === undefined ? '' : `--from=${forShell(from)} `}${forShell(point)}`,
    locate: ({ commitAt }) => ({ from: from === undefined ? 'common state' : commitAt(from), to: commitAt(point) }),
    otherSide: () => point,
  };
  return applyBetweenCommits(directory, operation, options);
}
