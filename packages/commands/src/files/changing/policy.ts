/*
 * The one way in which a user's file is replaced, rewritten or removed. Every writer goes through here.
 *
 * 1. A history is wholly old or wholly new. Its semaphore is filled, synced and renamed over it.
 * 2. History first. It is on disk, with its directory, before a working file that it holds is removed or replaced.
 * 3. Look last. All that is slow comes first. Then the file is moved aside, where no save by name can reach it, and
 *    checked there. If it holds new work it goes back; nothing takes a name that a save has taken meanwhile.
 * 4. A merge, a restore or an update keeps the file itself, and so its owner, ACL, attributes and links. It writes in place, behind a private,
 *    synced copy, and undoes a write that fails.
 * 5. A check-in never changes or shares a file that has other hard links.
 * 6. What may be the only copy of something is never deleted or overwritten. It gets a numbered name, which is told.
 */
import type { Replacement } from '@commav/locking';
import { sameBytes, sizeOf } from '../../base/bytes.js';
import { withFileErrors, RcsError, systemCode, systemError } from '../../base/error.js';
import { toNanoseconds } from '../../base/stamps.js';
import type { FileStatus, FileSystem } from '../file-system.js';
import { processUid } from '../host.js';
import { linkTarget } from '../locate.js';
import { directoryOf } from '../paths.js';
import { readFile, readIfPresent, sameStatus, type FileContent } from '../read-file.js';
import type { Batch } from './batch.js';
import {
  changedDuring,
  keepCopy,
  overwrite,
  writeCopy,
  writeCopyAs,
  type OperationHooks,
  type Purpose,
} from './in-place.js';
import { sidePath } from './side-files.js';
import {
  attempt,
  createFile,
  withRetries,
  keepReaders,
  removeSideFile,
  renameIfFree,
  renameIfThere,
  renameToBackup,
  type NewContent,
} from './steps.js';
import { requireNotSticky } from './upkeep.js';

/** What keeps new work from being removed or replaced. */
export interface Guard {
  /** The file's status when it was last seen to be expendable. */
  seen: FileStatus | undefined;
  /** Whether the file, found under some name with this status, holds nothing that would be missed. */
  isExpendable(status: FileStatus, path: string): boolean;
}

/** Writes a file only if nothing has its name. */
export const IF_FREE: Guard = { seen: undefined, isExpendable: () => false };

const LARGEST_WAITING = 1 << 19;

type Attributes = Pick<NewContent, 'mode' | 'modified'>;

export class SafeChanges {
  constructor(
    private readonly fs: FileSystem,
    private readonly hooks: OperationHooks,
    private readonly batch?: Batch,
  ) {}

  async replaceHistory(semaphore: Replacement, chunks: Uint8Array[], { mode, modified }: Attributes): Promise<void> {
    semaphore.write(chunks, mode);
    if (modified !== undefined) this.fs.setModified(semaphore.path, modified);
    const transaction = this.batch?.transaction;
    // A job that waits holds its texts in memory, and for a large file the wait is the lesser cost anyway.
    const scheduler = sizeOf(chunks) <= LARGEST_WAITING ? this.batch?.scheduler : undefined;
    if (scheduler) {
      // A whole round is written before any of it is synced. One sync then serves the blocks that files share.
      if (transaction) await scheduler.yieldTurn();
      const syncing = semaphore.startSync();
      await Promise.allSettled([syncing, scheduler.yieldTurn()]);
      await syncing;
    } else {
      await this.batch?.scheduler?.finishWaiting();
      semaphore.sync();
    }
    if (transaction) transaction.add(semaphore);
    else {
      await this.hooks.checkpoint();
      semaphore.commit({ durable: false });
    }
    const directory = directoryOf(semaphore.target);
    if (this.batch) this.batch.syncSoon(this.fs, directory);
    else this.fs.syncFolder(directory);
    // The others' renames come before any working file is touched, so that one sync of the directory serves them all.
    if (!transaction) await scheduler?.yieldTurn();
  }

  /** Like {@link replaceHistory}, but keeps owner, group and mode, and the original as a backup, whose name it returns. */
  async repairHistory(semaphore: Replacement, bytes: Uint8Array, original: FileContent): Promise<string> {
    const { fs } = this;
    const { target: file } = semaphore;
    const { status } = original;
    const { uid, gid } = keepReaders(fs, semaphore.path, status, file, 'repair');
    semaphore.write([bytes], status.mode);
    semaphore.sync();
    await this.hooks.checkpoint();
    const copy = sidePath('old', file);
    // A second name keeps all that the original has, its ACL too.
    if (!(fs.link && attempt(() => fs.link!(file, copy)))) {
      createFile(fs, copy, { ...status, bytes: original.bytes, owner: status, isDurable: true });
    }
    let backup = copy;
    try {
      backup = renameToBackup(fs, copy, file);
      fs.syncFolder(directoryOf(file));
      semaphore.commit({ durable: false });
    } catch (error) {
      attempt(() => withRetries(fs).remove(backup));
      throw error;
    }
    fs.syncFolder(directoryOf(file));
    if (uid !== status.uid || gid !== status.gid) {
      this.hooks.alert('only root can keep its owner and group; the repaired file is yours', file);
    }
    return backup;
  }

