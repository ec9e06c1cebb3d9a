import { isTrunkRevision } from '@commav/revnum';
import type { Delta } from '../../index.js';
import { changedLines } from '../line-counts.js';
import { logOrder, parents } from '../order.js';
import { everyText as rebuildAll } from '../rebuild.js';
import type { RevisionTree } from '../revision-tree.js';
import { treeOf, type FileOrBytes } from './input.js';

/** A revision and its place in the history. */
export interface Revision {
  /** The revision in the model, with its number, date, author and log. */
  readonly delta: Delta;
  /** The revision that it was made from; undefined for the first. */
  readonly parent: Delta | undefined;
  /**
   * How many lines it has added and deleted since its parent, as `rlog` shows them; undefined for the first revision.
   * They are counted when they are read, which throws if the edit script is damaged.
   */
  readonly lines: { added: number; deleted: number } | undefined;
}

/** What {@link everyText} gives for each revision. */
export interface RevisionWithText extends Revision {
  /** The text as it was checked in. It shares no memory with the file or with another text. */
  readonly text: Uint8Array<ArrayBuffer>;
}

export function describe(tree: RevisionTree, delta: Delta, parent: Delta | undefined): Revision {
  return {
    delta,
    parent,
    get lines() {
      return changedLines(tree, delta);
    },
  };
}

/**
 * Lists every revision with its parent and its counts of lines, in the order of `rlog`. It rebuilds no text.
 *
 * @throws `FormatError` with code `damaged` if the links between the revisions are broken
 */
export function listRevisions(file: FileOrBytes): Revision[] {
  const tree = treeOf(file);
  tree.requireSound();
  const parentOf = parents(tree);
  return logOrder(tree).map((delta) => describe(tree, delta, parentOf.get(delta)));
}

/**
 * Rebuilds every revision in one pass: the trunk from the head down, and after each revision the branches that start there.
 *
 * @example
 * ```ts
 * for (const { delta, text } of everyText(parse(bytes))) console.log(delta.number, text.length);
 * ```
 * @throws `FormatError` when it comes to a revision that cannot be rebuilt, or at the end if no link leads to one
 */
export function* everyText(file: FileOrBytes): Generator<RevisionWithText, void> {
  const tree = treeOf(file);
  for (const [delta, text, base] of rebuildAll(tree)) {
    const parent = isTrunkRevision(delta.number) ? tree.next(delta) : base;
    yield Object.assign(describe(tree, delta, parent), { text: text.toBytes() });
  }
  tree.requireSound();
}
