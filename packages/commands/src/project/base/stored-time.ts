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
  /** Like `earliest`, but without going by the history's own time, which a later lock or tag may have moved. */
  certain: bigint;
}

/** Undefined for a date that is invalid or lies in the future, since that says nothing about any file. */
export function storedTime({ context, status }: Archive, delta: Delta): StoredTime | undefined {
  const date = stampDate(meantStamp(delta));
  if (!date || date > context.now) return undefined;
  const start = toNanoseconds(date);
  const saved = timeOfSave(delta.commitId);
  const [ofHistory, ofSave] = [status?.modified, saved && toNanoseconds(saved)].map((time) =>
    time !== undefined && time >= start && time < start + SECOND ? time : undefined,
  );
  // Files get their times from a coarser clock than a save does, so the history's own time can be the earlier one.
  const exact = ofSave !== undefined && ofSave < (ofHistory ?? start + SECOND) ? ofSave : ofHistory;
  return { earliest: exact ?? start, latest: exact ?? start + SECOND, certain: ofSave === undefined ? start : exact! };
}

export function isStoredAfter(
  archive: Archive,
  delta: Delta,
  time: bigint,
  bound: 'earliest' | 'certain' = 'earliest',
): boolean {
  return time < (storedTime(archive, delta)?.[bound] ?? time);
}
