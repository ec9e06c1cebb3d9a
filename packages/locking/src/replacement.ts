import { LockError } from './error.js';
import { directoryOf } from './path.js';
import type { NewFile, Storage } from './storage.js';

const SMALL_CHUNK = 1 << 14;
const BATCH_SIZE = 1 << 18;
const SET_ID_BITS = 0o6000;

function joined(chunks: Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Joins small chunks, so that many of them cost few system calls. */
function* batched(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let batch: Uint8Array[] = [];
  let size = 0;
  for (const chunk of chunks) {
    const isLarge = chunk.length > SMALL_CHUNK;
    if (size > 0 && (isLarge || size > BATCH_SIZE)) {
      yield joined(batch, size);
      batch = [];
      size = 0;
    }
    if (isLarge) {
      yield chunk;
    } else {
      batch.push(chunk);
      size += chunk.length;
    }
  }
  if (size > 0) yield joined(batch, size);
}

/**
 * The next content of a file, gathered beside it and then renamed over it, so that the file is always wholly
 * old or wholly new. Call {@link Replacement.discard} in a `finally` block.
 */
export class Replacement {
  private file: NewFile | undefined;
  private isSettled = false;

  /** Creates the temporary file, which must not exist. */
  constructor(
    private readonly storage: Storage,
    /** The file to replace. */
    readonly target: string,
    /** The temporary file, in the same directory. */
    readonly path: string,
    mode: number,
  ) {
    this.file = storage.create(path, mode);
  }

  /** Writes content. `mode` is set first, so that no private text lies open; without it, that of the creation stays. */
  write(chunks: Iterable<Uint8Array>, mode?: number): void {
    const file = this.file!;
    if (mode !== undefined) file.setMode(mode & ~SET_ID_BITS);
    for (const chunk of batched(chunks)) {
      for (let done = 0; done < chunk.length;) {
        const written = file.write(chunk.subarray(done));
        if (written === 0) throw Object.assign(new Error('nothing could be written'), { code: 'ENOSPC' });
        done += written;
      }
    }
    // Last, since a write by anyone but root clears them.
    if (mode !== undefined && mode & SET_ID_BITS) file.setMode(mode);
  }

  /** Waits until the content is on disk, for a caller that commits with `durable: false` and syncs the directory itself. */
  sync(): void {
    this.file!.sync();
  }

  /** Like {@link Replacement.sync}, but in the background where the storage can. Await it before any other call. */
  async startSync(): Promise<void> {
    const file = this.file!;
    return file.startSync ? file.startSync() : file.sync();
  }

  /**
   * Makes the check that `commit` makes, for a caller that wants to know of many replacements before it commits any.
   *
   * @throws {@link LockError} if the temporary file has been removed meanwhile
   */
  requireInPlace(): void {
    if (this.file?.isInPlace() ?? true) return;
    throw new LockError('semaphore-lost', `${this.path} was removed while in use; nothing changed`);
  }

  /**
   * Closes the temporary file early, for a caller that keeps more replacements waiting than it may have open files. Sync it
   * first. From here on, `commit` and `discard` trust that the temporary file is still the one that was written.
   *
   * @throws {@link LockError} if the temporary file has been removed meanwhile
   */
  close(): void {
    const { file } = this;
    this.requireInPlace();
    this.file = undefined;
    file?.close();
  }

  /**
   * Puts the new content in place. Unless `durable` is false, the content is on disk before the rename,
   * and the rename is before this returns.
   *
   * @throws {@link LockError} if the temporary file has been removed meanwhile
   */
  commit({ durable = true }: { durable?: boolean } = {}): void {
    if (durable) this.file?.sync();
    this.close();
    this.storage.rename(this.path, this.target);
    this.isSettled = true;
    if (durable) this.storage.syncFolder(directoryOf(this.target));
  }

  /** Removes the temporary file unless it has been committed, or is by now another writer's. */
  discard(): void {
    if (this.isSettled) return;
    this.isSettled = true;
    let isOurs = true;
    try {
      isOurs = this.file?.isInPlace() ?? true;
    } finally {
      try {
        this.file?.close();
      } finally {
        if (isOurs) this.storage.remove(this.path);
      }
    }
  }
}
