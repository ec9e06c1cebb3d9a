/*
 * An older text that was restored on purpose can look like a stale copy. So a restore ends the file's time with a number
 * of microseconds that is made from the state of the history. The next check-in, by anyone, voids that mark.
 * Files bear these marks, so the recipes must never change.
 */
import type { Archive } from '../../archive/archive.js';
import { hashOf } from '../../base/hash.js';
import { SECOND } from './stored-time.js';

const [MICROSECOND, MILLISECOND] = [1000n, 1_000_000n];

/** It is never zero, and shorter than `period`. */
function markOf({ file }: Archive, period: bigint): bigint {
  return (1n + (BigInt(hashOf(`${file.head} ${file.deltas.length}`)) % (period / MICROSECOND - 1n))) * MICROSECOND;
}

/** The next time that bears the mark. It is at most a millisecond later, so `make` finds the file neither old nor in the future. */
export function markedTimeAfter(archive: Archive, time: bigint): bigint {
  const marked = time - (time % MILLISECOND) + markOf(archive, MILLISECOND);
  return marked > time ? marked : marked + MILLISECOND;
}

/**
 * The short mark counts only on a file that is newer than its base, as a restored one is, so that a copy with an old
 * time does not bear it by chance. The long one, of the whole fraction of the second, was set by earlier releases.
 */
export function isMarked(archive: Archive, time: bigint, isOlderThanBase: boolean): boolean {
  return [SECOND, ...(isOlderThanBase ? [] : [MILLISECOND])].some(
    (period) => time % period === markOf(archive, period),
  );
}
