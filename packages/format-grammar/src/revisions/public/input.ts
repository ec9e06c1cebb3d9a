// Turns the arguments of the public functions into what the rest of this entry works on.
import { DateError, parsePeriod, type Period } from '@commav/datetime';
import { encodeText, FormatError, RcsString, type RcsFile } from '../../index.js';
import { hasTag } from '../has-tag.js';
import { RevisionTree } from '../revision-tree.js';
import { modelOf } from '../source.js';

/** A model as `parse` or `recover` gives it, a copy of one, or the bytes of a `,v` file. */
export type FileOrBytes = RcsFile | Uint8Array | ArrayBuffer;

export function treeOf(input: FileOrBytes): RevisionTree<FormatError> {
  const { file, source } = modelOf(input);
  return new RevisionTree(file, (code, reason, line) => new FormatError(code, reason, line), source);
}

/** A copy that the caller cannot change later, as it would by reusing a buffer. */
export function ownBytes(what: string, text: unknown): Uint8Array {
  if (typeof text === 'string') return encodeText(text);
  if (text instanceof RcsString) return new Uint8Array(text.bytes);
  if (hasTag(text, 'Uint8Array')) return new Uint8Array(text as Uint8Array);
  if (hasTag(text, 'ArrayBuffer')) return new Uint8Array((text as ArrayBuffer).slice(0));
  const given = text instanceof Promise ? 'a promise' : text === null ? 'null' : typeof text;
  throw new TypeError(`${what} must be a string or bytes, not ${given}`);
}

/** The moment of a `Date`, or the time that a text names. A text is read strictly, and in UTC unless it has a zone. */
export function periodOf(what: string, date: Date | string): Period {
  if (hasTag(date, 'Date') && !isNaN(Number(date))) return { start: date as Date, end: date as Date };
  if (typeof date !== 'string') throw new TypeError(`${what} must be a valid Date or a string, not ${String(date)}`);
  try {
    return parsePeriod(date, { strict: true, milliseconds: true });
  } catch (error) {
    throw error instanceof DateError ? new FormatError('invalid-value', `${what}: ${error.message}`) : error;
  }
}
