/**
 * Reads and writes the `,v` files of RCS and CVS.
 *
 * @packageDocumentation
 */
export { FormatError, lineAt, type FormatErrorCode } from './error.js';
export {
  deltaDate,
  type Delta,
  type ExtraPhrase,
  type Lock,
  type Quirk,
  type RcsFile,
  type SymbolicName,
} from './model.js';
export { parse } from './parse.js';
export { RcsString } from './rcs-string.js';
export { recover, type Recovery } from './recover.js';
export { serialize, serializeChunks } from './serialize.js';
export { decodeText, encodeText, readableText } from './text.js';
export { checkTree, expectedLinks, type TreeLinks, type TreeProblem } from './tree.js';
