import type { Quirk, RcsFile } from './model.js';
import { UNREAD } from './read-sections.js';
import type { Scanner } from './scanner.js';

const NEWLINE = 10;
const RETURN = 13;

export const MOST_REVISIONS = 1_000_000;

/** What each model was read from. */
export const inputs = new WeakMap<RcsFile, Uint8Array>();

export function toInput(caller: string, input: Uint8Array | ArrayBuffer): Uint8Array {
  if (input instanceof Uint8Array) return input;
  // By tag, since it may come from another realm.
  if (/ArrayBuffer\]$/.test(Object.prototype.toString.call(input))) return new Uint8Array(input);
  const view: unknown = input;
  if (ArrayBuffer.isView(view)) return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  const advice = typeof view === 'string' ? 'read the file without an encoding' : 'a Uint8Array or an ArrayBuffer';
  throw new TypeError(`${caller} takes bytes: ${advice}`);
}

/** An empty model with the input's quirks. Steps over a byte-order mark. */
export function startFile(scanner: Scanner): RcsFile {
  const { bytes } = scanner;
  const file: RcsFile = { access: [], symbols: [], locks: [], strict: false, deltas: [], description: UNREAD };
  const quirks: Quirk[] = [];
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
    quirks.push('byte-order-mark');
    scanner.position = 3;
  }
  if (bytes[bytes.indexOf(NEWLINE) - 1] === RETURN) quirks.push('crlf');
  if (bytes[bytes.length - 1] !== NEWLINE) quirks.push('no-final-newline');
  if (quirks.length > 0) file.quirks = quirks;
  inputs.set(file, bytes);
  return file;
}

export function requireReadableEncoding(scanner: Scanner): void {
  const { bytes } = scanner;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[1] === 0) {
    throw scanner.error("missing `head' keyword: the file is binary, or has been saved as UTF-16");
  }
  if (!bytes.includes(NEWLINE) && bytes.includes(RETURN)) {
    throw scanner.error('the line ends have been turned into lone carriage returns');
  }
}
