import { EditableText } from '@commav/delta-engine';
import type { Delta } from '@commav/format-grammar';
import { applyDelta, headText, pathTo } from '@commav/format-grammar/revisions/internal';
import { compareNumbers, isTrunkRevision } from '@commav/revnum';
import type { History } from './history.js';

export interface Annotation {
  text: Uint8Array;
  /** For each line, the revision that brought it in. */
  origins: Delta[];
  /** For each line, a number that tells it from the other lines with that origin. The number is the same in every revision that has the line. */
  lineIds: number[];
}

/** Follows the stored scripts, in one pass over the history. */
export function annotate(history: History, target: Delta): Annotation {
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
  const [lines, ends, bytes] = [text.lineIds(), text.lineEnds(), text.toBytes()];
  const [origins, lineIds]: [Delta[], number[]] = [[], []];
  let unended: Delta | undefined;
  let id = 0;
  for (let index = 0; index < lines.length; index++) {
    const own = originOf[lines[index]!] ?? newer;
    // A script can leave a line without its newline in mid-file. Joined to the next, it is the later one's work.
    const origin = unended && compareNumbers(unended.number, own.number) > 0 ? unended : own;
    if (origin === own) id = lines[index]!;
    unended = bytes[ends[index]! - 1] === 10 || index === lines.length - 1 ? undefined : origin;
    if (unended) continue;
    origins.push(origin);
    lineIds.push(id);
  }
  return { text: bytes, origins, lineIds };
}
