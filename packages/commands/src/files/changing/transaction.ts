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
  private readonly ready = new Set<Replacement>();
  /** A semaphore that has been closed is known by its status, since another writer may have its name by now. */
  private readonly closed = new Map<Replacement, FileStatus | undefined>();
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
    if (this.ready.size >= this.mostOpen) {
      semaphore.close();
      this.closed.set(semaphore, this.fs.status(semaphore.path, false));
    }
    this.ready.add(semaphore);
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
    const holder = [...this.ready].find(({ path }) => path === semaphore);
    const history = statusOf(fs, rcsFile);
    if (!holder || (history && sameStatus(history, statusOf(fs, holder.target)))) return undefined;
    const create = (): Replacement => new Replacement(withRetries(fs), rcsFile, sidePath('new', rcsFile), 0o444);
    const standIn = withFileErrors(rcsFile, create);
    this.standIns.add(standIn);
    return standIn;
  }

  /** Renames the semaphores in `order` first, and stops at the first rename that fails. {@link hasCommitted} then tells which histories are new. */
  commit(order: Replacement[] = []): void {
    const all = [...new Set([...order.filter((each) => this.holds(each)), ...this.ready])];
    for (const semaphore of all) withFileErrors(semaphore.target, () => this.requireInPlace(semaphore));
    // A stand-in goes first, while the semaphore that covers it is still there.
    for (const semaphore of new Set([...all.filter((each) => this.standIns.has(each)), ...all])) {
      withFileErrors(semaphore.target, () => semaphore.commit({ durable: false }));
      this.committed.add(semaphore);
    }
  }

  /** Removes the semaphores that have not been committed, and returns the names of any that cannot be removed. */
  end(): string[] {
    const stuck: string[] = [];
    for (const semaphore of this.ready) {
      let isOurs = !this.committed.has(semaphore);
      if (isOurs) attempt(() => (isOurs = !this.isLost(semaphore)));
      if (isOurs && !attempt(() => semaphore.discard())) stuck.push(semaphore.path);
      forgetAtExit(semaphore);
    }
    this.announceEnd();
    return stuck;
  }

  private isLost(semaphore: Replacement): boolean {
    return this.closed.has(semaphore) && !sameStatus(this.fs.status(semaphore.path, false), this.closed.get(semaphore));
  }

  private requireInPlace(semaphore: Replacement): void {
    semaphore.requireInPlace();
    if (!this.isLost(semaphore)) return;
    throw new RcsError('semaphore-lost', `${semaphore.path} was removed while in use`, { file: semaphore.target });
  }
}
