import { SelectorError } from './error.js';
import { compareNumbers, fieldCount, leadingFields, withoutLastField } from './number.js';

/** One item of a range list. Its ends are selectors; an empty end is open. */
export interface RevisionRange {
  /** The first selector, or the only one. */
  from: string;
  /** The second selector; undefined if the item is a single selector. */
  to?: string | undefined;
}

/** A parsed range list. */
export interface RangeList {
  /** The items, in the order given. */
  ranges: RevisionRange[];
  /** Whether the list used the obsolete `1.1-1.3` form. */
  usesHyphen: boolean;
}

/**
 * Parses a list such as `1.1:1.3,REL;2.1:`. In a list without a colon, `-` makes a range.
 *
 * @throws {@link SelectorError}
 */
export function parseRanges(list: string): RangeList {
  const usesHyphen = !list.includes(':') && list.includes('-');
  const item = usesHyphen ? /\s*([^\s,;-]*)\s*(?:-\s*([^\s,;-]*)\s*)?/y : /\s*([^\s,;:]*)\s*(?::\s*([^\s,;:]*)\s*)?/y;
  const ranges: RevisionRange[] = [];
  for (;;) {
    const [, from = '', to] = item.exec(list)!;
    ranges.push({ from, to });
    const separator = list[item.lastIndex];
    if (separator === undefined) return { ranges, usesHyphen };
    if (separator !== ',' && separator !== ';') {
      throw new SelectorError('bad-range', `missing \`,' near \`${list.slice(item.lastIndex)}'`);
    }
    item.lastIndex++;
  }
}

/** Returns whether two numbers can be the ends of a range: both on the trunk, or siblings. */
export function areComparable(left: string, right: string): boolean {
  const fields = fieldCount(left);
  if (fields !== fieldCount(right)) return false;
  return fields <= 2 || compareNumbers(withoutLastField(left), withoutLastField(right)) === 0;
}

/**
 * Makes a test for the revisions between two comparable numbers, given in either order.
 * Branch numbers take in all revisions on those branches. An empty end reaches to the end of the other's branch.
 */
export function rangeTest(from: string, to: string): (revision: string) => boolean {
  if (from === '' && to === '') return () => true;
  const [low, high] = from !== '' && to !== '' && compareNumbers(from, to) > 0 ? [to, from] : [from, to];
  const fields = fieldCount(low || high);
  const prefix = (low !== '' && high !== '') || fields === 1 ? '' : `${withoutLastField(low || high)}.`;
  return (revision) => {
    if (fieldCount(revision) !== fields + (fields % 2) || !revision.startsWith(prefix)) return false;
    const part = fields % 2 === 0 ? revision : leadingFields(revision, fields);
    return (low === '' || compareNumbers(low, part) <= 0) && (high === '' || compareNumbers(part, high) <= 0);
  };
}
