import type { NewFile } from '@commav/locking';
import { joinBytes, unshared } from '../base/bytes.js';
import { requireType, TEXT } from '../base/option-types.js';
import { toNanoseconds } from '../base/stamps.js';
import { toBytes, type Text } from '../base/user-text.js';
import type { FileStatus, FileSystem } from './file-system.js';
import { processUid } from './host.js';
import { resolvedParts } from './paths.js';

interface MemoryFile {
  bytes: Uint8Array;
  status: FileStatus;
}

/** Files held in memory. Directories need no making: one exists as long as a file is in it. */
export interface MemoryFileSystem extends FileSystem {
  /** A file's content; undefined if there is no such file. */
  get(path: string): Uint8Array<ArrayBuffer> | undefined;
  /** Creates or overwrites a file. */
  set(path: string, content: Text): void;
  /**
   * The files whose content has changed since the last call, or since the start, each with its content or with undefined
   * if it is gone. Paths have no leading slash. Call it when no operation is under way.
   */
  takeChanges(): Map<string, Uint8Array | undefined>;
}

function failure(code: string): Error {
  return Object.assign(new Error(code), { code });
}

/**
 * Makes a file system in memory, to pass as the `fs` option.
 *
 * @example
 * ```ts
 * const fs = memoryFileSystem({ 'page,v': bytesFromDatabase });
 * await checkIn('page', { fs, content: 'New text\n', message: 'Reword', takeLock: true });
 * const bytesForDatabase = fs.get('page,v');
 * ```
 */
export function memoryFileSystem(initial: Record<string, Text> = {}): MemoryFileSystem {
  const files = new Map<string, MemoryFile>();
  const key = (name: string): string => `/${resolvedParts('/', name).join('/')}`;
  let created = 0;

  function newStatus(kind: FileStatus['kind'], mode: number): FileStatus {
    const modified = toNanoseconds(new Date());
    return { kind, mode, uid: processUid() ?? 0, gid: 0, size: 0, modified, links: 1, identity: `${created++}` };
  }

  function add(name: string, bytes: Uint8Array, mode: number): MemoryFile {
    const file = { bytes, status: newStatus('file', mode) };
    files.set(key(name), file);
    return file;
  }

  function existing(name: string): MemoryFile {
    const file = files.get(key(name));
    if (!file) throw failure('ENOENT');
    return file;
  }

  function list(name: string): string[] {
    const prefix = key(name).replace(/\/?$/, '/');
    const inside = [...files.keys()].filter((file) => file.startsWith(prefix));
    return [...new Set(inside.map((file) => file.slice(prefix.length).split('/')[0]!))];
  }

  function status(name: string): FileStatus | undefined {
    const file = files.get(key(name));
    if (file) return { ...file.status, size: file.bytes.length };
    return key(name) === '/' || list(name).length > 0
      ? { ...newStatus('folder', 0o755), identity: key(name) }
      : undefined;
  }

  function create(name: string, mode: number): NewFile {
    if (files.has(key(name))) throw failure('EEXIST');
    const file = add(name, new Uint8Array(), mode);
    const chunks: Uint8Array[] = [];
    return {
      write(bytes) {
        chunks.push(bytes);
        return bytes.length;
      },
      setMode: (newMode) => void (file.status.mode = newMode),
      sync() {},
      isInPlace: () => files.get(key(name)) === file,
      close: () => void (file.bytes = joinBytes(chunks)),
    };
  }

  function set(name: string, content: Text): void {
    const bytes = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
    requireType(`the content of ${name}`, bytes, TEXT);
    add(name, toBytes(bytes), 0o644);
  }

  for (const [name, content] of Object.entries(initial)) set(name, content);
  const contents = (): Map<string, Uint8Array> =>
    new Map([...files].map(([name, { bytes }]) => [name.slice(1), bytes]));
  let taken = contents();

  function takeChanges(): Map<string, Uint8Array | undefined> {
    const [before, now] = [taken, (taken = contents())];
    const changed = [...before.keys(), ...now.keys()].filter((name) => before.get(name) !== now.get(name));
    return new Map(changed.map((name) => [name, now.get(name)]));
  }

  return {
    takeChanges,
    hasImplicitFolders: true,
    get(name) {
      const file = files.get(key(name));
      return file && unshared(file.bytes);
    },
    set,
    status,
    list,
    create,
    read(name, accept) {
      const found = status(name);
      if (found) accept(found);
      return { bytes: existing(name).bytes, status: found! };
    },
    rename(from, to) {
      files.set(key(to), existing(from));
      files.delete(key(from));
    },
    remove(name) {
      if (!files.delete(key(name))) throw failure('ENOENT');
    },
    readLink() {
      throw failure('EINVAL');
    },
    syncFolder() {},
    requireWritable(name) {
      if (!status(name)) throw failure('ENOENT');
    },
    setMode: (name, mode) => void (existing(name).status.mode = mode),
    setOwner: (name, uid, gid) => void Object.assign(existing(name).status, { uid, gid }),
    setModified: (name, time) => void (existing(name).status.modified = time),
    currentFolder: () => '/',
  };
}
