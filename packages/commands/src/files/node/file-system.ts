import { decodeText, encodeText } from '@commav/format-grammar';
import { nodeStorage, syncDescriptor } from '@commav/locking';
import type { ChangeNumbers, FileStatus, FileSystem, OpenFile, ReadableFile } from '../file-system.js';
import { nodeProcess } from './process.js';

const BILLION = 1_000_000_000n;
const LARGEST_WRITE = 1 << 30;
const MAY_BE_MISSING = { throwIfNoEntry: false } as const;

/** Node's own look-up is slow enough to show in a job of many files. */
let loadedFs: typeof import('node:fs') | undefined;

/** @internal Users of the types need not have Node's. */
export function nodeFs(): typeof import('node:fs') {
  return (loadedFs ??= nodeProcess().getBuiltinModule('node:fs'));
}

function native(name: string): string | Buffer {
  return /[\udc80-\udcff]/u.test(name) ? Buffer.from(encodeText(name)) : name;
}

function kindOf(
  entry: Pick<import('node:fs').Dirent, 'isFile' | 'isDirectory' | 'isSymbolicLink'>,
): FileStatus['kind'] {
  return entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : entry.isSymbolicLink() ? 'link' : 'other';
}

function toStatus(stats: import('node:fs').BigIntStats, device = stats.dev): FileStatus {
  return {
    kind: kindOf(stats),
    mode: Number(stats.mode) & 0o7777,
    uid: Number(stats.uid),
    gid: Number(stats.gid),
    size: Number(stats.size),
    modified: stats.mtimeNs,
    changed: stats.ctimeNs,
    // Windows hands this time on to a file that replaces another.
    created: (process.platform !== 'win32' && stats.birthtimeNs) || undefined,
    links: Number(stats.nlink),
    identity: `${device}:${stats.ino}`,
    device,
  };
}

function status(name: string, followLinks = true): FileStatus | undefined {
  const fs = nodeFs();
  const stats = (followLinks ? fs.statSync : fs.lstatSync)(native(name), { bigint: true, throwIfNoEntry: false });
  return stats && toStatus(stats);
}

/** Those numbers of a regular file's status that any change to it alters. This is much quicker than a whole status. */
export function changeNumbers(name: string): ChangeNumbers | undefined {
  const stats = nodeFs().lstatSync(native(name), MAY_BE_MISSING);
  return stats?.isFile() ? stats : undefined;
}

/** For each device number that `fstat` gives, the one that `stat` gives. They differ on Windows in libuv 1.49 and 1.50. */
const deviceNumbers = new Map<bigint, bigint>();

/** An open file's status, with the identity that a look-up by name would give it. */
function openStatus(descriptor: number, name: string): FileStatus {
  const stats = nodeFs().fstatSync(descriptor, { bigint: true });
  if (!deviceNumbers.has(stats.dev) && stats.isFile()) {
    const named = nodeFs().statSync(native(name), { bigint: true, throwIfNoEntry: false });
    if (named?.ino === stats.ino) deviceNumbers.set(stats.dev, named.dev);
  }
  return toStatus(stats, deviceNumbers.get(stats.dev));
}

function read(name: string, accept: (status: FileStatus) => void): { bytes: Uint8Array; status: FileStatus } {
  const fs = nodeFs();
  // Without O_NONBLOCK, opening a FIFO would wait for ever.
  const descriptor = fs.openSync(native(name), fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0));
  try {
    const found = openStatus(descriptor, name);
    accept(found);
    if (found.kind !== 'file') return { bytes: fs.readFileSync(native(name)), status: found };
    if (found.size === 0) return { bytes: fs.readFileSync(descriptor), status: found };
    const bytes = Buffer.allocUnsafe(found.size);
    let length = 0;
    for (let count = -1; count !== 0 && length < bytes.length; length += count) {
      count = fs.readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    return { bytes: length === bytes.length ? bytes : bytes.subarray(0, length), status: found };
  } finally {
    fs.closeSync(descriptor);
  }
}

function openToRead(name: string): ReadableFile {
  const fs = nodeFs();
  const descriptor = fs.openSync(native(name), fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0));
  return {
    status: () => openStatus(descriptor, name),
    read: (into, offset) => fs.readSync(descriptor, into, 0, into.length, offset),
    close: () => fs.closeSync(descriptor),
  };
}

