/**
 * Finds, expands and reads back RCS keywords, and compares texts ignoring their values.
 *
 * @packageDocumentation
 */
export { sameIgnoringValues, withoutInsertedLog, type StoredRevision } from './compare.js';
export { expandCvsKeywords, type CvsKeywordOptions } from './cvs.js';
export { expandKeywords, hasKeywords, type ExpandOptions } from './expand.js';
export { IdentScanner, type IdentMatch } from './ident.js';
export { KeywordError, readKeywords, type ReadValues } from './read-back.js';
export { isSubstitutionMode, SUBSTITUTION_MODES, type KeywordValues, type SubstitutionMode } from './values.js';