  /** Removes a working file, unless it has been saved with other content since it was read. */
  remove(file: string, read: FileContent): boolean {
    return withFileErrors(file, () => this.swap(file, undefined, this.unlessSaved(read)));
  }

  /**
   * Writes a working file anew, unless the guard objects to the one that is there.
   * `first` runs once the new content is ready; if it fails, nothing is replaced.
   */
  async replace(
    file: string,
    content: NewContent,
    guard: Guard | undefined,
    first?: () => Promise<void>,
  ): Promise<boolean> {
    const { fs } = this;
    const incoming = sidePath('new', file);
    withFileErrors(file, () => createFile(fs, incoming, content));
    let isDone = false;
    try {
      await first?.();
      isDone = withFileErrors(file, () => {
        if (guard) return this.swap(file, incoming, guard);
        this.batch?.syncNow();
        withRetries(fs).rename(incoming, file);
        return true;
      });
    } finally {
      if (!isDone) attempt(() => withRetries(fs).remove(incoming));
    }
    return isDone;
  }

  /** Leaves a working file as a check-out would have made it, unless it has been saved since it was read. */
  async refresh(file: string, read: FileContent, content: NewContent): Promise<boolean> {
    const adjusted =
      content.bytes === read.bytes ? withFileErrors(file, () => this.adjust(file, read, content)) : undefined;
    return adjusted ?? this.replace(file, content, this.unlessSaved(read));
  }

  /**
   * Puts a new text into the user's file. With `keepsOriginal`, the text it had stays as a backup, whose name it returns.
   * With `copyAs` it stays under that name instead, and is the caller's to {@link discard}.
   *
   * @throws {@link RcsError} if the file has been saved since it was read
   */
  async rewrite(
    file: string,
    read: FileContent,
    bytes: Uint8Array,
    { purpose, keepsOriginal, copyAs }: { purpose: Purpose; keepsOriginal?: boolean; copyAs?: string },
  ): Promise<string | undefined> {
    const { fs, hooks } = this;
    const target = linkTarget(fs, file);
    const guard = this.unlessSaved(read);
    const makeCopy = (): string => (copyAs ? writeCopyAs(fs, copyAs, file, read) : writeCopy(fs, target, read));
    let copy: string | undefined;
    if (fs.open) {
      const holdsOriginal = (): boolean => this.passes(target, guard, 'thorough');
      copy = await overwrite(fs, hooks, { purpose, file, target, read, bytes, holdsOriginal, makeCopy });
    } else {
      if (purpose === 'merge') fs.requireWritable(target);
      const content = { bytes, mode: read.status.mode, owner: read.status, isDurable: true };
      const isDone = await this.replace(target, content, guard, async () => {
        await hooks.checkpoint();
        if (keepsOriginal || copyAs) copy = makeCopy();
      });
      if (!isDone) throw changedDuring(purpose, file);
      fs.syncFolder(directoryOf(target));
    }
    if (copyAs) return copyAs;
    if (copy && keepsOriginal) return keepCopy(fs, copy, target);
    if (copy) this.discard(copy, file);
    return undefined;
  }

  /**
   * Writes a file that we generate, such as a report. It replaces only an empty file, or one that `isOurs` knows.
   *
   * @throws {@link RcsError} for any other
   */
  publish(file: string, content: NewContent, isOurs: (bytes: Uint8Array) => boolean): void {
    const { fs } = this;
    const target = linkTarget(fs, file);
    const incoming = sidePath('new', target);
    const guard = this.requirePublishable(file, isOurs);
    withFileErrors(file, () => {
      createFile(fs, incoming, content);
      let isDone = false;
      try {
        isDone = this.swap(target, incoming, guard);
      } finally {
        if (!isDone) attempt(() => withRetries(fs).remove(incoming));
      }
      if (!isDone) this.requirePublishable(file, () => false);
    });
  }

  /** Lets long work fail early where {@link publish} would fail at its end. */
  requirePublishable(file: string, isOurs: (bytes: Uint8Array) => boolean): Guard {
    const guard: Guard = {
      seen: undefined,
      isExpendable: ({ kind, size }, path) => kind === 'file' && (size === 0 || isOurs(readFile(this.fs, path).bytes)),
    };
    if (!withFileErrors(file, () => this.fs.status(directoryOf(file)))) throw systemError('ENOENT', file);
    if (withFileErrors(file, () => this.passes(file, guard, 'thorough'))) return guard;
    throw new RcsError('already-exists', 'exists, and was not written by this command; it is left as it is', { file });
  }

  /** Deletes a file of ours in one step, so that a kill leaves no side file. False if it is no longer the one that was read. */
  removeUnchanged(file: string, read: FileContent): boolean {
    return withFileErrors(file, () => {
      if (!sameStatus(this.fs.status(file, false), read.status)) return false;
      withRetries(this.fs).remove(file);
      return true;
    });
  }

