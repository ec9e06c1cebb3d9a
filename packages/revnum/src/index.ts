/**
 * RCS revision and branch numbers, selectors and ranges. Numbers are strings, so fields have no size limit.
 *
 * @packageDocumentation
 */
export { describeRevisions } from './describe.js';
export { SelectorError, type SelectorErrorCode } from './error.js';
export {
  compareNumbers,
  cvsBranch,
  fieldCount,
  isBranch,
  isNumber,
  isTrunkRevision,
  leadingFields,
  nextNumber,
  withoutLastField,
} from './number.js';
export { areComparable, parseRanges, rangeTest, type RangeList, type RevisionRange } from './range.js';
export { expandSelector, splitSteps, type RelativeSelector, type SelectorScope } from './selector.js';
