import { searchable } from '../base/bytes.js';
import { withFileErrors, RcsError, systemError, unlessMissing } from '../base/error.js';
import { LARGEST_FILE, OWNER_WRITE, type FileStatus, type FileSystem } from './file-system.js';
import { IS_WINDOWS } from './host.js';

export interface FileContent {
  bytes: Uint8Array;
  status: FileStatus;
}

export function requireWithinLimit(size: number, file: string): void {
  if (size > LARGEST_FILE) throw new RcsError('too-large', 'larger than the limit of 2 GiB a file', { file });
}

export function statusOf(fs: FileSystem, file: string, { followLinks = true } = {}): FileStatus | undefined {
  return withFileErrors(file, () => fs.status(file, followLinks));
}

/** Undefined after any failure. Use this only where a missing status costs nothing but time. */
export function statusIfPossible(fs: FileSystem, file: string): FileStatus | undefined {
  try {
    return fs.status(file);
  } catch {
    return undefined;
  }
}

export function sameStatus(left: FileStatus | undefined, right: FileStatus | undefined): boolean {
  return left?.identity === right?.identity && left?.modified === right?.modified && left?.size === right?.size;
}

/** Windows keeps only whether a file is read-only, and shows that for all users alike. */
export function sameMode(left: number, right: number): boolean {
  return IS_WINDOWS ? (left & OWNER_WRITE) === (right & OWNER_WRITE) : left === right;
}

export function linkText(fs: FileSystem, link: string): string {
  return withFileErrors(link, () => fs.readLink(link));
}

export function namesIn(fs: FileSystem, directory: string): string[] {
  return withFileErrors(directory, () => fs.list(directory)).sort();
}

export function currentDirectory(fs: FileSystem): string {
  return withFileErrors('.', () => fs.currentFolder());
}

interface ReadOptions {
  /** A pipe or a device will do, as well as a regular file. */
  mayBeStream?: boolean;
  /** Sees the file's status before it is read, and may throw. */
  check?: ((status: FileStatus) => void) | undefined;
}

export function readFile(fs: FileSystem, file: string, { mayBeStream, check }: ReadOptions = {}): FileContent {
  const { bytes, status } = withFileErrors(file, () =>
    fs.read(file, (found) => {
      const { kind, size } = found;
      if (mayBeStream && kind === 'folder') throw systemError('EISDIR', file);
      if (!mayBeStream && kind !== 'file') throw new RcsError('not-regular', 'Invalid argument', { file });
      requireWithinLimit(size, file);
      check?.(found);
    }),
  );
  return { bytes: searchable(bytes), status };
}

/** The first bytes of a regular file, one character for each. */
export function readStart(fs: FileSystem, file: string, length: number): string {
  if (!fs.openToRead) return String.fromCharCode(...readFile(fs, file).bytes.subarray(0, length));
  return withFileErrors(file, () => {
    const [opened, bytes] = [fs.openToRead!(file), new Uint8Array(length)];
    try {
      return String.fromCharCode(...bytes.subarray(0, opened.read(bytes, 0)));
    } finally {
      opened.close();
    }
  });
}

export function readIfPresent(fs: FileSystem, file: string, check?: ReadOptions['check']): FileContent | undefined {
  return unlessMissing(() => readFile(fs, file, { check }));
}

export const isLink = (fs: FileSystem, file: string): boolean =>
  statusOf(fs, file, { followLinks: false })?.kind === 'link';
