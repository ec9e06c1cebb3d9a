import { withArchive, type Archive } from '../../../archive/archive.js';
import { Context, type CommonOptions } from '../../../archive/context.js';
import { savePrivately } from '../../../archive/permissions.js';
import { RcsError } from '../../../base/error.js';
import { checked } from '../../../base/option-types.js';
import type { Text } from '../../../base/user-text.js';
import { inBatch } from '../../../files/changing/batch.js';
import { makeDirectoryFor } from '../../../files/changing/upkeep.js';
import type { FileContent } from '../../../files/read-file.js';
import { baseOf } from '../../../project/base/base.js';
import { standingOf } from '../../../project/base/standing.js';
import { describeAbsence, occupantOf } from '../../../project/base/working-file.js';
import { Scope } from '../../../project/scope/scope.js';
import { newSaveId } from '../../../project/save-id.js';
import { examineAll } from './examine.js';
import { SAVE_SHAPE, type SavedFile, type SaveOptions, type SaveResult } from './options.js';
import { record } from './record.js';

/** The file may have been replaced while the message was being written. */
function readAsPlanned(archive: Archive, file: SavedFile, scope: Scope, force = false): FileContent | undefined {
  const [occupant, facts] = [occupantOf(archive), { file: file.workingFile }];
  if (file.isRemoval) {
    if (occupant !== 'file') return undefined;
    throw new RcsError('working-file-changed', 'it has come back meanwhile', facts);
  }
  if (occupant === 'link' && !scope.isNamed(file.workingFile)) {
    throw new RcsError('working-file-changed', describeAbsence(occupant), facts);
  }
  const working = archive.readWorking();
  // A newer base is reported as such by the caller.
  const isStale = !force && baseOf(archive)?.number === file.previous && standingOf(archive, working).stale;
  if (isStale) throw new RcsError('out-of-date', 'it has been replaced by an older copy meanwhile', facts);
  return working;
}

function store(
  file: SavedFile,
  { message, commitId, scope }: { message: Text; commitId: string; scope: Scope },
  options: CommonOptions & Pick<SaveOptions, 'force'>,
): Promise<SavedFile | undefined> {
  const pair = { working: file.workingFile, rcs: file.rcsFile };
  if (!file.previous) makeDirectoryFor(scope.context.fs, file.rcsFile);
  return withArchive(pair, file.previous ? 'write' : 'write-or-create', options, async (archive) => {
    const working = readAsPlanned(archive, file, scope, options.force);
    // Someone else may have checked in while the message was being written.
    const [saved, delta] = (await record(archive, working, message)) ?? [];
    if (!delta) return undefined;
    if (saved!.previous !== file.previous) {
      throw archive.history.error('out-of-date', 'it got a new revision meanwhile');
    }
    delta.commitId = commitId;
    await savePrivately(archive, (working ?? archive).status!);
    return { ...saved!, rcsFile: file.rcsFile };
  });
}

function cutShort(cause: unknown, planned: SavedFile[], stored: SavedFile[], context: Context): unknown {
  const names = (files: SavedFile[]): string => files.map(({ workingFile }) => workingFile).join(', ') || 'nothing';
  const done = new Set(stored.map(({ workingFile }) => workingFile));
  const rest = planned.filter(({ workingFile }) => !done.has(workingFile));
  const account = `the save was cut short; stored: ${names(stored)}; not stored: ${names(rest)}`;
  if (cause instanceof RcsError) return new RcsError(cause.code, `${cause.reason}; ${account}`, { ...cause, cause });
  context.alert(account, undefined);
  return cause;
}

/**
 * Records the changed files under some paths as one commit, and starts a history for each named file that has none, as
 * `rcs save` does. It never touches a working file, and it checks all files before it stores any. Each file that is
 * stored is a `saved` event. If it is cut short, the error or a warning says what was stored.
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
  options = checked(options, SAVE_SHAPE);
  const context = new Context(options);
  const planned = await examineAll(paths, options);
  if (options.dryRun || planned.length === 0) return { files: planned, commitId: undefined };
  const message = options.message ?? (await context.unlessAborted(options.askMessage?.(planned)));
  if (message === undefined) throw new RcsError('bad-request', 'a log message is needed; nothing was saved');

  const [commitId, files] = [newSaveId(), [] as SavedFile[]];
  const scope = new Scope(paths, context);
  // The trial has given the warnings.
  const shared = { ...options, now: context.now, onEvent: undefined };
  try {
    await inBatch(async (batch) => {
      for (const file of planned) {
        const saved = await store(file, { message, commitId, scope }, { ...shared, batch });
        if (!saved) continue;
        files.push(saved);
        context.emit({ type: 'saved', ...saved });
      }
    });
  } catch (error) {
    throw cutShort(error, planned, files, context);
  }
  return { files, commitId: files.length > 0 ? commitId : undefined };
}
