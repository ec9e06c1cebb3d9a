import { meantStamp, type Delta } from '@commav/format-grammar';
import {
  compareNumbers,
  cvsBranch,
  expandSelector,
  isBranch,
  isNumber,
  isTrunkRevision,
  splitSteps,
  withoutLastField,
} from '@commav/revnum';
import { compareStamps } from '../base/stamps.js';
import type { History } from './history.js';
import { lookUp, revisionsOn, type Filter } from './lookup.js';
import { parents } from './order.js';

export function defaultBranch({ branchOverride, file }: History): string {
  return branchOverride ?? file.branch ?? withoutLastField(file.head ?? '');
}

/** A CVS branch tag's number as the branch it stands for, unless the file really has such a branch 0. */
export function realNumber(history: History, number: string): string {
  const branch = cvsBranch(number);
  return branch !== undefined && revisionsOn(history, withoutLastField(number)).length === 0 ? branch : number;
}

/** Under the option `exact`, throws if this is the number of a revision that does not exist. */
export function requireIfExact(history: History, number: string): string {
  if (!history.isExact || isBranch(realNumber(history, number)) || history.get(number)) return number;
  throw history.error('no-such-revision', `revision ${number} absent`);
}

function find(history: History, number: string, filter?: Filter): Delta {
  const real = realNumber(history, history.head ? requireIfExact(history, number) : number);
  // CVS makes a branch by tagging alone; until its first commit it holds the branch point.
  const isUnborn = real !== number && revisionsOn(history, real).length === 0;
  return lookUp(history, isUnborn ? withoutLastField(real) : real, filter);
}

/** `first` and `latest`, alone or after a branch and a dot. */
function findEnd(history: History, selector: string): Delta | undefined {
  const [, branchSelector, end] = /^(?:(.*)\.)?(first|latest)$/s.exec(selector) ?? [];
  if (!end || history.symbol(end) !== undefined || history.symbol(selector) !== undefined) return undefined;
  if (branchSelector === undefined) {
    if (!history.head) throw history.error('no-such-revision', 'RCS file empty');
    // Among revisions of the same second, a descendant is the later.
    const later = (best: Delta, delta: Delta): Delta =>
      (compareStamps(meantStamp(delta), meantStamp(best)) || compareNumbers(delta.number, best.number)) > 0
        ? delta
        : best;
    return end === 'first' ? history.chain(history.head).at(-1) : history.file.deltas.reduce(later);
  }
  const number = realNumber(history, toNumber(history, branchSelector));
  const branch = isBranch(number) ? number : withoutLastField(number);
  const latest = lookUp(history, branch);
  return end === 'first' ? revisionsOn(history, branch)[0] : latest;
}

function takeSteps(history: History, start: Delta, steps: number[]): Delta {
  const parentOf = parents(history);
  const newerOnTrunk = new Map(history.chain(history.head).map((delta) => [delta.next, delta]));
  // The next on the same branch or else, if there is no doubt, the start of the only branch.
  const childOf = (delta: Delta): Delta | undefined =>
    (isTrunkRevision(delta.number) ? newerOnTrunk.get(delta.number) : history.next(delta)) ??
    (delta.branches.length === 1 ? history.follow(delta, delta.branches[0]) : undefined);
  let current = start;
  for (const count of steps) {
    for (let left = Math.abs(count); left > 0; left--) {
      const reached = count < 0 ? parentOf.get(current) : childOf(current);
      const lacking = count < 0 ? 'parent' : current.branches.length > 1 ? 'single child' : 'child';
      if (!reached) throw history.error('no-such-revision', `revision ${current.number} has no ${lacking}`);
      current = reached;
    }
  }
  return current;
}

/** The number that a selector stands for. It need not exist, and a CVS branch tag gives its stored number. */
export function toNumber(history: History, selector: string): string {
  const isSymbol = (name: string): boolean => !isNumber(name) && history.symbol(name) !== undefined;
  const { base, steps } = splitSteps(selector, isSymbol);
  if (steps.length > 0) return takeSteps(history, select(history, base), steps).number;
  return (
    findEnd(history, selector)?.number ??
    expandSelector(selector, {
      symbol(name) {
        const number = history.symbol(name);
        return number === undefined || name === selector ? number : realNumber(history, number);
      },
      defaultBranch: () => defaultBranch(history),
      latestOn: (branch) => lookUp(history, branch).number,
    })
  );
}

/** The revision that `co` would choose. The empty selector is the latest on the default branch. */
export function select(history: History, selector = '', filter?: Filter): Delta {
  return find(history, toNumber(history, selector), filter);
}

/** Like {@link select}, but a revision number must exist as such. `action` completes "can't … nonexisting revision". */
export function selectExactly(history: History, selector: string, action: string): Delta {
  const number = toNumber(history, selector);
  const delta = find(history, number);
  if (isBranch(realNumber(history, number)) || delta.number === number) return delta;
  throw history.error(
    'no-such-revision',
    `can't ${action} nonexisting revision ${action === 'unlock' ? selector : number}`,
  );
}
