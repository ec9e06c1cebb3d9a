import { countScriptLines, type LineCounts } from '@commav/delta-engine';
import { isTrunkRevision } from '@commav/revnum';
import type { Delta } from '../index.js';
import { scriptDamage } from './rebuild.js';
import type { RevisionTree } from './revision-tree.js';

/** How many lines a revision has added and deleted, as `rlog` counts them. The first revision has no counts. */
export function changedLines(tree: RevisionTree, delta: Delta): LineCounts | undefined {
  // On the trunk the script is the parent's, and leads back from this revision.
  const holder = isTrunkRevision(delta.number) ? tree.next(delta) : delta;
  if (!holder) return undefined;
  try {
    const counts = countScriptLines(holder.text.bytes);
    return holder === delta ? counts : { added: counts.deleted, deleted: counts.added };
  } catch (cause) {
    throw scriptDamage(tree, holder, cause);
  }
}
