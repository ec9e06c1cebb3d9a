// Where a check-in goes, and whether the user may put it there.
import type { Delta } from '@commav/format-grammar';
import { lookUp, revisionsOn } from '@commav/format-grammar/revisions/internal';
import { mayWorkUnlocked, requireRightToExtend, type Actor } from '@commav/locking';
import { compareNumbers, fieldCount, isBranch, isTrunkRevision, nextNumber, withoutLastField } from '@commav/revnum';
import type { History } from './history.js';

export const DEFAULT_STATE = 'Exp';

export interface Placement {
  number: string;
  /** The revision that the new one is made from. */
  parent: Delta | undefined;
}

export function isTipOfBranch(history: History, delta: Delta): boolean {
  return isTrunkRevision(delta.number) ? delta === history.head : delta.next === undefined;
}

function first(history: History, wanted: string): Placement {
  if (fieldCount(wanted) > 2) throw history.error('bad-revision', `Branch point doesn't exist for revision ${wanted}.`);
  return { number: isBranch(wanted) ? `${wanted}.1` : wanted, parent: undefined };
}

function afterLock(history: History, locked: string): Placement {
  const parent = history.get(locked);
  if (!parent) throw history.damage(`the locked revision ${locked} does not exist`, 0);
  if (isTipOfBranch(history, parent)) return { number: nextNumber(locked), parent };
  const highest = parent.branches.toSorted(compareNumbers).at(-1);
  return { number: `${highest ? nextNumber(withoutLastField(highest)) : `${locked}.1`}.1`, parent };
}

function afterTip(history: History, wanted: string, tip: Delta, actor: Actor): Placement {
  const isTipsBranch = wanted === withoutLastField(tip.number);
  const number = isTipsBranch ? nextNumber(tip.number) : isBranch(wanted) ? `${wanted}.1` : wanted;
  if (compareNumbers(number, tip.number) <= 0) {
    throw history.error('bad-revision', `revision ${number} too low; must be higher than ${tip.number}`);
  }
  requireRightToExtend(history.file, tip.number, actor);
  return { number, parent: tip };
}

function at(history: History, wanted: string, actor: Actor): Placement {
  if (fieldCount(wanted) <= 2) return afterTip(history, wanted, history.head!, actor);
  const branch = isBranch(wanted) ? wanted : withoutLastField(wanted);
  const point = withoutLastField(branch);
  const parent = lookUp(history, point);
  if (parent.number !== point) throw history.error('no-such-revision', `can't find branch point ${point}`);
  const tip = revisionsOn(history, branch).at(-1);
  // Starting a branch needs no lock.
  return tip ? afterTip(history, wanted, tip, actor) : { number: wanted === branch ? `${branch}.1` : wanted, parent };
}

/** Places a new revision at the wanted number or branch, or else after the user's lock, or on the default branch. */
export function place(
  history: History,
  wanted: string | undefined,
  locked: string | undefined,
  actor: Actor,
): Placement {
  const { file } = history;
  const fallback = history.branchOverride ?? file.branch;
  if (!file.head) return first(history, wanted ?? fallback ?? '1');
  if (wanted !== undefined) return at(history, wanted, actor);
  if (locked !== undefined) return afterLock(history, locked);
  if (!mayWorkUnlocked(file, actor)) throw history.error('no-lock', `no lock set by ${actor.login}`);
  return at(history, fallback ?? withoutLastField(file.head), actor);
}

export function requireWritableBranch(history: History, revision: string): void {
  const branch = withoutLastField(revision);
  if (history.readOnlyBranches.includes(branch)) {
    throw history.error('read-only-branch', `branch ${branch} is read-only in the search path`);
  }
}
