import type { CommonOptions } from '../../../archive/context.js';
import { RcsError, withAccount } from '../../../base/error.js';
import { BOOLEAN, checked, listOf, STRING } from '../../../base/option-types.js';
import { someOf } from '../../../base/quoting.js';
import { Points } from '../../../project/point/points.js';
import { LATEST_REVISION } from '../../../project/read/questions.js';
import { readConsistently } from '../../../project/read/read-consistently.js';
import { WorkingCopyChange, type UpdateResult } from '../../../working-copy/apply/change.js';
import { onCurrentBranch } from '../../../working-copy/current-branch.js';
import { explainUndoing } from '../../../working-copy/messages.js';
import { doubtOfBranch } from '../../../working-copy/lost-record.js';
import { revisionId } from '../../../working-copy/record/format.js';
import { findUnsavedChanges, requireFinished } from '../../../working-copy/unsaved-changes.js';
import { WorkingCopy } from '../../../working-copy/working-copy.js';
import { NOTHING_CHANGED, ProjectReading } from './project-reading.js';
import { addTransitionToTip } from './transition-to-tip.js';

/** The options of {@link update}. */
export interface UpdateOptions extends Omit<CommonOptions, 'batch'> {
  /** Patterns of paths to leave out. One without a slash matches any file or directory of that name. */
  exclude?: string[] | undefined;
  /** Return what would be done, but change nothing. */
  dryRun?: boolean | undefined;
}

async function planUpdate(paths: string[], options: UpdateOptions): Promise<[WorkingCopyChange, needsSave: boolean]> {
  const reading = new ProjectReading(paths, options);
  const { files, context } = reading;
  reading.requireWorkingCopy();
  const workingNames = files.visibleSources().map(({ pair }) => pair.working);
  const points = new Points(files);
  points.requireCurrentBranch();

  const branches = points.currentBranches;
  const side = branches.length === 1 ? branches[0]! : 'HEAD';
  const copy = new WorkingCopy(files.scope);
  const change = new WorkingCopyChange(files, copy, [side, side]);
  const unsaved = findUnsavedChanges(copy, workingNames);
  for (const each of unsaved) requireFinished(copy, each);

  copy.noteLostHistories(workingNames);

  const missing: string[] = [];
  let doubt: RcsError | undefined;
  const sources = files.visibleSources().filter(({ pair }) => !copy.unchanged.confirmedEntry(pair, files.check));
  await reading.visit((source, archive) => {
    files.check.ask(source.pair, archive, LATEST_REVISION);
    if (!archive.history.head) return;
    const file = change.open(archive);
    if (change.earlierConflicts.has(file.name)) return;
    if (file.content) doubt ??= doubtOfBranch(file);

    const tip = { delta: file.latest, isLive: file.latestVersion(source) !== undefined };
    if (addTransitionToTip(change, source, file, tip, files.scope.isEitherNamed(archive.files))) return;
    if (!file.content && tip.isLive && !file.entry?.joined) missing.push(file.name);
    if (file.content && file.entry?.base !== revisionId(tip.delta) && file.compare().mayUndo) {
      context.alert(explainUndoing(file.compare()), file.name, 'working-file', { topic: 'may undo' });
    }
  }, sources);
  if (doubt) throw withAccount(doubt, NOTHING_CHANGED);

  const message = `left missing, as a removal that is not yet saved: ${someOf(missing)}; naming a file brings it back`;
  if (missing.length > 0) context.warn(message, undefined, 'working-file', { names: missing });
  return [change, unsaved.length > 0];
}

/**
 * Brings the working files under some paths to their latest revisions, as `rcs update` does. It merges into the files that have
 * edits, adds the new ones, and removes those whose removal has been saved. It stores no revision.
 *
 * Each file that it changes is an `updated` event. A conflict is no failure: it gets a warning with the code `conflict`, and is
 * listed in the result. A file that fails is an `error` event, or throws if there is no `onEvent`. After an interruption, the same
 * call does the rest.
 *
 * @example
 * ```ts
 * const { conflicts } = await update(['project']);
 * ```
 * @throws {@link RcsError}
 */
export async function update(paths: string[], options: UpdateOptions = {}): Promise<UpdateResult> {
  options = onCurrentBranch(paths, checked(options, { exclude: listOf(STRING), dryRun: BOOLEAN }));
  const [change, needsSave] = await readConsistently(
    options,
    { refuses: NOTHING_CHANGED },
    async (attempt, confirm) => {
      const planned = await planUpdate(paths, attempt);
      confirm(planned[0].files.check);
      return planned;
    },
  );
  return { ...(await change.apply({ dryRun: options.dryRun })), needsSave };
}
