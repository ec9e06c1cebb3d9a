// Which revisions added or removed certain lines.
import { EditableText } from '@commav/delta-engine';
import type { Delta } from '@commav/format-grammar';
import { isTrunkRevision } from '@commav/revnum';
import type { FoundLine } from '../base/line-search.js';
import type { History } from './history.js';
import { applyDelta, headText, requireUsableText } from './rebuild.js';

export interface LineChanges {
  added: Uint8Array[];
  removed: Uint8Array[];
}

const isLive = (delta: Delta): boolean => delta.state !== 'dead';

/** The head's matching lines by their ids, which count from 0 in order. */
function byLineId(text: Uint8Array, found: FoundLine[]): Map<number, Uint8Array> {
  const lines = new Map<number, Uint8Array>();
  let [id, position] = [0, 0];
  for (const { start, line } of found) {
    for (; position < start; id++) position = text.indexOf(10, position) + 1;
    lines.set(id, line);
  }
  return lines;
}

/**
 * For each revision that adds or removes a line that `find` picks out, those lines. The first revision adds all of its
 * lines, and a `dead` one removes all. Every line that ever existed is in some stored text, so a file in which `find`
 * sees none is not rebuilt.
 */
export function matchingChanges(history: History, find: (text: Uint8Array) => FoundLine[]): Map<Delta, LineChanges> {
  const changes = new Map<Delta, LineChanges>();
  const { head } = history;
  const stored = new Map<Delta, FoundLine[]>();
  for (const delta of history.file.deltas) {
    requireUsableText(history, delta);
    const found = find(delta.text.bytes);
    if (found.length > 0) stored.set(delta, found);
  }
  if (!head || stored.size === 0) return changes;

  const whole = headText(history);
  const lines = byLineId(whole, stored.get(head) ?? []);
  const allIn = (text: EditableText): Uint8Array[] =>
    Array.from(
      text.lineIds().filter((id) => lines.has(id)),
      (id) => lines.get(id)!,
    );
  function note(delta: Delta, added: Uint8Array[], removed: Uint8Array[]): void {
    if (added.length + removed.length > 0) changes.set(delta, { added, removed });
  }

  /** Turns the text of `base` into that of `delta`. */
  function step(base: Delta, delta: Delta, text: EditableText): void {
    const areBothLive = isLive(base) && isLive(delta);
    const gone = isLive(base) && !isLive(delta) ? allIn(text) : [];
    let come: Uint8Array[] = [];
    const inScript = new Map(stored.get(delta)?.map(({ start, line }) => [start, line]));
    const onDelete = (id: number): unknown => areBothLive && lines.has(id) && gone.push(lines.get(id)!);
    function onAdd(id: number, offset: number): void {
      const line = inScript.get(offset);
      if (line) lines.set(id, line);
      if (line && areBothLive) come.push(line);
    }
    applyDelta(history, text, delta, onDelete, inScript.size > 0 ? onAdd : undefined);
    if (isLive(delta) && !isLive(base)) come = allIn(text);
    // A script on the trunk leads back in time, and so undoes the work of the revision that it starts from.
    if (isTrunkRevision(delta.number)) note(base, gone, come);
    else note(delta, come, gone);
  }

  const pending = [{ base: undefined as Delta | undefined, delta: head, from: EditableText.from(whole) }];
  while (pending.length > 0) {
    const { base, delta, from } = pending.pop()!;
    const text = base && base.next !== delta.number ? from.fork() : from;
    if (base) step(base, delta, text);
    const next = history.next(delta);
    if (next) pending.push({ base: delta, delta: next, from: text });
    else if (isTrunkRevision(delta.number) && isLive(delta)) note(delta, allIn(text), []);
    for (const first of delta.branches) pending.push({ base: delta, delta: history.follow(delta, first)!, from: text });
  }
  return changes;
}
