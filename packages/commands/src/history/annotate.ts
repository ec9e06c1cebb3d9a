import { EditableText } from '@commav/delta-engine';
import type { Delta } from '@commav/format-grammar';
import { isTrunkRevision } from '@commav/revnum';
import type { History } from './history.js';
import { applyDelta, headText, pathTo } from './rebuild.js';

/** A revision's text, and for each of its lines the revision that brought it in. One pass over the history. */
export function annotate(history: History, target: Delta): { text: Uint8Array; origins: Delta[] } {
  const path = pathTo(history, target);
  const branchStart = path.findLastIndex((delta) => isTrunkRevision(delta.number)) + 1;
  const trunkText = EditableText.from(headText(history));
  for (const delta of path.slice(1, branchStart)) applyDelta(history, trunkText, delta);

  // Branch scripts lead forward in time, so the lines they add are theirs.
  const originOf = new Array<Delta | undefined>(trunkText.nextLineId);
  const text = trunkText.fork();
  for (const delta of path.slice(branchStart)) {
    applyDelta(history, text, delta);
    while (originOf.length < text.nextLineId) originOf.push(delta);
  }

  // Trunk scripts lead back in time, so the lines they delete belong to the revision being left.
  let newer = path[branchStart - 1]!;
  const credit = (line: number): void => {
    if (line < originOf.length) originOf[line] = newer;
  };
  for (let older = history.next(newer); older; newer = older, older = history.next(older)) {
    applyDelta(history, trunkText, older, credit);
  }
  const lines = text.lineIds();
  const origins = new Array<Delta>(lines.length);
  for (let index = 0; index < lines.length; index++) origins[index] = originOf[lines[index]!] ?? newer;
  return { text: text.toBytes(), origins };
}
