// Which revisions added or removed certain lines.
import { EditableText } from '@commav/delta-engine';
import type { Delta } from '@commav/format-grammar';
import { applyDelta, headText, requireUsableText } from '@commav/format-grammar/revisions/internal';
import { isTrunkRevision } from '@commav/revnum';
import type { RcsError } from '../base/error.js';
import type { FoundLine } from '../base/line-search.js';
import type { History } from './history.js';

/** Some lines of one revision's text. */
export interface LinesOf {
  delta: Delta;
  text: EditableText;
  /** By their ids in the text. */
  lines: Map<number, Uint8Array>;
}

/** What a revision did to some lines. Of one whose parent is lost, nobody can tell which of them it added. */
export interface LineChange {
  delta: Delta;
  change: 'added' | 'removed' | 'present';
  /** The text that holds the lines, which for those that were removed is the parent's. */
  found: LinesOf;
}

const isLive = (delta: Delta): boolean => delta.state !== 'dead';

/** A whole text's matching lines by their ids, which count from 0 in order. */
export function byLineId(text: Uint8Array, found: FoundLine[]): Map<number, Uint8Array> {
  const lines = new Map<number, Uint8Array>();
  let [id, position] = [0, 0];
  for (const { start, line } of found) {
    for (; position < start; id++) position = text.indexOf(10, position) + 1;
    lines.set(id, line);
  }
  return lines;
}

/**
 * Each time that a revision adds or removes lines that `find` picks out. The first revision adds all of its lines, and a
 * `dead` one removes all. Every line that ever existed is in some stored text, so a file in which `find` sees none is
 * not rebuilt. What lies beyond a damaged revision is skipped.
 */
export function* matchingChanges(
  history: History,
  find: (text: Uint8Array) => FoundLine[],
  onDamage: (error: RcsError) => void,
): Generator<LineChange> {
  const { head } = history;
  const stored = new Map<Delta, FoundLine[]>();
  for (const delta of history.file.deltas.filter(({ number }) => !history.lostTexts.has(number))) {
    requireUsableText(history, delta);
    const found = find(delta.text.bytes);
    if (found.length > 0) stored.set(delta, found);
  }
  if (!head || stored.size === 0) return;

  const whole = headText(history);
  const lines = byLineId(whole, stored.get(head) ?? []);
  const allIn = (text: EditableText): Iterable<number> => text.lineIds().filter((id) => lines.has(id));
  function* note(
    delta: Delta,
    change: LineChange['change'],
    holder: Delta,
    text: EditableText,
    ids: Iterable<number>,
  ): Generator<LineChange> {
    const found = { delta: holder, text, lines: new Map(Array.from(ids, (id) => [id, lines.get(id)!])) };
    if (isLive(holder) && found.lines.size > 0) yield { delta, change, found };
  }

  /** Turns a copy of the text of `base` into that of `delta`. */
  function* step(base: Delta, delta: Delta, before: EditableText, after: EditableText): Generator<LineChange> {
    const [deleted, added]: [number[], number[]] = [[], []];
    const inScript = new Map(stored.get(delta)?.map(({ start, line }) => [start, line]));
    function onAdd(id: number, offset: number): void {
      if (inScript.has(offset) && added.push(id)) lines.set(id, inScript.get(offset)!);
    }
    applyDelta(history, after, delta, (id) => lines.has(id) && deleted.push(id), inScript.size > 0 ? onAdd : undefined);
    const [gone, come] = isLive(base) && isLive(delta) ? [deleted, added] : [allIn(before), allIn(after)];
    // A script on the trunk leads back in time, and so undoes the work of the revision that it starts from.
    const isBack = isTrunkRevision(delta.number);
    yield* note(isBack ? base : delta, isBack ? 'added' : 'removed', base, before, gone);
    yield* note(isBack ? base : delta, isBack ? 'removed' : 'added', delta, after, come);
  }

  const pending = [{ base: head, text: EditableText.from(whole) }];
  while (pending.length > 0) {
    const { base, text } = pending.pop()!;
    if (!base.next && isTrunkRevision(base.number)) yield* note(base, 'added', base, text, allIn(text));
    for (const number of base.next ? [base.next, ...base.branches] : base.branches) {
      try {
        const [delta, next] = [history.follow(base, number)!, text.fork()];
        yield* step(base, delta, text, next);
        pending.push({ base: delta, text: next });
      } catch (error) {
        if (!history.isDamage(error)) throw error;
        onDamage(error);
        if (isTrunkRevision(number)) yield* note(base, 'present', base, text, allIn(text));
      }
    }
  }
}
