import { parseRanges } from '@commav/revnum';
import type { Use } from './table.js';

/** Checks a list of revision ranges, and passes it through. */
export function checkedRanges(list: string, use: Use): string {
  if (parseRanges(list).usesHyphen) use.warn(`\`-' is obsolete in \`${use.spelling}'; use \`:' instead`);
  return list;
}
