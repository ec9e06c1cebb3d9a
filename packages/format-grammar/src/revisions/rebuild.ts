import { EditableText, ScriptError } from '@commav/delta-engine';
import { lineAt, storageOf, type Delta } from '../index.js';
import { fieldCount, leadingFields } from '@commav/revnum';
import type { RevisionTree } from './revision-tree.js';
import { firstOnBranch } from './lookup.js';

/** Places a script's fault in the file. Any other error is thrown on. */
export function scriptDamage<Failure extends Error>(
  tree: RevisionTree<Failure>,
  delta: Delta,
  error: unknown,
): Failure {
  if (!(error instanceof ScriptError)) throw error;
  return tree.damage(error.message, delta.text.offset, lineAt(delta.text.bytes, error.offset) - 1);
}

/** CVSNT can also store binary and compressed deltas, which would pass for damage or, at the head, for the text. */
export function requireUsableText(tree: RevisionTree, delta: Delta): void {
  const loss = tree.lostTexts.size > 0 && tree.lostTexts.get(delta.number);
  if (loss) throw loss;
  const type = storageOf(delta);
  if (type === 'text' || (type === 'binary' && delta === tree.head)) return;
  throw tree.error(
    'unsupported',
    `revision ${delta.number} is stored in CVSNT's "${type}" form, which only CVSNT can read`,
  );
}

export function headText(tree: RevisionTree): Uint8Array {
  requireUsableText(tree, tree.head!);
  return tree.head!.text.bytes;
}

export function applyDelta(
  tree: RevisionTree,
  text: EditableText,
  delta: Delta,
  onDelete?: (line: number) => void,
  onAdd?: (line: number, offset: number) => void,
): void {
  requireUsableText(tree, delta);
  try {
    text.apply(delta.text.bytes, onDelete, onAdd);
  } catch (error) {
    throw scriptDamage(tree, delta, error);
  }
}

/** The revisions whose texts lead from the head to a target, both included. */
export function pathTo(tree: RevisionTree, target: Delta): Delta[] {
  const path: Delta[] = [];
  let delta = tree.head;
  for (let depth = 2; depth <= fieldCount(target.number); depth += 2) {
    const stop = leadingFields(target.number, depth);
    if (depth > 2) delta = firstOnBranch(tree, delta!, leadingFields(target.number, depth - 1));
    for (; delta && delta.number !== stop; delta = tree.next(delta)) path.push(delta);
    if (!delta) throw tree.damage(`revision ${target.number} cannot be reached from the head`, target.offset);
    path.push(delta);
  }
  return path;
}

export function rebuilt(tree: RevisionTree, target: Delta): EditableText {
  const path = pathTo(tree, target);
  const text = EditableText.from(headText(tree));
  for (let index = 1; index < path.length; index++) applyDelta(tree, text, path[index]!);
  return text;
}

/** A revision's text as it was checked in. */
export function revisionText(tree: RevisionTree, target: Delta): Uint8Array {
  return target === tree.head ? headText(tree) : rebuilt(tree, target).toBytes();
}

/**
 * The same text in pieces, each valid until the next is asked for. Damage is thrown before the first.
 * With `wholeLines`, no piece ends within a line.
 */
export function revisionPieces(tree: RevisionTree, target: Delta, wholeLines: boolean): Iterable<Uint8Array> {
  if (target !== tree.head) return rebuilt(tree, target).pieces();
  requireUsableText(tree, target);
  return tree.source?.piecesOf?.(target, wholeLines) ?? [headText(tree)];
}

/** Lets {@link everyText} visit only some revisions, and shows each step before it is taken. */
export interface Route {
  /** With each revision, it must hold all that lead to it from the head. */
  through: ReadonlySet<Delta>;
  /** `text` is that of `base`, and the script of `delta` is about to be applied to it. */
  beforeStep(base: Delta, delta: Delta, text: EditableText): void;
}

/** The revisions whose texts are needed for those of some targets, the targets included. */
export function pathsTo(tree: RevisionTree, targets: Iterable<Delta>): Set<Delta> {
  const baseOf = new Map<string, Delta>();
  for (const delta of tree.file.deltas) {
    if (delta.next !== undefined) baseOf.set(delta.next, delta);
    for (const first of delta.branches) baseOf.set(first, delta);
  }
  const found = new Set(targets);
  for (const { number } of found) if (baseOf.has(number)) found.add(baseOf.get(number)!);
  return found;
}

/**
 * Rebuilds every revision in one pass. Each text is good until the next is asked for. `base` is the revision whose
 * text the edit script was applied to; the head is its own base.
 * If `onDamage` takes a revision's fault, all that depends on that revision is skipped.
 */
export function* everyText<Failure extends Error>(
  tree: RevisionTree<Failure>,
  onDamage?: (delta: Delta, error: Failure) => void,
  route?: Route,
): Generator<[delta: Delta, text: EditableText, base: Delta]> {
  const { head } = tree;
  if (!head) return;
  // A branch forks its base only when its turn comes, so many siblings cost no more memory than one.
  const pending = [{ delta: head, base: head, baseText: EditableText.from(headText(tree)), isBranch: false }];
  while (pending.length > 0) {
    const { delta, base, baseText, isBranch } = pending.pop()!;
    if (route && !route.through.has(delta)) continue;
    const text = isBranch ? baseText.fork() : baseText;
    try {
      if (delta !== head) {
        route?.beforeStep(base, delta, text);
        applyDelta(tree, text, delta);
      }
    } catch (error) {
      if (!onDamage || !tree.isDamage(error)) throw error;
      onDamage(delta, error);
      continue;
    }
    yield [delta, text, base];
    const next = tree.next(delta);
    if (next) pending.push({ delta: next, base: delta, baseText: text, isBranch: false });
    for (const first of delta.branches) {
      pending.push({ delta: tree.follow(delta, first)!, base: delta, baseText: text, isBranch: true });
    }
  }
}
