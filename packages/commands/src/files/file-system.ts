import type { Storage } from '@commav/locking';

/** The largest RCS or working file, in bytes. */
export const LARGEST_FILE = 2 ** 31 - 1;

export const WRITE_BITS = 0o222;
export const OWNER_EXECUTE = 0o100;
export const OWNER_WRITE = 0o200;
export const GROUP_READ = 0o040;
export const OTHERS_READ = 0o004;
export const STICKY = 0o1000;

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
  /** When it was last modified or given a name, if the file system knows. No copy or move can keep this time. */
  changed?: bigint | undefined;
  /** When it was made, if the file system knows. */
  created?: bigint | undefined;
  /** How many hard links it has. */
  links: number;
  /** Equal for two names of one file, and for no others. */
  identity: string;
  /** @internal Equal for the files of one file system. */
  device?: bigint | undefined;
}

/** The part of a status from which a fingerprint is made, as Node names it. */
export type ChangeNumbers = Record<'ino' | 'size' | 'mode' | 'uid' | 'gid' | 'mtimeMs' | 'ctimeMs', number>;

/** An existing file that is open for writing. */
export interface OpenFile {
  /** Its status, whatever has become of its name. */
  status(): FileStatus;
  /** Writes at an offset and returns how many bytes were written, which may be fewer than all. */
  write(bytes: Uint8Array, offset: number): number;
  /** Cuts it to a length. */
  truncate(size: number): void;
  /** Waits until the content is on disk. */
  sync(): void;
  /** Closes it. */
  close(): void;
}

/** A file that is open for reading. */
export interface ReadableFile {
  /** Its status, whatever has become of its name. */
  status(): FileStatus;
  /** Reads from an offset and returns how many bytes came, which is 0 only at the end. */
  read(into: Uint8Array, offset: number): number;
  /** Closes it. */
  close(): void;
}

/** A file system. Calls are synchronous, and fail with errors that have a `code` as in Node, such as `ENOENT`. */
export interface FileSystem extends Storage {
  /** A file can be created in any directory, without making that first. */
  hasImplicitFolders?: boolean;
  /** Undefined if there is no such file. Symbolic links are followed unless `followLinks` is false. */
  status(path: string, followLinks?: boolean): FileStatus | undefined;
  /** Reads a whole file. `accept` sees its status first, and may throw to refuse it. */
  read(path: string, accept: (status: FileStatus) => void): { bytes: Uint8Array; status: FileStatus };
  /** Opens a file to be read in pieces. Without this method, files are always read whole. */
  openToRead?(path: string): ReadableFile;
  /** Opens a file to be written in place. Without this method, a merge replaces its file. */
  open?(path: string): OpenFile;
  /** Gives a file a second name, which must not exist. Without this method, a name is checked and then renamed to. */
  link?(existing: string, path: string): void;
  /** Makes a directory in one that exists, within the umask. It is not needed with `hasImplicitFolders`. */
  makeDirectory?(path: string, mode: number): void;
  /** Removes an empty directory. */
  removeDirectory?(path: string): void;
  /** What a symbolic link points at. */
  readLink(path: string): string;
  /** The names in a directory. */
  list(path: string): string[];
  /** Throws unless the process may write to the file. */
  requireWritable(path: string): void;
  /** Sets the permission bits. */
  setMode(path: string, mode: number): void;
  /** Sets the owner and group. A symbolic link is not followed, so that root never gives away what one leads to. */
  setOwner(path: string, uid: number, gid: number): void;
  /**
   * @internal Gives a file the ACL and the extended attributes of another, and returns whether that worked. Without this
   * method, a file's mode is taken to say who can read it.
   */
  copyAttributes?: ((from: string, to: string) => boolean) | undefined;
  /** @internal False only if the file is known to have no ACL. */
  mayHaveAcl?: ((path: string) => boolean) | undefined;
  /** Sets the modification time, in nanoseconds since 1970. */
  setModified(path: string, time: bigint): void;
  /** The absolute path that relative ones start from. */
  currentFolder(): string;
}