  /** Frees a name. Only an empty file is deleted; anything else becomes a backup, whose name it returns. */
  clear(file: string): string | undefined {
    const { fs } = this;
    return withFileErrors(file, () => {
      const isEmpty = (status: FileStatus | undefined): boolean => status?.kind === 'file' && status.size === 0;
      if (isEmpty(fs.status(file, false)) && this.swap(file, undefined, { seen: undefined, isExpendable: isEmpty })) {
        return undefined;
      }
      return this.moveToBackup(file);
    });
  }

  /** Frees a name by giving what has it a numbered one, which it returns. A link itself is moved. */
  moveToBackup(file: string): string {
    return withFileErrors(file, () => renameToBackup(this.fs, file, file, (backup) => this.rename(file, backup)));
  }

  /** Renames a user's file unless the new name is taken. A file that is saved under the old name meanwhile stays there. */
  rename(from: string, to: string): boolean {
    const { fs } = this;
    // The new name could be made there, but the old one not removed.
    requireNotSticky(fs, from);
    const isMoved = (status: FileStatus | undefined): boolean =>
      status !== undefined && status.identity === fs.status(to, false)?.identity;
    return renameIfFree(fs, from, to, () => {
      try {
        this.swap(from, undefined, { seen: undefined, isExpendable: isMoved });
      } catch (error) {
        attempt(() => isMoved(fs.status(from, false)) && withRetries(fs).remove(to));
        throw error;
      }
    });
  }

  /** Removes a side file of a user's file. A failure is only a warning. */
  discard(sideFile: string, file: string): void {
    if (attempt(() => removeSideFile(this.fs, sideFile))) return;
    this.hooks.alert(`its copy ${sideFile} is no longer needed, but cannot be removed`, file);
  }

  /** The guard for a file that has been read. Times alone can miss a quick save, so the content decides. */
  unlessSaved({ bytes, status }: FileContent): Guard {
    return {
      seen: status,
      isExpendable: ({ kind, size }, path) =>
        kind === 'file' && size === bytes.length && sameBytes(readIfPresent(this.fs, path)?.bytes ?? bytes, bytes),
    };
  }

  /** A file that is gone holds nothing. A quick check trusts the status, if that is as it was. */
  private passes(
    path: string,
    { seen, isExpendable }: Guard,
    depth: 'quick' | 'thorough',
    status = this.fs.status(path),
  ): boolean {
    return !status || (depth === 'quick' && sameStatus(status, seen)) || isExpendable(status, path);
  }

  /** Rule 3. */
  private swap(file: string, incoming: string | undefined, guard: Guard): boolean {
    const { fs } = this;
    this.batch?.syncNow();
    // A file that is seen to hold new work is not even moved.
    while (this.passes(file, guard, 'quick')) {
      const aside = sidePath('old', file);
      const wasThere = renameIfThere(fs, file, aside);
      let isDone: boolean;
      try {
        if (wasThere && !this.passes(aside, guard, 'thorough')) return this.putBack(aside, file);
        isDone = incoming === undefined || renameIfFree(fs, incoming, file);
      } catch (error) {
        if (wasThere) this.putBack(aside, file);
        throw error;
      }
      if (wasThere) this.discard(aside, file);
      if (isDone) return true;
    }
    return false;
  }

  private putBack(aside: string, file: string): false {
    let isBack = false;
    attempt(() => (isBack = renameIfFree(this.fs, aside, file)));
    if (!isBack) this.hooks.alert(`an earlier state of it is kept as ${keepCopy(this.fs, aside, file)}`, file);
    return false;
  }

  /** Sets mode and time on the file itself. Undefined if it has to be replaced: it is gone, linked or another's. */
  private adjust(file: string, read: FileContent, { mode, modified }: Attributes): boolean | undefined {
    const { fs } = this;
    const before = fs.status(file);
    if (!before || before.links > 1) return undefined;
    const guard = this.unlessSaved(read);
    if (!this.passes(file, guard, 'quick', before)) return false;
    const changesMode = mode !== undefined && mode !== before.mode;
    try {
      // Even with the right mode, another's file would not be the user's to edit; the refusal shows that.
      if (changesMode || (mode !== undefined && before.uid !== processUid())) fs.setMode(file, mode);
      if (modified !== undefined) fs.setModified(file, modified);
    } catch (error) {
      if (systemCode(error) === 'EPERM' || systemCode(error) === 'ENOENT') return undefined;
      throw error;
    }
    let isKept = false;
    try {
      return (isKept = this.passes(file, guard, 'thorough'));
    } finally {
      // New work must not look checked in: `co` overwrites a read-only file, and `make` trusts the time.
      if (!isKept && changesMode) attempt(() => fs.setMode(file, before.mode));
      if (!isKept && modified !== undefined) attempt(() => fs.setModified(file, toNanoseconds(new Date())));
    }
  }
}
