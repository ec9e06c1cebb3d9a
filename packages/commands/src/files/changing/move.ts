// Gives a working file and its history new names. The history goes last and in one step, so it is never in between.
import type { Replacement } from '@commav/locking';
import { sameBytes } from '../../base/bytes.js';
import { unlessUnreachable, withFileErrors, RcsError, systemCode } from '../../base/error.js';
import type { FileStatus, FileSystem } from '../file-system.js';
import { isSameEntry, isSameFile } from '../letter-case.js';
import { Leftovers } from '../leftovers.js';
import { directoryOf } from '../paths.js';
import { readFile, statusOf, type FileContent } from '../read-file.js';
import type { OperationHooks } from './in-place.js';
import type { SafeChanges } from './policy.js';
import { sidePath } from './side-files.js';
import { attempt, createFile, withRetries, keepReaders, renameIfFree } from './steps.js';
import { requireNotSticky } from './upkeep.js';

export type Move = [from: string, to: string];

export function nameIsTaken(file: string): RcsError {
  return new RcsError('already-exists', 'already exists; nothing is moved', { file });
}

/** False if the names are on different file systems. */
function withinDevice(rename: () => void): boolean {
  try {
    rename();
    return true;
  } catch (error) {
    if (systemCode(error) === 'EXDEV') return false;
    throw error;
  }
}

/**
 * Whether `to` is what a move makes before it removes `from`: on another file system a copy with the same time, and on the
 * same one a second name for a working file. A history is renamed there in one step.
 */
export function isHalfMoved(fs: FileSystem, [from, to]: Move, kind: 'working' | 'history'): boolean {
  const [original, copy] = [from, to].map((name) => statusOf(fs, name, { followLinks: false }));
  if (original?.kind !== 'file' || copy?.kind !== 'file' || isSameFile(fs, from, to)) return false;
  if (original.identity === copy.identity) return kind === 'working' && original.links > 1;
  const hasSameTime = original.modified / 1000n === copy.modified / 1000n;
  const isElsewhere = original.device !== copy.device;
  return isElsewhere && hasSameTime && sameBytes(readFile(fs, from).bytes, readFile(fs, to).bytes);
}

export class Mover {
  constructor(
    private readonly fs: FileSystem,
    private readonly hooks: OperationHooks,
    private readonly changes: SafeChanges,
  ) {}

  /** `semaphore` is that of the history's new name. The caller holds the old one's too. */
  async move(working: Move | undefined, history: Move, semaphore: Replacement | undefined): Promise<void> {
    requireNotSticky(this.fs, history[0]);
    await this.hooks.checkpoint();
    if (working) withFileErrors(working[0], () => this.moveWorking(working));
    try {
      withFileErrors(history[0], () => this.moveHistory(history, semaphore));
    } catch (error) {
      if (working) this.undo(working);
      throw error;
    }
    const directories = new Set([...history, ...(working ?? [])].map(directoryOf));
    for (const directory of directories) withFileErrors(directory, () => this.fs.syncFolder(directory));
  }

  /** Removes the side files that a killed move has left, as far as the moved file holds all that is in them. */
  removeLeftovers([from, to]: Move): void {
    const { fs } = this;
    const leftovers = new Leftovers(fs);
    for (const { path, role } of [from, to].flatMap((name) => leftovers.of(name))) {
      if (role === 'unmerged') continue;
      const [left, moved] = [path, to].map((name) => unlessUnreachable(() => readFile(fs, name))?.bytes);
      if (!left || !moved) continue;
      // A copy on its way in may have been cut short.
      if (sameBytes(left, role === 'new' ? moved.subarray(0, left.length) : moved)) attempt(() => fs.remove(path));
    }
  }

  /** Gives a copy that is still private the readers of its original, or else leaves it private and says so. */
  private copyPermissions([from, to]: Move, copy: string, original: FileStatus): void {
    const { fs } = this;
    // With an ACL, the group's bits are only the limit for its entries, and the group itself may have no rights at all.
    const isKnown = !(original.mode & 0o077) || (fs.copyAttributes?.(from, copy) ?? true);
    fs.setMode(copy, isKnown ? original.mode : original.mode & 0o700);
    fs.setModified(copy, original.modified);
    if (!isKnown) this.hooks.alert(`is private now, since any ACL that ${from} has could not be copied`, to);
  }

  private undo([from, to]: Move): void {
    try {
      withFileErrors(to, () => this.moveWorking([to, from]));
    } catch (error) {
      if (!(error instanceof RcsError)) throw error;
      this.hooks.alert(`it is now ${to}, and cannot be moved back; its history has not moved`, from);
    }
  }

  private moveWorking([from, to]: Move): void {
    const { fs } = this;
    if (isHalfMoved(fs, [from, to], 'working')) return this.removeOriginal([from, to], readFile(fs, from));
    const isRenamed = withinDevice(() => {
      if (isSameEntry(fs, from, to)) withRetries(fs).rename(from, to);
      else if (!this.changes.rename(from, to)) throw nameIsTaken(to);
    });
    if (isRenamed) return;
    if (fs.status(from, false)?.kind === 'link') {
      throw new RcsError('bad-request', 'a link cannot go to another file system', { file: from });
    }
    const read = readFile(fs, from);
    const incoming = sidePath('new', to);
    createFile(fs, incoming, { bytes: read.bytes, isDurable: true });
    let copy = incoming;
    try {
      keepReaders(fs, incoming, read.status, from, 'copy');
      this.copyPermissions([from, to], incoming, read.status);
      if (!renameIfFree(fs, incoming, to)) throw nameIsTaken(to);
      copy = to;
      this.removeOriginal([from, to], read);
    } catch (error) {
      if (fs.status(from)) attempt(() => withRetries(fs).remove(copy));
      throw error;
    }
  }

  private removeOriginal([from, to]: Move, read: FileContent): void {
    this.fs.syncFolder(directoryOf(to));
    if (this.changes.remove(from, read)) return;
    throw new RcsError('working-file-changed', 'changed during the move; nothing is moved', { file: from });
  }

  private moveHistory([from, to]: Move, semaphore: Replacement | undefined): void {
    const { fs } = this;
    if (isHalfMoved(fs, [from, to], 'history')) {
      fs.syncFolder(directoryOf(to));
      return withRetries(fs).remove(from);
    }
    // Writers are kept out by the semaphores, so nothing comes between this look and the rename.
    if (statusOf(fs, to, { followLinks: false }) && !isSameEntry(fs, from, to)) throw nameIsTaken(to);
    if (withinDevice(() => withRetries(fs).rename(from, to))) return;
    const { bytes, status } = readFile(fs, from);
    keepReaders(fs, semaphore!.path, status, from, 'copy');
    semaphore!.write([bytes], 0o600);
    this.copyPermissions([from, to], semaphore!.path, status);
    semaphore!.sync();
    semaphore!.commit({ durable: false });
    try {
      fs.syncFolder(directoryOf(to));
      withRetries(fs).remove(from);
    } catch (error) {
      if (!attempt(() => withRetries(fs).remove(to))) this.hooks.alert(`a copy of it is left as ${to}`, from);
      throw error;
    }
  }
}
