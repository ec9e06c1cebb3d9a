// Writes the histories of a save, once its trial has passed.
import type { Replacement } from '@commav/locking';
import { withArchive, type Archive } from '../../../archive/archive.js';
import { changeTogether } from '../../../archive/change-together.js';
import type { CommonOptions } from '../../../archive/context.js';
import { isShared, saveForSameReaders, savePrivately, type ReachCache } from '../../../archive/permissions.js';
import { RcsError } from '../../../base/error.js';
import type { Text } from '../../../base/user-text.js';
import { makeDirectoryFor, removeIfEmpty } from '../../../files/changing/upkeep.js';
import { directoryOf } from '../../../files/paths.js';
import { baseOf } from '../../../project/base/base.js';
import { standingOf } from '../../../project/base/standing.js';
import { describeAbsence, entryOf, occupantOf } from '../../../project/base/working-file.js';
import type { Scope } from '../../../project/scope/scope.js';
import type { SavedFile, SaveOptions } from './options.js';
import { readWorkingFile, record, type WorkingFile } from './record.js';

interface Commit {
  message: Text;
  commitId: string;
  scope: Scope;
}

/** The file may have been replaced while the message was being written. */
function readAsPlanned(archive: Archive, file: SavedFile, scope: Scope, force = false): WorkingFile | undefined {
  const entry = entryOf(archive);
  const [occupant, facts] = [occupantOf(archive, entry), { file: file.workingFile }];
  if (file.isRemoval) {
    if (occupant !== 'file') return undefined;
    throw new RcsError('working-file-changed', 'it has come back meanwhile', facts);
  }
  if (occupant === 'link' && !scope.isNamed(file.workingFile)) {
    throw new RcsError('working-file-changed', describeAbsence(occupant), facts);
  }
  const working = readWorkingFile(archive, entry);
  // A newer base is reported as such by the caller.
  const isStale = !force && baseOf(archive)?.number === file.previous && standingOf(archive, working).stale;
  if (isStale) throw new RcsError('out-of-date', 'it has been replaced by an older copy meanwhile', facts);
  return working;
}

function prepare(
  file: SavedFile,
  { message, commitId, scope }: Commit,
  options: CommonOptions & Pick<SaveOptions, 'force'>,
  reach: ReachCache,
): Promise<[SavedFile, Replacement] | undefined> {
  const pair = { working: file.workingFile, rcs: file.rcsFile };
  return withArchive(pair, file.previous ? 'write' : 'write-or-create', options, async (archive) => {
    const working = readAsPlanned(archive, file, scope, options.force);
    // Someone else may have checked in while the message was being written.
    const [saved, delta] = (await record(archive, working, message)) ?? [];
    if (!delta) return undefined;
    if (saved!.previous !== file.previous) {
      throw archive.history.error('out-of-date', 'it got a new revision meanwhile');
    }
    delta.commitId = commitId;
    const cache = working?.isLink || options.replaceSymlink ? undefined : reach;
    if (!working || (archive.status && isShared(archive, scope.resolver))) {
      await saveForSameReaders(archive, working?.status);
    } else if (await savePrivately(archive, working.status, cache)) {
      const reason = `its group can no longer read it after this save, since you are not in the group of ${file.workingFile}`;
      scope.context.alert(reason, file.rcsFile, 'permissions');
    }
    return [{ ...saved!, rcsFile: file.rcsFile }, archive.semaphore!];
  });
}

/** If it throws, it has stored only the files that `onSaved` has been told of. Those are none, unless a rename has failed. */
export async function storeAll(
  planned: SavedFile[],
  commit: Commit,
  options: SaveOptions,
  onSaved: (file: SavedFile) => void,
): Promise<void> {
  const { context } = commit.scope;
  // The trial has given the warnings.
  const shared = { ...options, now: context.now, onEvent: undefined };
  const reach: ReachCache = new Map();
  const newDirectories: string[] = [];
  try {
    await changeTogether(planned, context, {
      async prepare(file, batch) {
        if (!file.previous && makeDirectoryFor(context.fs, file.rcsFile)) {
          newDirectories.push(directoryOf(file.rcsFile));
        }
        const prepared = await prepare(file, commit, { ...shared, batch }, reach);
        // The round has read its files by now, and the next must see the directories as they are then.
        reach.clear();
        return prepared;
      },
      onChanged: onSaved,
    });
  } catch (error) {
    for (const directory of newDirectories) removeIfEmpty(context.fs, directory);
    throw error;
  }
}
