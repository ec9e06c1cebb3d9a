// The order in which a file lists its revisions.
import { compareNumbers } from '@commav/revnum';
import type { Delta, RcsFile } from './model.js';

/**
 * The order in which GNU RCS lists the revisions: each line of development whole, the trunk first. Revisions that no
 * link leads to come last.
 */
export function treeOrder({ head, deltas }: RcsFile): Delta[] {
  // The usual case needs no map: a trunk without branches, perhaps with a new head at the end of the list.
  const trunk = deltas.at(-1)?.number === head ? deltas.slice(-1).concat(deltas.slice(0, -1)) : deltas;
  if (trunk[0]?.number === head && trunk.every(({ next }, index) => next === trunk[index + 1]?.number)) return trunk;
  const unlisted = new Map<string | undefined, Delta>();
  for (const delta of deltas) unlisted.set(delta.number, delta);
  const ordered: Delta[] = [];
  for (const pending = [head]; pending.length > 0;) {
    for (let delta = unlisted.get(pending.pop()); delta; delta = unlisted.get(delta.next)) {
      unlisted.delete(delta.number);
      ordered.push(delta);
      for (let index = delta.branches.length - 1; index >= 0; index--) pending.push(delta.branches[index]);
    }
  }
  return ordered.concat([...unlisted.values()]);
}

/**
 * The first revision at which GNU RCS would give up on this order. After a revision without `next`, it accepts only
 * the start of a branch that an earlier revision has listed.
 */
export function misplacedRevision(deltas: Delta[]): Delta | undefined {
  const listed = new Set<string>();
  return deltas.find(({ number, branches }, index) => {
    if (index > 0 && !deltas[index - 1]!.next && !listed.has(number)) return true;
    for (const first of branches) listed.add(first);
    return false;
  });
}

/** GNU RCS stops looking for a branch when it comes to a higher one. */
export function hasUnsortedBranches({ branches }: Delta): boolean {
  return branches.some((first, index) => index > 0 && compareNumbers(branches[index - 1]!, first) > 0);
}
