import { meantStamp, type Delta } from '@commav/format-grammar';
import { compareNumbers, fieldCount, leadingFields, withoutLastField } from '@commav/revnum';
import type { RcsError } from '../base/error.js';
import { compareStamps } from '../base/stamps.js';
import type { History } from './history.js';

/** Conditions on the revision to find. */
export interface Filter {
  notAfter?: { stamp: string; show(stamp: string): string } | undefined;
  author?: string | undefined;
  state?: string | undefined;
}

function mismatch(delta: Delta, { notAfter, author, state }: Filter): string | undefined {
  if (notAfter && compareStamps(meantStamp(delta), notAfter.stamp) > 0) return `date ${notAfter.show(delta.stamp)}`;
  if (author !== undefined && delta.author !== author) return `author ${delta.author}`;
  if (state !== undefined && delta.state !== state) return `state ${delta.state || '<empty>'}`;
  return undefined;
}

function noMatch(history: History, branch: string, { notAfter, author, state }: Filter): RcsError {
  const wanted = [
    notAfter && `a date before ${notAfter.show(notAfter.stamp)}`,
    author && `author ${author}`,
    state && `state ${state}`,
  ];
  return absent(history, `No revision on branch ${branch} has ${wanted.filter(Boolean).join(' and ')}.`);
}

function absent(history: History, reason: string): RcsError {
  return history.error('no-such-revision', reason);
}

function findOnTrunk(history: History, number: string, filter: Filter): Delta {
  const release = leadingFields(number, 1);
  const compareRelease = (delta: Delta): number => compareNumbers(withoutLastField(delta.number), release);
  let delta = history.head;
  if (!delta) throw absent(history, 'RCS file empty');
  while (delta && compareRelease(delta) > 0) delta = history.next(delta);
  if (!delta) throw absent(history, `branch number ${release} too low`);
  if (compareRelease(delta) < 0) throw absent(history, `revision ${release} absent`);

  const isWholeRelease = number === release;
  while (delta && (isWholeRelease ? mismatch(delta, filter) : compareNumbers(delta.number, number) > 0)) {
    delta = history.next(delta);
  }
  if (delta && compareRelease(delta) === 0) return delta;
  throw isWholeRelease ? noMatch(history, release, filter) : absent(history, `revision number ${number} too low`);
}

/** The first revision of a branch that starts at `point`; undefined if there is no such branch. */
export function firstOnBranch(history: History, point: Delta, branch: string): Delta | undefined {
  // A revision may have thousands of branches, and nearly all start at 1.
  const usual = history.isSound && !history.get(`${branch}.0`) && history.get(`${branch}.1`);
  if (usual) return usual;
  const first = point.branches.find((number) => number.startsWith(`${branch}.`));
  if (first === undefined) history.requireSound();
  return first === undefined ? undefined : history.follow(point, first);
}

function findOnBranch(history: History, point: Delta, number: string, filter: Filter): Delta {
  const branch = leadingFields(number, fieldCount(point.number) + 1);
  let delta = firstOnBranch(history, point, branch);
  if (!delta) {
    if (point.branches.length === 0) throw absent(history, `no side branches present for ${point.number}`);
    const isTooHigh = point.branches.every((first) => compareNumbers(first, branch) < 0);
    throw absent(history, isTooHigh ? `branch number ${branch} too high` : `revision ${branch} absent`);
  }
  if (number === branch) {
    const latest = history.chain(delta).findLast((candidate) => !mismatch(candidate, filter));
    if (!latest) throw noMatch(history, branch, filter);
    return latest;
  }
  if (compareNumbers(delta.number, number) > 0) throw absent(history, `revision number ${number} too low`);
  while (delta.number !== number) {
    const next: Delta | undefined = history.next(delta);
    if (!next || compareNumbers(next.number, number) > 0) break;
    delta = next;
  }
  return delta;
}

function walkTo(history: History, number: string, filter: Filter): Delta {
  let delta = findOnTrunk(history, leadingFields(number, 2), filter);
  for (let depth = 2, fields = fieldCount(number); depth < fields; depth += 2) {
    const point = leadingFields(number, depth);
    if (compareNumbers(delta.number, point) !== 0) throw absent(history, `branch ${point} absent`);
    delta = findOnBranch(history, delta, leadingFields(number, depth + 2), filter);
  }
  return delta;
}

/**
 * The latest revision on a branch that meets the filter; or, for a revision number, the latest on its branch that
 * is not above it, which must then meet the filter.
 */
export function lookUp(history: History, number: string, filter: Filter = {}): Delta {
  const delta = (history.isSound && history.get(number)) || walkTo(history, number, filter);
  const fault = mismatch(delta, filter);
  if (fault) throw absent(history, `Revision ${delta.number} has ${fault}.`);
  return delta;
}

/** The revisions of a branch, oldest first; none if there is no such branch. */
export function revisionsOn(history: History, branch: string): Delta[] {
  if (fieldCount(branch) === 1) {
    return history
      .chain(history.head)
      .filter((delta) => withoutLastField(delta.number) === branch)
      .reverse();
  }
  const point = history.get(withoutLastField(branch));
  return history.chain(point && firstOnBranch(history, point, branch));
}

/** A revision that an earlier reading of the same file has chosen. */
export function chosenRevision(history: History, number: string): Delta {
  const delta = history.get(number);
  if (!delta) throw absent(history, `revision ${number} was removed meanwhile`);
  return delta;
}
