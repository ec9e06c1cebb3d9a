// When a revision was stored, for comparing with the times of files. Its date has only whole seconds.
import { meantStamp, type Delta } from '@commav/format-grammar';
import type { Archive } from '../../archive/archive.js';
import { stampDate, toNanoseconds } from '../../base/stamps.js';
import { timeOfSave } from '../save-id.js';

export const SECOND = 1_000_000_000n;

/** In nanoseconds. Where no more is known, they are the start and the end of a second. */
export interface StoredTime {
  earliest: bigint;
  latest: bigint;
}

/** Undefined for a date that is invalid or lies in the future, since that says nothing about any file. */
export function storedTime({ context, status }: Archive, delta: Delta): StoredTime | undefined {
  const date = stampDate(meantStamp(delta));
  if (!date || date > context.now) return undefined;
  const start = toNanoseconds(date);
  const saved = timeOfSave(delta.commitId);
  // Files get their times from a coarser clock than a save does, so the history's own time can be the earlier one.
  const [exact] = [status?.modified, saved && toNanoseconds(saved)]
    .filter((time): time is bigint => time !== undefined && time >= start && time < start + SECOND)
    .sort((a, b) => Number(a - b));
  return { earliest: exact ?? start, latest: exact ?? start + SECOND };
}

export function isStoredAfter(archive: Archive, delta: Delta, time: bigint): boolean {
  return time < (storedTime(archive, delta)?.earliest ?? time);
}
