import type { Delta } from '../index.js';
import { compareNumbers, isTrunkRevision, withoutLastField } from '@commav/revnum';
import type { RevisionTree } from './revision-tree.js';

/** Links a new revision into the tree. */
export function link(tree: RevisionTree, delta: Delta, parent: Delta | undefined): void {
  tree.add(delta);
  if (!parent || isTrunkRevision(delta.number)) {
    delta.next = parent?.number;
    tree.file.head = delta.number;
  } else if (withoutLastField(parent.number) === withoutLastField(delta.number)) {
    parent.next = delta.number;
  } else {
    const higher = parent.branches.findIndex((first) => compareNumbers(first, delta.number) > 0);
    parent.branches.splice(higher < 0 ? parent.branches.length : higher, 0, delta.number);
  }
}
