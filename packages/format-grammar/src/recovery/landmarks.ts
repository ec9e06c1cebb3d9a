// Where the parts of a file start, as far as can be told when they are damaged.
import { nearKeyword } from '../phrases.js';
import { AT } from '../rcs-string.js';
import { Scanner } from '../scanner.js';

export type Part = 'node' | 'extension' | 'description' | 'text';

/** A number, and `date` with a date, one of which has lost what parts it from the next. */
const DAMAGED_NODE_START = /^\d+(?:\.\d+)+(?:\S?date\s|\s+date\S?)\d+(?:\.\d\d){5}/;

/** A scanner whose errors cost nothing, for reading that is expected to fail. */
export function scannerAt(bytes: Uint8Array, position: number): Scanner {
  const scanner = new Scanner(bytes, false);
  scanner.position = position;
  return scanner;
}

export function nextLine(bytes: Uint8Array, offset: number): number {
  return bytes.indexOf(10, offset) + 1 || bytes.length;
}

export function skipSpace(bytes: Uint8Array, offset: number): number {
  const scanner = scannerAt(bytes, offset);
  scanner.peek();
  return scanner.position;
}

/** A number, `log` and the start of a string: no damaged text looks like that by chance. */
export function startsSoundText(bytes: Uint8Array, offset: number): boolean {
  const scanner = scannerAt(bytes, offset);
  return scanner.skipNumber() && scanner.takeKeyword('log') && scanner.peek() === AT;
}

/** The part that starts on this line, even if its number or its first keyword is damaged. */
export function partAt(bytes: Uint8Array, offset: number): Part | undefined {
  if (skipSpace(bytes, offset) > offset) return undefined;
  if (DAMAGED_NODE_START.test(String.fromCharCode(...bytes.subarray(offset, offset + 60)))) return 'node';
  const scanner = scannerAt(bytes, offset);
  if (scanner.takeKeyword('ext') && scanner.peek() === AT) return 'extension';
  const description = nearKeyword(bytes, offset, ['desc']);
  if (description && bytes[description.end] !== 0x3b && !scanner.atNumber()) return 'description';
  const lineEnd = nextLine(bytes, offset);
  const isNumbered = scanner.skipNumber() && bytes.subarray(offset + 1, scanner.position).includes(0x2e);
  const places = [...(isNumbered ? [scanner.position] : []), ...(lineEnd - offset < 100 ? [lineEnd] : [])];
  for (const place of places.map((each) => skipSpace(bytes, each))) {
    const next = scannerAt(bytes, place);
    const keyword = isNumbered
      ? nearKeyword(bytes, place, ['date', 'log'])?.keyword
      : ['date', 'log'].find((each) => next.takeKeyword(each));
    if (keyword) return keyword === 'date' ? 'node' : 'text';
  }
  return undefined;
}

/** The start of the first later line that passes a test, or the end. */
export function findLine(bytes: Uint8Array, after: number, test: (offset: number) => unknown): number {
  let offset = nextLine(bytes, after);
  while (offset < bytes.length && (skipSpace(bytes, offset) > offset || !test(offset))) {
    offset = nextLine(bytes, offset);
  }
  return offset;
}
