import type { Storage } from '@commav/locking';

/** The largest RCS or working file, in bytes. */
export const LARGEST_FILE = 2 ** 31 - 1;

/** What is known of a file without reading it. */
export interface FileStatus {
  /** `link` is given only where links are not followed. */
  kind: 'file' | 'folder' | 'link' | 'other';
  /** The permission bits. */
  mode: number;
  /** The owner's user id. */
  uid: number;
  /** The owning group's id. */
  gid: number;
  /** The length in bytes. */
  size: number;
  /** When it was last modified, in nanoseconds since 1970. */
  modified: bigint;
  /** How many hard links it has. */
  links: number;
  /** Equal for two names of one file, and for no others. */
  identity: string;
}

/** A file system. Calls are synchronous, and fail with errors that have a `code` as in Node, such as `ENOENT`. */
export interface FileSystem extends Storage {
  /** Undefined if there is no such file. Symbolic links are followed unless `followLinks` is false. */
  status(path: string, followLinks?: boolean): FileStatus | undefined;
  /** Reads a whole file. `accept` sees its status first, and may throw to refuse it. */
  read(path: string, accept: (status: FileStatus) => void): { bytes: Uint8Array; status: FileStatus };
  /** What a symbolic link points at. */
  readLink(path: string): string;
  /** The names in a folder. */
  list(path: string): string[];
  /** Throws unless the process may write to the file. */
  requireWritable(path: string): void;
  /** Sets the permission bits. */
  setMode(path: string, mode: number): void;
  /** Sets the owner and group. */
  setOwner(path: string, uid: number, gid: number): void;
  /** Sets the modification time, in nanoseconds since 1970. */
  setModified(path: string, time: bigint): void;
  /** The absolute path that relative ones start from. */
  currentFolder(): string;
}
