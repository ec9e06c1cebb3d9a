import { RcsError } from '../../base/error.js';
import { checked, requireType, STRING } from '../../base/option-types.js';
import { PATCH_SHAPE, type PatchOptions } from '../../project/content/file-change.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { PlannedProject } from '../../project/plan/planned-project.js';
import { Points } from '../../project/point/points.js';
import { FOR_TIMELINE, ProjectFiles } from '../../project/read/project-files.js';
import { readConsistently } from '../../project/read/read-consistently.js';
import { onCurrentBranch } from '../../working-copy/current-branch.js';
import { CommitDescriber, treatingLossAsError, type ProjectCommit } from './commits.js';

/** The options of {@link show}. */
export interface ShowOptions extends ProjectOptions, PatchOptions {}

/**
 * The commit at a point, with those of its files that lie under some paths, as `rcs show` gives it. A point is as for
 * {@link snapshot}, and the default is the tip. For a tag that fits no commit, it is the one that an export makes up. Damage is as for {@link timeline}.
 *
 * @example
 * ```ts
 * const { author, message, files } = show(['project'], 'HEAD~1', { patch: true });
 * ```
 * @throws {@link RcsError}
 */
export function show(paths: string[], point?: string, options: ShowOptions = {}): ProjectCommit {
  options = onCurrentBranch(paths, checked(options, PROJECT_SHAPE, PATCH_SHAPE), { warns: true });
  if (point !== undefined) requireType('the point', point, STRING);
  const [files, planned, index] = readConsistently(options, 'reports', (attempt, confirm) => {
    const named = new ProjectFiles(paths, treatingLossAsError(attempt), attempt, FOR_TIMELINE);
    const found = new Points(named, new PlannedProject(named)).commitToShow(point);
    confirm(named.check);
    return [named, ...found] as const;
  });
  if (index === undefined) throw new RcsError('no-such-point', `there is no commit at ${point ?? 'the tip'}`);
  const commit = new CommitDescriber(planned, files, options).describe([index]).next().value!;
  if (commit.files.length === 0) files.context.warn(`${commit.id} changed none of these files`, undefined, 'no-match');
  return commit;
}
