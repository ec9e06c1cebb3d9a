// Tries a merge in memory, to find out whether a working file holds the change between two revisions.
import { countScriptLines, EditableText, makeScript, mergeTexts } from '@commav/delta-engine';
import type { Delta } from '@commav/format-grammar';
import { revisionText } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../archive/archive.js';
import { expand, leavesKeywords, modeOf } from '../archive/expansion.js';
import { holdsNul, sameBytes } from '../base/bytes.js';

/**
 * The file `has` the change, or `lacks` it and would merge cleanly, or has other text in its place. If the change is the adding
 * of the file, one that keeps at least half of those lines `resembles` it.
 */
export type MergeOutcome = 'has' | 'lacks' | 'conflicts' | 'resembles';

function withoutKeywordValues(archive: Archive, delta: Delta, text: Uint8Array): Uint8Array {
  if (leavesKeywords(modeOf(archive, delta))) return text;
  return expand(archive, delta, text, { keywordMode: 'k', omitsLog: true });
}

/** A revision's text, with its keywords treated as those of `to` are. */
function comparableText(archive: Archive, to: Delta, delta = to): Uint8Array {
  return withoutKeywordValues(archive, to, revisionText(archive.history, delta));
}

function distance(from: Uint8Array, to: Uint8Array): number {
  const { added, deleted } = countScriptLines(makeScript(from, to));
  return added + deleted;
}

/**
 * A merge also conflicts where the user has edited next to the change. The file then has every line that the change added and
 * none that it deleted, so the shortest way from the old text to the file leads through the new text.
 */
function isEditedBeside(mine: Uint8Array, before: Uint8Array, after: Uint8Array): boolean {
  const { added, deleted } = countScriptLines(makeScript(before, after));
  return added > 0 && distance(before, mine) === added + deleted + distance(after, mine);
}

/** Without `from`, the change is the first adding of the file. */
export function tryMerge(archive: Archive, working: Uint8Array, from: Delta | undefined, to: Delta): MergeOutcome {
  const [mine, after] = [withoutKeywordValues(archive, to, working), comparableText(archive, to)];
  if (!from || from.state === 'dead') {
    const { deleted } = countScriptLines(makeScript(after, mine));
    // A copy from before a removal could have more lines too.
    if (!from && deleted === 0) return 'has';
    return 2 * deleted <= EditableText.from(after).lineCount ? 'resembles' : 'conflicts';
  }
  const before = comparableText(archive, to, from);
  if (sameBytes(before, after) || sameBytes(mine, after)) return 'has';
  if (sameBytes(mine, before)) return 'lacks';
  if (holdsNul(mine)) return 'conflicts';
  const { text, conflicts } = mergeTexts(mine, before, after);
  if (conflicts === 0) return sameBytes(text, mine) ? 'has' : 'lacks';
  return isEditedBeside(mine, before, after) ? 'has' : 'conflicts';
}

/** Whether a file has all the changes that lead from one revision to another. */
export function hasChangesBetween(archive: Archive, working: Uint8Array, from: Delta | undefined, to: Delta): boolean {
  return to.state !== 'dead' && ['has', 'resembles'].includes(tryMerge(archive, working, from, to));
}

/** Whether a file still has the old lines at some place where the two revisions differ, whatever it has at the other places. */
export function lacksAnyChange(archive: Archive, working: Uint8Array, from: Delta, to: Delta): boolean {
  const [mine, before, after] = [
    withoutKeywordValues(archive, to, working),
    comparableText(archive, to, from),
    comparableText(archive, to),
  ];
  if (holdsNul(mine)) return sameBytes(mine, before) && !sameBytes(before, after);
  // With the sides swapped, this merge keeps the file's lines wherever there is a conflict.
  return !sameBytes(mergeTexts(after, before, mine, { style: 'take-theirs' }).text, mine);
}
