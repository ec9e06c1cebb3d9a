import { cvsBranch, isBranch, withoutLastField } from '@commav/revnum';
import type { History } from './history.js';

export function requireBindable(history: History, name: string, number: string, force: boolean | undefined): void {
  const bound = history.symbol(name);
  if (force || bound === undefined || bound === number) return;
  throw history.error('symbol-exists', `symbolic name ${name} already bound to ${bound}`);
}

/** Returns whether that changed anything. */
export function bindSymbol(history: History, name: string, number: string, force: boolean | undefined): boolean {
  requireBindable(history, name, number, force);
  if (history.symbol(name) === number) return false;
  history.setSymbol(name, number);
  return true;
}

/** Whether a number names neither a revision nor a branch that could start. A branch may be named before it exists. */
export function isDangling(exists: (revision: string) => unknown, number: string): boolean {
  const branch = isBranch(number) ? number : cvsBranch(number);
  if (exists(number)) return false;
  return branch === undefined || (branch.includes('.') && !exists(withoutLastField(branch)));
}

/** Completes "which …" for a number that names nothing, given the revisions that damage has cost. */
export function absenceOf(number: string, lost: string[]): string {
  // A number of one field stands for all revisions on that level of the trunk.
  const isLost = number.includes('.')
    ? !isDangling((each) => lost.includes(each), number)
    : lost.some((each) => withoutLastField(each) === number);
  return isLost ? 'cannot be rebuilt' : 'does not exist';
}
