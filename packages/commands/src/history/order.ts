import type { Delta } from '@commav/format-grammar';
import { isTrunkRevision, withoutLastField } from '@commav/revnum';
import type { History } from './history.js';

/** Each line of development as a chain, the trunk first. `siblings` orders the branches of one revision. */
function* chains(history: History, siblings: 'ascending' | 'descending'): Generator<Delta[]> {
  for (const pending = history.head ? [history.head] : []; pending.length > 0;) {
    const chain = history.chain(pending.pop());
    for (const delta of chain) {
      if (delta.branches.length === 0) continue;
      for (const first of siblings === 'ascending' ? delta.branches.toReversed() : delta.branches) {
        pending.push(history.follow(delta, first)!);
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

/** The order in which GNU RCS lists revisions in the file. */
export function treeOrder(history: History): Delta[] {
  return joined(chains(history, 'ascending'));
}

/** The order of `rlog`: each line of development from its newest revision back. */
export function logOrder(history: History): Delta[] {
  if (history.file.deltas.every((delta) => delta.branches.length === 0)) return history.chain(history.head);
  return joined([...chains(history, 'descending')].map((chain, index) => (index === 0 ? chain : chain.reverse())));
}

/** Maps each revision to the one it was made from. The first has none. */
export function parents(history: History): Map<Delta, Delta> {
  const parentOf = new Map<Delta, Delta>();
  for (const chain of chains(history, 'ascending')) {
    const first = chain[0]!.number;
    const isTrunk = isTrunkRevision(first);
    const point = isTrunk ? undefined : history.get(withoutLastField(withoutLastField(first)));
    chain.forEach((delta, index) => {
      const parent = chain[isTrunk ? index + 1 : index - 1] ?? point;
      if (parent) parentOf.set(delta, parent);
    });
  }
  return parentOf;
}

/** A revision and all that it descends from, newest first. */
export function lineage(history: History, delta: Delta): Delta[] {
  const parentOf = parents(history);
  const line: Delta[] = [];
  for (let current: Delta | undefined = delta; current; current = parentOf.get(current)) line.push(current);
  return line;
}
