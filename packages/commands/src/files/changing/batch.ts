import { withFileErrors } from '../../base/error.js';
import type { FileSystem } from '../file-system.js';
import type { Scheduler } from './scheduler.js';
import type { Transaction } from './transaction.js';

/** Lets many operations share the syncs of their directories. See {@link inBatch}. */
export class Batch {
  private readonly unsynced = new Map<FileSystem, Set<string>>();
  private isOver = false;
  /** @internal Set where the operations take turns, so that their files' syncs overlap too. */
  scheduler: Scheduler | undefined;
  /** @internal Set where the histories are replaced together, at the end. No operation then touches a working file. */
  transaction: Transaction | undefined;

  /** @internal */
  syncSoon(fs: FileSystem, directory: string): void {
    this.unsynced.set(fs, (this.unsynced.get(fs) ?? new Set<string>()).add(directory));
    if (this.isOver) this.syncNow();
  }

  /** @internal */
  syncNow(): void {
    for (const [fs, directories] of this.unsynced) {
      for (const directory of directories) {
        withFileErrors(directory, () => fs.syncFolder(directory));
        directories.delete(directory);
      }
    }
  }

  /** @internal */
  end(): void {
    this.isOver = true;
    this.syncNow();
  }
}

/**
 * Changes many RCS files with fewer waits for the disk. Each file is still synced before it takes the old one's place;
 * its directory is synced only once a working file is about to be removed or replaced, or when the work ends.
 *
 * @example
 * ```ts
 * await inBatch(async (batch) => {
 *   for (const file of files) await checkIn(file, { batch, message: 'Update', keep: 'locked' });
 * });
 * ```
 * @throws {@link RcsError} if a directory cannot be synced
 */
export async function inBatch<T>(work: (batch: Batch) => Promise<T>): Promise<T> {
  const batch = new Batch();
  try {
    return await work(batch);
  } finally {
    batch.end();
  }
}
