// Writes the histories of a save, once its trial has passed.
import type { Replacement } from '@commav/locking';
import { withArchive } from '../../../archive/archive.js';
import { changeTogether } from '../../../archive/change-together.js';
import type { CommonOptions } from '../../../archive/context.js';
import { isShared, saveForSameReaders, savePrivately, type ReachCache } from '../../../archive/permissions.js';
import { RcsError } from '../../../base/error.js';
import { makeDirectoryFor, removeIfEmpty } from '../../../files/changing/upkeep.js';
import type { FileStatus } from '../../../files/file-system.js';
import { directoryOf } from '../../../files/paths.js';
import { statusIfPossible } from '../../../files/read-file.js';
import { unresolvedConflict } from '../../../working-copy/conflicts.js';
import { describeAbsence } from '../../../working-copy/messages.js';
import type { WorkingCopy } from '../../../working-copy/working-copy.js';
import type { CurrentFile, WorkingFile } from '../../../working-copy/working-file.js';
import { addSavedRevision, type SavedChange } from './add-revision.js';
import type { SavedFile, SaveOptions } from './options.js';

interface Commit extends SavedChange {
  commitId: string;
}

export interface Stored {
  saved: SavedFile;
  current: CurrentFile;
  /** The status of the new history before it was put in place. */
  written: FileStatus | undefined;
}

/** The file may have been replaced, or someone else may have checked in, while the message was being written. */
function requireAsPlanned(file: WorkingFile, planned: SavedFile, copy: WorkingCopy, force = false): void {
  const { name, occupant, archive } = file;
  if (planned.isRemoval && file.content) {
    throw new RcsError('working-file-changed', 'it has come back meanwhile', { file: name });
  }
  if (!planned.isRemoval && occupant === 'link' && !copy.scope.isNamed(name)) {
    throw new RcsError('working-file-changed', describeAbsence(occupant), { file: name });
  }
  if (!planned.isRemoval) file.readAnyway();
  if (!force && unresolvedConflict(file)) {
    throw new RcsError('conflict', 'it has got its conflict back meanwhile', { file: name });
  }
  const comparison = file.content && file.compare();
  if (comparison?.content === 'current') return;
  if (file.latest?.number !== planned.previous) {
    throw archive.history.error('out-of-date', 'it got a new revision meanwhile');
  }
  if (comparison?.stale && !force) {
    throw new RcsError('out-of-date', 'it has been replaced by an older copy meanwhile', { file: name });
  }
}

function prepare(
  planned: SavedFile,
  { commitId, ...commit }: Commit,
  copy: WorkingCopy,
  options: CommonOptions & Pick<SaveOptions, 'force'>,
  reach: ReachCache,
): Promise<[Stored, Replacement] | undefined> {
  const { rcsFile, workingFile, previous, isUnchanged } = planned;
  const { scope } = copy;
  return withArchive(
    { working: workingFile, rcs: rcsFile },
    previous ? 'write' : 'write-or-create',
    options,
    async (archive) => {
      const file = copy.fileOf(archive);
      requireAsPlanned(file, planned, copy, options.force);
      const working = file.content;
      const isCurrent = working && file.compare().content === 'current' && !isUnchanged;
      const [saved, delta] =
        (isCurrent ? undefined : await addSavedRevision(file, { ...commit, force: isUnchanged })) ?? [];
      if (!delta) return undefined;
      delta.commitId = commitId;
      const cache = file.link !== undefined || options.replaceSymlink ? undefined : reach;
      if (!working || (archive.status && isShared(archive, scope.resolver))) {
        await saveForSameReaders(archive, working?.status);
      } else if (await savePrivately(archive, working.status, cache)) {
        const reason = `its group can no longer read it after this save, since you are not in the group of ${workingFile}`;
        scope.context.alert(reason, rcsFile, 'permissions', { topic: 'group loses access' });
      }
      const current = working ? file.asCurrent(delta) : { entry: file.entryAt(delta) };
      const written = current.status && statusIfPossible(archive.context.fs, archive.semaphore!.path);
      return [
        { saved: { ...saved!, rcsFile, ...(isUnchanged && { isUnchanged }) }, current, written },
        archive.semaphore!,
      ];
    },
  );
}

/** If it throws, it has stored only the files that `onSaved` has been told of. Those are none, unless a rename has failed. */
export async function storeAll(
  planned: SavedFile[],
  commit: Commit,
  copy: WorkingCopy,
  options: SaveOptions,
  onSaved: (file: Stored) => void,
): Promise<void> {
  const { context } = copy.scope;
  // The trial has given the warnings.
  const shared = { ...options, onEvent: undefined };
  const reach: ReachCache = new Map();
  const newDirectories: string[] = [];
  try {
    await changeTogether(planned, context, {
      async prepare(file, batch) {
        if (!file.previous && makeDirectoryFor(context.fs, file.rcsFile)) {
          newDirectories.push(directoryOf(file.rcsFile));
        }
        const prepared = await prepare(file, commit, copy, { ...shared, batch }, reach);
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