function open(name: string): OpenFile {
  const fs = nodeFs();
  const descriptor = fs.openSync(native(name), fs.constants.O_WRONLY | (fs.constants.O_NONBLOCK ?? 0));
  return {
    status: () => openStatus(descriptor, name),
    write: (bytes, offset) => fs.writeSync(descriptor, bytes, 0, Math.min(bytes.length, LARGEST_WRITE), offset),
    truncate: (size) => fs.ftruncateSync(descriptor, size),
    sync: () => syncDescriptor(descriptor),
    close: () => fs.closeSync(descriptor),
  };
}

function setModified(name: string, time: bigint): void {
  // As a string, since Node takes a negative number for "now".
  const set = (microseconds: number): void => nodeFs().utimesSync(native(name), new Date(), String(microseconds / 1e6));
  const shortfall = (): bigint => time - (status(name)?.modified ?? time);
  set(Number(time / 1000n));
  if (time % BILLION <= 0n) return;
  // Rounding can lose a microsecond, which half of one more gets back.
  if (shortfall() >= 1000n) set(Number(time / 1000n) + 0.5);
  if (process.platform !== 'linux' || shortfall() === 0n) return;
  // A number of seconds cannot hold nanoseconds. Where there is a `touch`, it sets the rest.
  const exact = `@${time / BILLION}.${String(time % BILLION).padStart(9, '0')}`;
  process
    .getBuiltinModule('node:child_process')
    .spawnSync('touch', ['-c', '-m', '-d', exact, '--', name], { stdio: 'ignore' });
}

/**
 * Node has no calls for ACLs, so the next functions run a program. That gets the files open, as its descriptors 3 and up,
 * since an argument must be UTF-8 and a name need not be. Returns the program's output, or undefined if it fails.
 */
function runOnFiles(program: string, options: string[], names: string[]): string | undefined {
  const fs = nodeFs();
  const descriptors: number[] = [];
  try {
    for (const name of names) descriptors.push(fs.openSync(native(name), 'r'));
    const args = [...options, ...names.map((_, index) => `/dev/fd/${3 + index}`)];
    const { status, stdout } = process
      .getBuiltinModule('node:child_process')
      .spawnSync(program, args, { stdio: ['ignore', 'pipe', 'ignore', ...descriptors], encoding: 'utf8' });
    return status === 0 ? stdout : undefined;
  } finally {
    for (const descriptor of descriptors) fs.closeSync(descriptor);
  }
}

function copyAttributes(from: string, to: string): boolean {
  return runOnFiles('cp', ['--attributes-only', '--preserve=all', '--dereference'], [from, to]) !== undefined;
}

/** `ls` puts a plus sign after the mode of a file that has an ACL. */
function mayHaveAcl(name: string): boolean {
  return !/^\S{10}[ .]/.test(runOnFiles('ls', ['-dlLn'], [name]) ?? '');
}

function currentFolder(): string {
  // The shell's name for the directory keeps the symbolic links by which the user came.
  const [{ PWD }, fs, path] = [nodeProcess().env, nodeFs(), nodeProcess().getBuiltinModule('node:path')];
  if (PWD && path.isAbsolute(PWD) && fs.existsSync(PWD) && status(PWD)?.identity === status('.')?.identity) return PWD;
  return decodeText(fs.realpathSync.native('.', 'buffer'));
}

/** Names with their kinds, which the system gives at no extra cost. Undefined where some name is not UTF-8. */
export function listWithKinds(name: string): [name: string, kind: FileStatus['kind']][] | undefined {
  const entries = nodeFs().readdirSync(native(name), { withFileTypes: true });
  return entries.some((entry) => entry.name.includes('\ufffd'))
    ? undefined
    : entries.map((entry) => [entry.name, kindOf(entry)]);
}

/** The real file system. Names that are not UTF-8 are strings as `decodeText` of `@commav/format-grammar` makes them. */
export const nodeFileSystem: FileSystem = {
  ...nodeStorage(native),
  status,
  read,
  openToRead,
  open,
  link: (existing, name) => nodeFs().linkSync(native(existing), native(name)),
  makeDirectory: (name, mode) => void nodeFs().mkdirSync(native(name), mode),
  removeDirectory: (name) => nodeFs().rmdirSync(native(name)),
  readLink: (name) => decodeText(nodeFs().readlinkSync(native(name), 'buffer')),
  list: (name) => nodeFs().readdirSync(native(name), 'buffer').map(decodeText),
  requireWritable: (name) => nodeFs().accessSync(native(name), nodeFs().constants.W_OK),
  setMode: (name, mode) => nodeFs().chmodSync(native(name), mode),
  setOwner: (name, uid, gid) => nodeFs().lchownSync(native(name), uid, gid),
  ...(globalThis.process?.platform === 'linux' && { copyAttributes, mayHaveAcl }),
  setModified,
  currentFolder,
};
