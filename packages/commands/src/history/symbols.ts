import type { Delta } from '@commav/format-grammar';
import { realNumber, revisionsOn } from '@commav/format-grammar/revisions/internal';
import { cvsBranch, isBranch, isNumber, withoutLastField } from '@commav/revnum';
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

/** The revisions that a symbol's number has stood for, oldest first: one for a tag, and for a branch its start and all on it. */
export function revisionsNamed(history: History, stored: string): Delta[] {
  if (!isNumber(stored)) return [];
  const number = realNumber(history, stored);
  const start = history.get(isBranch(number) ? withoutLastField(number) : number);
  return [...(start ? [start] : []), ...(isBranch(number) ? revisionsOn(history, number) : [])];
}

/** The number of the branch that a name stands for. Undefined if the name is a tag, or is not defined. */
export function branchNamed(history: History, name: string): string | undefined {
  const stored = history.symbol(name);
  const number = stored !== undefined && isNumber(stored) ? realNumber(history, stored) : undefined;
  return number !== undefined && isBranch(number) ? number : undefined;
}

/**
 * A number for a new branch that starts at a revision. It is even, as in CVS, since converters take the odd branches of 1.1
 * for vendor branches, and since `ci` numbers the branches that it starts from 1. A name reserves a number that has no revision yet.
 */
export function freeBranchNumber(history: History, start: Delta): string {
  const { symbols, branch } = history.file;
  const taken = new Set([
    branch,
    ...start.branches.map(withoutLastField),
    ...symbols.map(({ number }) => cvsBranch(number) ?? number),
  ]);
  let field = 2;
  while (taken.has(`${start.number}.${field}`)) field += 2;
  return `${start.number}.${field}`;
}
