import { Context } from '../../../archive/context.js';
import { RcsError, withAccount } from '../../../base/error.js';
import { checked } from '../../../base/option-types.js';
import { newSaveId } from '../../../project/save-id.js';
import { Scope } from '../../../project/scope/scope.js';
import { examineAll } from './examine.js';
import { SAVE_SHAPE, type SavedFile, type SaveOptions, type SaveResult } from './options.js';
import { storeAll } from './store.js';

function accountOf(planned: number, stored: number): string {
  if (stored === 0) return 'nothing was saved';
  if (stored === planned) return 'all files were stored, but may not be on disk yet';
  return `the save was cut short after ${stored} of ${planned} files; running it again stores the rest`;
}

/**
 * Records the changed files under some paths as one commit, and starts a history for each named file that has none, as
 * `rcs save` does. It never touches a working file, and it writes all new histories before it puts any in place, so
 * an abort or a full disk stores nothing. Each file that is stored is a `saved` event, and an error says how many were.
 *
 * A file that is out of date is left out, with a warning. If it has edits or was named, that is an `error` event with
 * the code `out-of-date`, after which the others are still saved; without `onEvent` it throws, and nothing is saved.
 *
 * @example
 * ```ts
 * await save(['/etc/hosts'], { message: 'Add the new printer' });
 * ```
 * @throws {@link RcsError}
 */
export async function save(paths: string[], options: SaveOptions = {}): Promise<SaveResult> {
  options = { ...checked(options, SAVE_SHAPE), exactBinaries: true };
  const context = new Context(options);
  const { files: planned, modeChanges } = await examineAll(paths, options);
  if (options.dryRun || planned.length === 0) {
    modeChanges?.apply();
    return { files: planned, commitId: undefined };
  }
  const message = options.message ?? (await context.unlessAborted(options.askMessage?.(planned)));
  if (message === undefined) throw new RcsError('bad-request', 'a log message is needed; nothing was saved');

  const files: SavedFile[] = [];
  const commit = { message, commitId: newSaveId(), scope: new Scope(paths, context) };
  try {
    await storeAll(planned, commit, options, (saved) => {
      files.push(saved);
      context.emit({ type: 'saved', ...saved });
    });
  } catch (error) {
    throw withAccount(error, accountOf(planned.length, files.length));
  }
  modeChanges?.apply();
  return { files, commitId: files.length > 0 ? commit.commitId : undefined };
}
