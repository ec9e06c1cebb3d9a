import fs from 'node:fs';

/** A file that has just been created and is open for writing. */
export interface NewFile {
  /** Writes from the start of `bytes` and tells how many were written, which may be fewer than all. */
  write(bytes: Uint8Array): number;
  /** Sets the permission bits. */
  setMode(mode: number): void;
  /** Waits until the content is on disk. */
  sync(): void;
  /** Whether the name it was created under still leads to this very file. */
  isInPlace(): boolean;
  /** Closes it. */
  close(): void;
}

/** What an atomic replace needs of a file system. Failures are errors with a `code` as in Node, such as `EEXIST`. */
export interface Storage {
  /** Creates a file that must not exist yet. The process's umask applies to `mode`. */
  create(path: string, mode: number): NewFile;
  /** Renames a file, replacing any other of that name in one step. */
  rename(from: string, to: string): void;
  /** Removes a file. */
  remove(path: string): void;
  /** Waits until a folder's entries are on disk. */
  syncFolder(path: string): void;
}

const LARGEST_WRITE = 1 << 30;

/** What is said by file systems and platforms that have no way to sync, and by a folder that may not be read. */
const CANNOT_SYNC = new Set(['EINVAL', 'ENOTSUP', 'ENOSYS', 'EISDIR', 'EPERM', 'EACCES', 'EBADF']);

function whereSupported(sync: () => void): void {
  try {
    sync();
  } catch (error) {
    if (!CANNOT_SYNC.has((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}

/** The real file system. `encodePath` can turn names into bytes, for those that are not UTF-8. */
export function nodeStorage(encodePath: (path: string) => string | Uint8Array = (path) => path): Storage {
  const native = encodePath as (path: string) => fs.PathLike;
  return {
    create(path, mode) {
      const descriptor = fs.openSync(native(path), 'wx', mode);
      return {
        write: (bytes) => fs.writeSync(descriptor, bytes, 0, Math.min(bytes.length, LARGEST_WRITE)),
        setMode: (newMode) => fs.fchmodSync(descriptor, newMode),
        sync: () => whereSupported(() => fs.fsyncSync(descriptor)),
        isInPlace: () => fs.lstatSync(native(path), { throwIfNoEntry: false })?.ino === fs.fstatSync(descriptor).ino,
        close: () => fs.closeSync(descriptor),
      };
    },
    rename: (from, to) => fs.renameSync(native(from), native(to)),
    remove: (path) => fs.unlinkSync(native(path)),
    syncFolder: (path) =>
      whereSupported(() => {
        const descriptor = fs.openSync(native(path), 'r');
        try {
          fs.fsyncSync(descriptor);
        } finally {
          fs.closeSync(descriptor);
        }
      }),
  };
}
