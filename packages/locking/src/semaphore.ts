import { LockError } from './error.js';
import { insistent, type Permissions } from './insistent.js';
import { nodeFs } from './node.js';
import { splitPath } from './path.js';
import { Replacement } from './replacement.js';
import { nodeStorage, type Storage } from './storage.js';

/** The name of the semaphore that GNU RCS and CVS use for a `,v` file: `,f,` for `f,v`, and `RCS/fil_` for `RCS/file`. */
export function semaphorePath(rcsFile: string, suffix = ',v'): string {
  const [directory, name] = splitPath(rcsFile);
  return directory + (suffix === '' ? `${withoutLastByte(name)}_` : suffix[0] + withoutLastByte(name));
}

/** Bytes of a cut UTF-8 sequence are written as lone surrogates, U+DC80 and up, as in all names that are not UTF-8. */
function withoutLastByte(name: string): string {
  const last = [...name].at(-1) ?? '';
  if (last < '\x80') return name.slice(0, -1);
  const kept = /[\ud800-\udfff]/u.test(last) ? [] : [...new TextEncoder().encode(last)].slice(0, -1);
  return name.slice(0, name.length - last.length) + String.fromCharCode(...kept.map((byte) => 0xdc00 + byte));
}

const nodePermissions: Permissions = {
  modeOf: (path) => nodeFs().lstatSync(path).mode & 0o7777,
  setMode: (path, mode) => nodeFs().chmodSync(path, mode),
};

/** Where and how {@link takeSemaphore} works. */
export interface SemaphoreOptions {
  /** The suffix by which the file is known as an RCS file. Default: `,v`. */
  suffix?: string | undefined;
  /** Default: the real file system. */
  storage?: Storage | undefined;
}

/**
 * Claims the right to change a `,v` file, by the protocol of GNU RCS. Take it before reading the file.
 * The semaphore itself becomes the new file.
 *
 * @example
 * ```ts
 * const semaphore = takeSemaphore('RCS/notes,v');
 * try {
 *   semaphore.write([newBytes], 0o444);
 *   semaphore.commit();
 * } finally {
 *   semaphore.discard();
 * }
 * ```
 * @throws {@link LockError} with code `in-use` if another writer has it
 */
export function takeSemaphore(
  rcsFile: string,
  { suffix, storage = insistent(nodeStorage(), nodePermissions) }: SemaphoreOptions = {},
): Replacement {
  const semaphore = semaphorePath(rcsFile, suffix);
  try {
    return new Replacement(storage, rcsFile, semaphore, 0o444);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    throw new LockError('in-use', `RCS file ${rcsFile} is in use`);
  }
}
