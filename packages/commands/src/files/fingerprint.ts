// A number made from a file's status, which stays the same only for as long as the file does. It says nothing of the content.
import { hashOf, scramble } from '../base/hash.js';
import { toNanoseconds } from '../base/stamps.js';
import type { ChangeNumbers, FileStatus, FileSystem } from './file-system.js';
import { changeNumbers, nodeFileSystem } from './host.js';
import { statusOf } from './read-file.js';

/** File times come from a clock that moves in ticks. This is the longest tick of a usual file system, in nanoseconds. */
const TICK = 10_000_000n;

const numbers = new Float64Array(7);
const words = new Int32Array(numbers.buffer);

/** Records hold these numbers. A change to the recipe only makes the next save read every file. */
function digest(status: ChangeNumbers): number {
  numbers[0] = status.ino;
  numbers[1] = status.size;
  numbers[2] = status.mode & 0o7777;
  numbers[3] = status.uid;
  numbers[4] = status.gid;
  numbers[5] = status.mtimeMs;
  numbers[6] = status.ctimeMs;
  let low = 1;
  let high = 2;
  for (let index = 0; index < words.length; index++) {
    low = scramble(low ^ words[index]!);
    high = (Math.imul(high, 0x01000193) + low) | 0;
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/** Rounded as Node rounds it. */
const toMilliseconds = (time: bigint): number => Number(time / 10n ** 9n) * 1e3 + Number(time % 10n ** 9n) / 1e6;

/** Undefined unless it is a regular file with a change time. No program can set that time, so every edit shows in it. */
export function fingerprintOf(status: FileStatus | undefined): number | undefined {
  if (status?.kind !== 'file' || status.changed === undefined) return undefined;
  const { identity, size, mode, uid, gid } = status;
  // The device is left out, since its number can change when the machine restarts.
  const ino = Number(identity.slice(identity.indexOf(':') + 1)) || hashOf(identity);
  const [mtimeMs, ctimeMs] = [toMilliseconds(status.modified), toMilliseconds(status.changed)];
  return digest({ ino, size, mode, uid, gid, mtimeMs, ctimeMs });
}

/** The same for a name. A link is not followed. */
export function fingerprintAt(fs: FileSystem, path: string): number | undefined {
  try {
    if (fs.status !== nodeFileSystem.status) return fingerprintOf(statusOf(fs, path, { followLinks: false }));
    const found = changeNumbers(path);
    return found && digest(found);
  } catch {
    // A file without a fingerprint is read, and that reports the failure.
    return undefined;
  }
}

/**
 * Whether any edit after `now` must alter the file's status. That is not so for a file that has changed in the current tick,
 * nor on a file system such as FAT, whose times are whole multiples of a tick.
 */
export function isSettled({ changed }: FileStatus, now: Date): boolean {
  return changed !== undefined && changed % TICK !== 0n && changed + 2n * TICK < toNanoseconds(now);
}
