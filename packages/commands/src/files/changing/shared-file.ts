/*
 * Updates a small file of ours that several commands may want to change at once. The next content is written into a lock
 * file, which is then renamed over the file. A lock is held only for a moment, so one that stays was left by a killed
 * command, and is removed. If its holder was only slow, that notices the loss and starts again.
 */
import { LockError, Replacement } from '@commav/locking';
import { RcsError, systemCode, withFileErrors } from '../../base/error.js';
import type { FileStatus, FileSystem } from '../file-system.js';
import { sameStatus } from '../read-file.js';
import { attempt, changeOwner, forAnyGroup, withRetries, type Owner } from './steps.js';

/** In milliseconds. */
const PAUSE = 20;
const PAUSES_UNTIL_ABANDONED = 100;
const MOST_TRIES = 1500;

export interface NextContent {
  bytes: Uint8Array;
  mode: number;
  owner: Owner;
}

/** Reads the file and returns its next content. `now` is the time by the file system's own clock, if that is known. */
export type Update = (now: bigint | undefined) => NextContent;

/** False if another command has the lock, or has taken it away. */
function tryUpdating(fs: FileSystem, file: string, lock: string, update: Update): boolean {
  let replacement: Replacement | undefined;
  try {
    replacement = new Replacement(withRetries(fs), file, lock, 0o600);
    const { bytes, mode, owner } = update(fs.status(lock, false)?.changed);
    replacement.requireInPlace();
    const { gid } = changeOwner(fs, lock, owner);
    // Some file systems have no modes.
    attempt(() => replacement!.write([], gid === owner.gid ? mode : forAnyGroup(mode)));
    replacement.write([bytes]);
    replacement.sync();
    replacement.commit({ durable: false });
    return true;
  } catch (error) {
    if (error instanceof LockError || (!replacement && systemCode(error) === 'EEXIST')) return false;
    throw error;
  } finally {
    attempt(() => replacement?.discard());
  }
}

export async function updateSharedFile(fs: FileSystem, file: string, lock: string, update: Update): Promise<void> {
  let seen: FileStatus | undefined;
  for (let [tries, pauses] = [0, 0]; tries < MOST_TRIES; tries++) {
    if (withFileErrors(file, () => tryUpdating(fs, file, lock, update))) return;
    const status = withFileErrors(lock, () => fs.status(lock, false));
    pauses = status && sameStatus(status, seen) ? pauses + 1 : 0;
    seen = status;
    if (pauses === PAUSES_UNTIL_ABANDONED) withFileErrors(lock, () => withRetries(fs).remove(lock));
    else await new Promise((resolve) => setTimeout(resolve, PAUSE));
  }
  throw new RcsError('in-use', 'other commands keep writing it', { file });
}
