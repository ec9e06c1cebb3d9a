import { Context } from '../../../archive/context.js';
import { RcsError, withAccount } from '../../../base/error.js';
import { checked } from '../../../base/option-types.js';
import { checkedIdentifier } from '../../../base/user-text.js';
import { sameStatus, statusIfPossible } from '../../../files/read-file.js';
import { newSaveId } from '../../../project/save-id.js';
import { onCurrentBranch } from '../../../working-copy/current-branch.js';
import { laterSave } from '../../../working-copy/record/format.js';
import { forgetUnsavedChanges } from '../../../working-copy/unsaved-changes.js';
import type { WorkingCopy } from '../../../working-copy/working-copy.js';
import { chooseDate, timeToRecord } from './clock.js';
import { examineAll } from './examine.js';
import { SAVE_SHAPE, type SaveOptions, type SaveResult } from './options.js';
import { storeAll, type Stored } from './store.js';

function accountOf(planned: number, stored: number): string {
  if (stored === 0) return 'nothing was saved';
  if (stored === planned) return 'all files were stored, but may not be on disk yet';
  return `the save was cut short after ${stored} of ${planned} files; running it again stores the rest`;
}

/** A history's fingerprint is taken only if the file there is still the one that this save has written. */
function noteStored(copy: WorkingCopy, { saved, current, written }: Stored): void {
  const history = written && statusIfPossible(copy.scope.context.fs, saved.rcsFile);
  copy.noteCurrent(saved.workingFile, current, sameStatus(history, written) ? history : undefined, 'set');
}

/**
 * Records the changed files under some paths as one commit, and starts a history for each named file that has none, as
 * `rcs save` does. It never touches a working file, and it writes all new histories before it puts any in place, so
 * an abort or a full disk stores nothing. Each file that is stored is a `saved` event, and an error says how many were.
 *
 * Afterwards it writes the working copy's record, `.rcsstate`, which says what revision each file is based on.
 * A file that is out of date is left out, with a warning. If it has edits or was named, that is an `error` event with
 * the code `out-of-date`, after which the others are still saved; without `onEvent` it throws, and nothing is saved.
 * The same holds for a file with a conflict, with the code `conflict`.
 *
 * All files go onto the current branch. On a branch other than the trunk, such an error stops the whole save. An unsaved {@link join} or {@link revert} is recorded whole, with its additions and
 * removals, or else nothing is.
 *
 * @example
 * ```ts
 * await save(['/etc/hosts'], { message: 'Add the new printer' });
 * ```
 * @throws {@link RcsError}
 */
export async function save(paths: string[], options: SaveOptions = {}): Promise<SaveResult> {
  options = onCurrentBranch(paths, { ...checked(options, SAVE_SHAPE), exactBinaries: true });
  const context = new Context(options);
  const author = options.author === undefined ? undefined : checkedIdentifier(options.author);
  const { files: planned, copy, earliestTime, modeChanges, branch, join } = await examineAll(paths, options);
  const { records } = copy;
  const joins = join && { joins: join.commands(copy) };
  if (options.dryRun || planned.length === 0) {
    modeChanges?.apply();
    if (join) forgetUnsavedChanges(copy, join.unsaved);
    if (!options.dryRun) await records.write();
    return { files: planned, commitId: undefined, ...(planned.length > 0 && joins) };
  }
  const message = options.message ?? (await context.unlessAborted(options.askMessage?.(planned)));
  if (message === undefined) throw new RcsError('bad-request', 'a log message is needed; nothing was saved');

  const date = chooseDate(options.date, earliestTime, context);
  const commitId = newSaveId(records.lastSave?.id);
  const stored: Stored[] = [];
  let isComplete = false;
  try {
    const commit = { message: join?.addNotesTo(message) ?? message, author, date, commitId, branch };
    await storeAll(planned, commit, copy, options, (file) => {
      stored.push(file);
      context.emit({ type: 'saved', ...file.saved });
    });
    isComplete = true;
  } catch (error) {
    throw withAccount(error, accountOf(planned.length, stored.length));
  } finally {
    for (const file of stored) noteStored(copy, file);
    if (join && isComplete) forgetUnsavedChanges(copy, join.unsaved);
    const time = timeToRecord(date, earliestTime, context);
    if (stored.length > 0) records.lastSave = laterSave(records.lastSave, { id: commitId, time });
    if (isComplete || stored.length > 0) await records.write();
  }
  modeChanges?.apply();
  return { files: stored.map(({ saved }) => saved), commitId: stored.length > 0 ? commitId : undefined, ...joins };
}
