import type { SymbolicName } from './model.js';
import { SEMICOLON, type Scanner } from './scanner.js';
import { decodeText } from './text.js';

const SHORTEST_LIST = 256;
const LONGEST_LIST = 1 << 26;

/** What RCS and CVS never write in a list of symbols, one a line. */
const UNUSUAL = /[^\n\t!-~]|\n(?!\t[!-9<-~]{1,999}:[\d.]{1,999}(?:\n|$))/;

/** A fast path for a long list that is laid out as usual. Whatever it does not take is left to the scanner. */
export function readSymbolsFast(scanner: Scanner): SymbolicName[] | undefined {
  const { bytes, position } = scanner;
  const end = bytes.indexOf(SEMICOLON, position);
  if (bytes[position] !== 10 || end - position < SHORTEST_LIST || end - position > LONGEST_LIST) return undefined;
  const text = decodeText(bytes.subarray(position, end));
  if (UNUSUAL.test(text)) return undefined;
  const symbols: SymbolicName[] = [];
  for (let start = 0; start >= 0;) {
    const colon = text.indexOf(':', start);
    const next = text.indexOf('\n', colon);
    symbols.push({ name: text.slice(start + 2, colon), number: text.slice(colon + 1, next < 0 ? text.length : next) });
    start = next;
  }
  scanner.position = end;
  return symbols;
}
