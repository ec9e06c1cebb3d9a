// Writes the histories of a save, once its trial has passed.
import { withArchive, type Archive } from '../../../archive/archive.js';
import type { CommonOptions } from '../../../archive/context.js';
import { savePrivately, type ReachCache } from '../../../archive/permissions.js';
import { RcsError } from '../../../base/error.js';
import type { Text } from '../../../base/user-text.js';
import { inBatch } from '../../../files/changing/batch.js';
import { Rounds } from '../../../files/changing/rounds.js';
import { makeDirectoryFor } from '../../../files/changing/upkeep.js';
import { baseOf } from '../../../project/base/base.js';
import { standingOf } from '../../../project/base/standing.js';
import { describeAbsence, entryOf, occupantOf } from '../../../project/base/working-file.js';
import type { Scope } from '../../../project/scope/scope.js';
import type { SavedFile, SaveOptions } from './options.js';
import { readWorkingFile, record, type WorkingFile } from './record.js';

/** More would be faster still, but a kill leaves the semaphores of a whole round behind. */
const FILES_IN_A_ROUND = 128;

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

function store(
  file: SavedFile,
  { message, commitId, scope }: Commit,
  options: CommonOptions & Pick<SaveOptions, 'force'>,
  reach: ReachCache,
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
    const isPlain = working && !working.isLink && !options.replaceSymlink;
    await savePrivately(archive, (working ?? archive).status!, isPlain ? reach : undefined);
    return { ...saved!, rcsFile: file.rcsFile };
  });
}

/** After a failure no other file is begun, but those before it are finished. */
export async function storeAll(
  planned: SavedFile[],
  commit: Commit,
  options: SaveOptions,
  onSaved: (file: SavedFile) => void,
): Promise<void> {
  const failures: unknown[] = [];
  await inBatch(async (batch) => {
    batch.leavesWorkingFiles = batch.syncsLate = true;
    const rounds = new Rounds(batch, Math.min(planned.length, FILES_IN_A_ROUND));
    // The trial has given the warnings.
    const shared = { ...options, now: commit.scope.context.now, onEvent: undefined, batch };
    const reach: ReachCache = new Map();
    async function storeOne(file: SavedFile): Promise<void> {
      try {
        const saved = await store(file, commit, shared, reach);
        if (saved) onSaved(saved);
      } catch (error) {
        failures.push(error);
      }
      // The round has read its files by now, and the next must see the directories as they are then.
      reach.clear();
    }
    for (const file of planned) {
      await rounds.makeRoomFor(file.rcsFile);
      if (failures.length > 0) break;
      await rounds.scheduler.start(() => storeOne(file));
    }
    await rounds.finish();
  });
  if (failures.length > 0) throw failures[0];
}
