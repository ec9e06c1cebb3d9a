import { EditableText, ScriptError } from '@commav/delta-engine';
import { lineAt, storageOf, type Delta } from '@commav/format-grammar';
import { fieldCount, leadingFields } from '@commav/revnum';
import { RcsError } from '../base/error.js';
import type { History } from './history.js';
import { firstOnBranch } from './lookup.js';

/** Places a script's fault in the file. Any other error is thrown on. */
export function scriptDamage(history: History, delta: Delta, error: unknown): RcsError {
  if (!(error instanceof ScriptError)) throw error;
  return history.damage(error.message, delta.text.offset, lineAt(delta.text.bytes, error.offset) - 1);
}

/** CVSNT can also store binary and compressed deltas, which would pass for damage or, at the head, for the text. */
export function requireUsableText(history: History, delta: Delta): void {
  const loss = history.lostTexts.size > 0 && history.lostTexts.get(delta.number);
  if (loss) throw loss;
  const type = storageOf(delta);
  if (type === 'text' || (type === 'binary' && delta === history.head)) return;
  throw history.error(
    'unsupported',
    `revision ${delta.number} is stored in CVSNT's "${type}" form, which only CVSNT can read`,
  );
}

export function headText(history: History): Uint8Array {
  requireUsableText(history, history.head!);
  return history.head!.text.bytes;
}

export function applyDelta(
  history: History,
  text: EditableText,
  delta: Delta,
  onDelete?: (line: number) => void,
  onAdd?: (line: number, offset: number) => void,
): void {
  requireUsableText(history, delta);
  try {
    text.apply(delta.text.bytes, onDelete, onAdd);
  } catch (error) {
    throw scriptDamage(history, delta, error);
  }
}

/** The revisions whose texts lead from the head to a target, both included. */
export function pathTo(history: History, target: Delta): Delta[] {
  const path: Delta[] = [];
  let delta = history.head;
  for (let depth = 2; depth <= fieldCount(target.number); depth += 2) {
    const stop = leadingFields(target.number, depth);
    if (depth > 2) delta = firstOnBranch(history, delta!, leadingFields(target.number, depth - 1));
    for (; delta && delta.number !== stop; delta = history.next(delta)) path.push(delta);
    if (!delta) throw history.damage(`revision ${target.number} cannot be reached from the head`, target.offset);
    path.push(delta);
  }
  return path;
}

export function rebuilt(history: History, target: Delta): EditableText {
  const path = pathTo(history, target);
  const text = EditableText.from(headText(history));
  for (let index = 1; index < path.length; index++) applyDelta(history, text, path[index]!);
  return text;
}

/** A revision's text as it was checked in. */
export function revisionText(history: History, target: Delta): Uint8Array {
  return target === history.head ? headText(history) : rebuilt(history, target).toBytes();
}

/**
 * The same text in pieces, each valid until the next is asked for. Damage is thrown before the first.
 * With `wholeLines`, no piece ends within a line.
 */
export function revisionPieces(history: History, target: Delta, wholeLines: boolean): Iterable<Uint8Array> {
  if (target !== history.head) return rebuilt(history, target).pieces();
  requireUsableText(history, target);
  return history.source?.piecesOf?.(target, wholeLines) ?? [headText(history)];
}

/** Lets {@link everyText} visit only some revisions, and shows each step before it is taken. */
export interface Route {
  /** With each revision, it must hold all that lead to it from the head. */
  through: ReadonlySet<Delta>;
  /** `text` is that of `base`, and the script of `delta` is about to be applied to it. */
  beforeStep(base: Delta, delta: Delta, text: EditableText): void;
}

/** The revisions whose texts are needed for those of some targets, the targets included. */
export function pathsTo(history: History, targets: Iterable<Delta>): Set<Delta> {
  const baseOf = new Map<string, Delta>();
  for (const delta of history.file.deltas) {
    if (delta.next !== undefined) baseOf.set(delta.next, delta);
    for (const first of delta.branches) baseOf.set(first, delta);
  }
  const found = new Set(targets);
  for (const { number } of found) if (baseOf.has(number)) found.add(baseOf.get(number)!);
  return found;
}

/**
 * Rebuilds every revision in one pass. Each text is good until the next is asked for.
 * If `onDamage` takes a revision's fault, all that depends on that revision is skipped.
 */
export function* everyText(
  history: History,
  onDamage?: (delta: Delta, error: RcsError) => void,
  route?: Route,
): Generator<[Delta, EditableText]> {
  const { head } = history;
  if (!head) return;
  // A branch forks its base only when its turn comes, so many siblings cost no more memory than one.
  const pending = [{ delta: head, base: head, baseText: EditableText.from(headText(history)), isBranch: false }];
  while (pending.length > 0) {
    const { delta, base, baseText, isBranch } = pending.pop()!;
    if (route && !route.through.has(delta)) continue;
    const text = isBranch ? baseText.fork() : baseText;
    try {
      if (delta !== head) {
        route?.beforeStep(base, delta, text);
        applyDelta(history, text, delta);
      }
    } catch (error) {
      if (!onDamage || !(error instanceof RcsError) || error.code !== 'damaged') throw error;
      onDamage(delta, error);
      continue;
    }
    yield [delta, text];
    const next = history.next(delta);
    if (next) pending.push({ delta: next, base: delta, baseText: text, isBranch: false });
    for (const first of delta.branches) {
      pending.push({ delta: history.follow(delta, first)!, base: delta, baseText: text, isBranch: true });
    }
  }
}
