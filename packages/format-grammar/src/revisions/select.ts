import { meantStamp, type Delta } from '../index.js';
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
import { compareStamps } from './stamps.js';
import type { RevisionTree } from './revision-tree.js';
import { lookUp, revisionsOn, type Filter } from './lookup.js';
import { parents } from './order.js';

export function defaultBranch({ branchOverride, file }: RevisionTree): string {
  return branchOverride ?? file.branch ?? withoutLastField(file.head ?? '');
}

/** A CVS branch tag's number as the branch it stands for, unless the file really has such a branch 0. */
export function realNumber(tree: RevisionTree, number: string): string {
  const branch = cvsBranch(number);
  return branch !== undefined && revisionsOn(tree, withoutLastField(number)).length === 0 ? branch : number;
}

/** Under the option `exact`, throws if this is the number of a revision that does not exist. */
export function requireIfExact(tree: RevisionTree, number: string): string {
  if (!tree.isExact || isBranch(realNumber(tree, number)) || tree.get(number)) return number;
  throw tree.error('no-such-revision', `revision ${number} absent`);
}

function find(tree: RevisionTree, number: string, filter?: Filter): Delta {
  const real = realNumber(tree, tree.head ? requireIfExact(tree, number) : number);
  // CVS makes a branch by tagging alone; until its first commit it holds the branch point.
  const isUnborn = real !== number && revisionsOn(tree, real).length === 0;
  return lookUp(tree, isUnborn ? withoutLastField(real) : real, filter);
}

/** `first` and `latest`, alone or after a branch and a dot. */
function findEnd(tree: RevisionTree, selector: string): Delta | undefined {
  const [, branchSelector, end] = /^(?:(.*)\.)?(first|latest)$/s.exec(selector) ?? [];
  if (!end || tree.symbol(end) !== undefined || tree.symbol(selector) !== undefined) return undefined;
  if (branchSelector === undefined) {
    if (!tree.head) throw tree.error('no-such-revision', 'RCS file empty');
    // Among revisions of the same second, a descendant is the later.
    const later = (best: Delta, delta: Delta): Delta =>
      (compareStamps(meantStamp(delta), meantStamp(best)) || compareNumbers(delta.number, best.number)) > 0
        ? delta
        : best;
    return end === 'first' ? tree.chain(tree.head).at(-1) : tree.file.deltas.reduce(later);
  }
  const number = realNumber(tree, toNumber(tree, branchSelector));
  const branch = isBranch(number) ? number : withoutLastField(number);
  const latest = lookUp(tree, branch);
  return end === 'first' ? revisionsOn(tree, branch)[0] : latest;
}

function takeSteps(tree: RevisionTree, start: Delta, steps: number[]): Delta {
  const parentOf = parents(tree);
  const newerOnTrunk = new Map(tree.chain(tree.head).map((delta) => [delta.next, delta]));
  // The next on the same branch or else, if there is no doubt, the start of the only branch.
  const childOf = (delta: Delta): Delta | undefined =>
    (isTrunkRevision(delta.number) ? newerOnTrunk.get(delta.number) : tree.next(delta)) ??
    (delta.branches.length === 1 ? tree.follow(delta, delta.branches[0]) : undefined);
  let current = start;
  for (const count of steps) {
    for (let left = Math.abs(count); left > 0; left--) {
      const reached = count < 0 ? parentOf.get(current) : childOf(current);
      const lacking = count < 0 ? 'parent' : current.branches.length > 1 ? 'single child' : 'child';
      if (!reached) throw tree.error('no-such-revision', `revision ${current.number} has no ${lacking}`);
      current = reached;
    }
  }
  return current;
}

/** The number that a selector stands for. It need not exist, and a CVS branch tag gives its stored number. */
export function toNumber(tree: RevisionTree, selector: string): string {
  const isSymbol = (name: string): boolean => !isNumber(name) && tree.symbol(name) !== undefined;
  const { base, steps } = splitSteps(selector, isSymbol);
  if (steps.length > 0) return takeSteps(tree, select(tree, base), steps).number;
  return (
    findEnd(tree, selector)?.number ??
    expandSelector(selector, {
      symbol(name) {
        const number = tree.symbol(name);
        return number === undefined || name === selector ? number : realNumber(tree, number);
      },
      defaultBranch: () => defaultBranch(tree),
      latestOn: (branch) => lookUp(tree, branch).number,
    })
  );
}

/** The revision that `co` would choose. The empty selector is the latest on the default branch. */
export function select(tree: RevisionTree, selector = '', filter?: Filter): Delta {
  return find(tree, toNumber(tree, selector), filter);
}

/** Like {@link select}, but a revision number must exist as such. `action` completes "can't … nonexisting revision". */
export function selectExactly(tree: RevisionTree, selector: string, action: string): Delta {
  const number = toNumber(tree, selector);
  const delta = find(tree, number);
  if (isBranch(realNumber(tree, number)) || delta.number === number) return delta;
  throw tree.error(
    'no-such-revision',
    `can't ${action} nonexisting revision ${action === 'unlock' ? selector : number}`,
  );
}
