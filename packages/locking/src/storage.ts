import { IS_WINDOWS, nodeFs } from './node.js';

/** A file that has just been created and is open for writing. */
export interface NewFile {
  /** Writes from the start of `bytes` and returns how many were written, which may be fewer than all. */
  write(bytes: Uint8Array): number;
  /** Sets the permission bits. */
  setMode(mode: number): void;
  /** Waits until the content is on disk. */
  sync(): void;
  /** Like `sync`, but in the background. The file is not closed before that ends. */
  startSync?(): Promise<void>;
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
  /** Waits until a directory's entries are on disk. */
  syncFolder(path: string): void;
}

const LARGEST_WRITE = 1 << 30;

/** How a file system says that it has no way to sync. Any other answer is a failed write: NFS reports one as `EACCES`. */
const NOT_SUPPORTED = ['EINVAL', 'ENOTSUP', 'ENOSYS'];

/** Some systems cannot sync a directory through the read-only descriptor that is all it gives. */
const NOT_SUPPORTED_FOR_DIRECTORIES = [...NOT_SUPPORTED, 'EBADF', ...(IS_WINDOWS ? ['EPERM'] : [])];

/** A directory may take new files from a user who may not read it. */
const DIRECTORY_IS_CLOSED = ['EACCES', 'EPERM', 'EISDIR'];

function unless<T>(excuses: string[], action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (!excuses.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    return undefined;
  }
}

/** Waits until an open file of Node's is on disk. Only a file system that cannot sync at all is excused. */
export function syncDescriptor(descriptor: number): void {
  unless(NOT_SUPPORTED, () => nodeFs().fsyncSync(descriptor));
}

function startSync(descriptor: number): Promise<void> {
  return new Promise((resolve, reject) =>
    nodeFs().fsync(descriptor, (error) => (error && !NOT_SUPPORTED.includes(error.code!) ? reject(error) : resolve())),
  );
}

/** The real file system. `encodePath` can turn names into bytes, for those that are not UTF-8. */
export function nodeStorage(encodePath: (path: string) => string | Uint8Array = (path) => path): Storage {
  const native = encodePath as (path: string) => import('node:fs').PathLike;
  return {
    create(path, mode) {
      const fs = nodeFs();
      const descriptor = fs.openSync(native(path), 'wx', mode);
      return {
        write: (bytes) => fs.writeSync(descriptor, bytes, 0, Math.min(bytes.length, LARGEST_WRITE)),
        setMode: (newMode) => fs.fchmodSync(descriptor, newMode),
        sync: () => syncDescriptor(descriptor),
        startSync: () => startSync(descriptor),
        isInPlace: () => fs.lstatSync(native(path), { throwIfNoEntry: false })?.ino === fs.fstatSync(descriptor).ino,
        close: () => fs.closeSync(descriptor),
      };
    },
    rename: (from, to) => nodeFs().renameSync(native(from), native(to)),
    remove: (path) => nodeFs().unlinkSync(native(path)),
    syncFolder(path) {
      const fs = nodeFs();
      const descriptor = unless(DIRECTORY_IS_CLOSED, () => fs.openSync(native(path), 'r'));
      if (descriptor === undefined) return;
      try {
        unless(NOT_SUPPORTED_FOR_DIRECTORIES, () => fs.fsyncSync(descriptor));
      } finally {
        fs.closeSync(descriptor);
      }
    },
  };
}
