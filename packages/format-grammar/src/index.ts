/**
 * Reads and writes the `,v` files of RCS and CVS.
 *
 * @packageDocumentation
 * @mergeModuleWith <project>
 */
export { departures, type Departure } from './departures.js';
export { deltaDate, inheritedPhrases, keywordModeOf, meantStamp, permissionsOf, storageOf } from './dialects.js';
export { FormatError, lineAt, type FormatErrorCode } from './error.js';
export { type Delta, type ExtraPhrase, type Lock, type Quirk, type RcsFile, type SymbolicName } from './model.js';
export { scanPlainTrunk, type PlainTrunk } from './plain-trunk.js';
export { parse } from './parse.js';
export { parseHead } from './parse-head.js';
export { RcsString } from './rcs-string.js';
export type { Fault } from './recovery/fault.js';
export { recover, type Recovery } from './recovery/recover.js';
export { revive } from './revive.js';
export { serialize, serializeChunks } from './serialize.js';
export { decodeText, encodeText, readableText } from './text.js';
export { checkTree, expectedLinks, type TreeLinks, type TreeProblem } from './tree.js';
