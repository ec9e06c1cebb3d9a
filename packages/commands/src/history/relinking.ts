// Revision numbers fix the tree, but not which text an edit script was made against. So relinking can be a guess.
import { ScriptError } from '@commav/delta-engine';
import type { Delta, RcsFile } from '@commav/format-grammar';
import { pathTo, rebuilt, revisionText } from '@commav/format-grammar/revisions/internal';
import { isTrunkRevision, nextNumber } from '@commav/revnum';
import { sameBytes } from '../base/bytes.js';
import type { History } from './history.js';

/** The links of a file before they are repaired. */
export interface StoredLinks {
  head: string | undefined;
  targets: Map<string, string[]>;
}

/** Comparing costs two rebuilds for each wrong link. */
const MOST_COMPARISONS = 100;

const targetsOf = ({ next, branches }: Delta): string[] => (next === undefined ? branches : [next, ...branches]);

export function storedLinks({ head, deltas }: RcsFile): StoredLinks {
  return { head, targets: new Map(deltas.map((delta) => [delta.number, [...targetsOf(delta)]])) };
}

function isConsecutive(from: string, to: string): boolean {
  if (isTrunkRevision(to)) return nextNumber(to) === from;
  return nextNumber(from) === to || (to.startsWith(`${from}.`) && to.endsWith('.1'));
}

/** Whether a revision's script also applies to another's text, and then gives a different result. */
function givesOtherText(history: History, from: Delta, target: Delta): boolean {
  // A link back up the way is a cycle, which no check-out follows.
  if (pathTo(history, from).includes(target)) return false;
  const text = rebuilt(history, from);
  try {
    text.apply(target.text.bytes);
  } catch (error) {
    if (error instanceof ScriptError) return false;
    throw error;
  }
  return !sameBytes(text.toBytes(), revisionText(history, target));
}

/** Why the relinked history may not have the right texts, or undefined if it is known to have them. */
export function doubtAboutRelinking(stored: StoredLinks, history: History): string | undefined {
  // Any other text shows whether it is a script. An empty one could be a script or an empty file.
  const oldHead = history.get(stored.head ?? '');
  if (oldHead && oldHead !== history.head && oldHead.text.length === 0) {
    return `revision ${oldHead.number} may have been empty`;
  }
  let comparisons = 0;
  for (const delta of history.file.deltas) {
    const [before, after] = [new Set(stored.targets.get(delta.number)), new Set(targetsOf(delta))];
    for (const target of [...before].flatMap((number) => (after.has(number) ? [] : (history.get(number) ?? [])))) {
      if (++comparisons > MOST_COMPARISONS) return 'too many links are wrong to compare their texts';
      if (givesOtherText(history, delta, target)) return `that changes the text of revision ${target.number}`;
    }
    const distant = [...after].find((number) => !before.has(number) && !isConsecutive(delta.number, number));
    if (distant) return `a revision between ${delta.number} and ${distant} may be lost`;
  }
  return undefined;
}
