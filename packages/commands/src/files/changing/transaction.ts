/*
 * Replaces many histories together. Each new history is written into its semaphore and synced, and only when all are ready
 * are they renamed, with nothing in between. So a failure or a signal before that changes nothing, and for as long as only
 * some of the histories are new, all the others have their semaphores, by which a reader can tell.
 */
import { Replacement } from '@commav/locking';
import { RcsError, withFileErrors } from '../../base/error.js';
import type { FileStatus, FileSystem } from '../file-system.js';
import { sameStatus, statusOf } from '../read-file.js';
import { forgetAtExit } from './at-exit.js';
import { sidePath } from './side-files.js';
import { attempt, withRetries } from './steps.js';

export class Transaction {
  /** Settles once all semaphores have been renamed or removed. */
  readonly ended: Promise<void>;
  /** The keys under which it has taken its turn among this process's writers. */
  readonly turns = new Set<string>();
  /** The replacements that are ready, each with the status of its temporary file. */
  private readonly ready = new Map<Replacement, FileStatus | undefined>();
  private readonly standIns = new Set<Replacement>();
  private readonly committed = new Set<Replacement>();
  private announceEnd = (): void => {};

  /** An open semaphore shows `fsck` that its writer is alive, so only those beyond `mostOpen` are closed while they wait. */
  constructor(
    private readonly fs: FileSystem,
    private readonly mostOpen: number,
  ) {
    this.ended = new Promise((resolve) => (this.announceEnd = resolve));
  }

  /** Takes over a semaphore that has been filled and synced. */
  add(semaphore: Replacement): void {
    if (this.ready.size >= this.mostOpen) semaphore.close();
    this.ready.set(semaphore, this.fs.status(semaphore.path, false));
  }

  holds(semaphore: Replacement): boolean {
    return this.ready.has(semaphore);
  }

  hasCommitted(semaphore: Replacement): boolean {
    return this.committed.has(semaphore);
  }

  /**
   * With the empty suffix, `RCS/ab` and `RCS/ac` have one semaphore. If this transaction holds it for the one, it covers
   * the other too, whose new content then goes into the side file that is returned.
   */
  standInFor(rcsFile: string, semaphore: string): Replacement | undefined {
    const { fs } = this;
    const found = statusOf(fs, semaphore, { followLinks: false });
    const [holder] = [...this.ready].find(([, status]) => found && sameStatus(status, found)) ?? [];
    const history = statusOf(fs, rcsFile);
    if (!holder || (history && sameStatus(history, statusOf(fs, holder.target)))) return undefined;
    const create = (): Replacement => new Replacement(withRetries(fs), rcsFile, sidePath('new', rcsFile), 0o444);
    const standIn = withFileErrors(rcsFile, create);
    this.standIns.add(standIn);
    return standIn;
  }

  /** Stops at the first rename that fails. {@link hasCommitted} then tells which histories are new. */
  commit(): void {
    const all = [...this.ready.keys()];
    const lost = all.find((semaphore) => !this.isInPlace(semaphore));
    if (lost) throw new RcsError('semaphore-lost', `${lost.path} was removed while in use`, { file: lost.target });
    // A stand-in goes first, while the semaphore that covers it is still there.
    for (const semaphore of new Set([...all.filter((each) => this.standIns.has(each)), ...all])) {
      withFileErrors(semaphore.target, () => semaphore.commit({ durable: false }));
      this.committed.add(semaphore);
    }
  }

  /** Removes the semaphores that have not been committed, and returns the names of any that cannot be removed. */
  end(): string[] {
    const stuck: string[] = [];
    for (const [index, [semaphore, status]] of [...this.ready].entries()) {
      // One that has been closed cannot tell by itself whether another writer has its name by now.
      let isOurs = !this.committed.has(semaphore);
      if (isOurs && index >= this.mostOpen) {
        attempt(() => (isOurs = sameStatus(this.fs.status(semaphore.path, false), status)));
      }
      if (isOurs && !attempt(() => semaphore.discard())) stuck.push(semaphore.path);
      forgetAtExit(semaphore);
    }
    this.announceEnd();
    return stuck;
  }

  private isInPlace(semaphore: Replacement): boolean {
    return sameStatus(statusOf(this.fs, semaphore.path, { followLinks: false }), this.ready.get(semaphore));
  }
}
