import { holds, join, NEWLINE } from './bytes.js';
import { findKeyword } from './find.js';
import { isInserted, leaderBefore, logBody, logHeading, type Leader } from './log-block.js';
import type { KeywordValues } from './values.js';

/** The revision that a stored text belongs to, for {@link sameIgnoringValues}. */
export interface StoredRevision extends Pick<KeywordValues, 'revision' | 'log'> {
  /** The prefix that RCS versions 3 and 4 would have given its `$Log$` lines. */
  commentLeader?: Uint8Array | undefined;
}

/** Steps over the block that checking out inserted, if it is there unedited. Its date may be in any zone. */
function afterLogBlock(
  working: Uint8Array,
  position: number,
  leader: Leader,
  revision: string,
  log: Uint8Array,
): number {
  const heading = logHeading(leader, revision);
  if (!holds(working, position, heading)) return position;
  const bodyStart = working.indexOf(NEWLINE, position + heading.length);
  const body = logBody(leader, log);
  return bodyStart >= 0 && holds(working, bodyStart, body) ? bodyStart + body.length : position;
}

/**
 * Returns whether a working text differs from a stored one only by what checking out does:
 * keyword values and, given `origin`, the lines inserted after `$Log$`.
 */
export function sameIgnoringValues(working: Uint8Array, stored: Uint8Array, origin?: StoredRevision): boolean {
  let workingAt = 0;
  let storedAt = 0;
  for (let found = findKeyword(stored, 0); found; found = findKeyword(stored, storedAt)) {
    if (!holds(working, workingAt, stored.subarray(storedAt, found.start))) return false;
    workingAt += found.start - storedAt;
    const counterpart = findKeyword(working, workingAt);
    if (counterpart?.start !== workingAt || counterpart.keyword !== found.keyword) return false;
    workingAt = counterpart.end;
    storedAt = found.end;
    if (found.keyword !== 'Log' || !origin || !isInserted(origin.log)) continue;
    const { revision, log, commentLeader: old } = origin;
    const afterBlock = afterLogBlock(working, workingAt, leaderBefore(stored, found.start), revision, log);
    const tryOldLeader = afterBlock === workingAt && old;
    workingAt = tryOldLeader ? afterLogBlock(working, workingAt, { full: old, bare: old }, revision, log) : afterBlock;
  }
  return (
    working.length - workingAt === stored.length - storedAt && holds(working, workingAt, stored.subarray(storedAt))
  );
}

/** Takes out of a working text the lines that checking out a revision inserted after `$Log$`. */
export function withoutInsertedLog(working: Uint8Array, { revision, log }: StoredRevision): Uint8Array {
  if (!isInserted(log)) return working;
  const parts: Uint8Array[] = [];
  let copied = 0;
  for (let found = findKeyword(working, 0); found; found = findKeyword(working, Math.max(found.end, copied))) {
    if (found.keyword !== 'Log') continue;
    parts.push(working.subarray(copied, found.end));
    copied = afterLogBlock(working, found.end, leaderBefore(working, found.start), revision, log);
  }
  return copied === 0 ? working : join([...parts, working.subarray(copied)]);
}
