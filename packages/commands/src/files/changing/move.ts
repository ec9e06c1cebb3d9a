// Gives a working file and its history new names. The history goes last and in one step, so it is never in between.
import type { Replacement } from '@commav/locking';
import { withFileErrors, RcsError, systemCode } from '../../base/error.js';
import type { FileSystem } from '../file-system.js';
import { isSameEntry } from '../letter-case.js';
import { directoryOf } from '../paths.js';
import { readFile, statusOf } from '../read-file.js';
import type { OperationHooks } from './in-place.js';
import type { SafeChanges } from './policy.js';
import { sidePath } from './side-files.js';
import { attempt, createFile, withRetries, keepReaders, renameIfFree } from './steps.js';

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

export class Mover {
  constructor(
    private readonly fs: FileSystem,
    private readonly hooks: OperationHooks,
    private readonly changes: SafeChanges,
  ) {}

  /** `semaphore` is that of the history's new name. The caller holds the old one's too. */
  async move(working: Move | undefined, history: Move, semaphore: Replacement | undefined): Promise<void> {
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
    const original = fs.status(from, false)!;
    const isRenamed = withinDevice(() => {
      if (isSameEntry(fs, from, to)) return withRetries(fs).rename(from, to);
      try {
        if (!renameIfFree(fs, from, to)) throw nameIsTaken(to);
      } catch (error) {
        // It may have got its second name without losing the first.
        const hasBoth = [from, to].every((name) => fs.status(name, false)?.identity === original.identity);
        if (hasBoth && !(error instanceof RcsError)) attempt(() => withRetries(fs).remove(to));
        throw error;
      }
    });
    if (isRenamed) return;
    if (original.kind !== 'file') {
      throw new RcsError('bad-request', 'a link cannot go to another file system', { file: from });
    }
    const read = readFile(fs, from);
    const incoming = sidePath('new', to);
    createFile(fs, incoming, { ...read.status, bytes: read.bytes, owner: read.status, isDurable: true });
    let copy = incoming;
    try {
      if (!renameIfFree(fs, incoming, to)) throw nameIsTaken(to);
      copy = to;
      fs.syncFolder(directoryOf(to));
      if (!this.changes.remove(from, read)) {
        throw new RcsError('working-file-changed', 'changed during the move; nothing is moved', { file: from });
      }
    } catch (error) {
      if (fs.status(from)) attempt(() => withRetries(fs).remove(copy));
      throw error;
    }
  }

  private moveHistory([from, to]: Move, semaphore: Replacement | undefined): void {
    const { fs } = this;
    // Writers are kept out by the semaphores, so nothing comes between this look and the rename.
    if (statusOf(fs, to, { followLinks: false }) && !isSameEntry(fs, from, to)) throw nameIsTaken(to);
    if (withinDevice(() => withRetries(fs).rename(from, to))) return;
    const { bytes, status } = readFile(fs, from);
    keepReaders(fs, semaphore!.path, status, from, 'copy');
    semaphore!.write([bytes], status.mode);
    fs.setModified(semaphore!.path, status.modified);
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
