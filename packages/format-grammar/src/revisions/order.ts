import type { Delta } from '../index.js';
import { isTrunkRevision, withoutLastField } from '@commav/revnum';
import type { RevisionTree } from './revision-tree.js';

/** Each line of development as a chain, the trunk first. `siblings` orders the branches of one revision. */
function* chains(tree: RevisionTree, siblings: 'ascending' | 'descending'): Generator<Delta[]> {
  for (const pending = tree.head ? [tree.head] : []; pending.length > 0;) {
    const chain = tree.chain(pending.pop());
    for (const delta of chain) {
      if (delta.branches.length === 0) continue;
      for (const first of siblings === 'ascending' ? delta.branches.toReversed() : delta.branches) {
        pending.push(tree.follow(delta, first)!);
      }
    }
    yield chain;
  }
}

/** Many times faster than `Array.prototype.flat`. */
function joined(lists: Iterable<Delta[]>): Delta[] {
  const all: Delta[] = [];
  for (const list of lists) for (let index = 0; index < list.length; index++) all.push(list[index]!);
  return all;
}

/** The order of `rlog`: each line of development from its newest revision back. */
export function logOrder(tree: RevisionTree): Delta[] {
  if (tree.file.deltas.every((delta) => delta.branches.length === 0)) return tree.chain(tree.head);
  return joined([...chains(tree, 'descending')].map((chain, index) => (index === 0 ? chain : chain.reverse())));
}

/** Maps each revision to the one it was made from. The first has none. */
export function parents(tree: RevisionTree): Map<Delta, Delta> {
  const parentOf = new Map<Delta, Delta>();
  for (const chain of chains(tree, 'ascending')) {
    const first = chain[0]!.number;
    const isTrunk = isTrunkRevision(first);
    const point = isTrunk ? undefined : tree.get(withoutLastField(withoutLastField(first)));
    chain.forEach((delta, index) => {
      const parent = chain[isTrunk ? index + 1 : index - 1] ?? point;
      if (parent) parentOf.set(delta, parent);
    });
  }
  return parentOf;
}

/** A revision and all that it descends from, newest first. */
export function lineage(tree: RevisionTree, delta: Delta): Delta[] {
  const parentOf = parents(tree);
  const line: Delta[] = [];
  for (let current: Delta | undefined = delta; current; current = parentOf.get(current)) line.push(current);
  return line;
}
