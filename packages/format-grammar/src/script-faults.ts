// Which edit scripts GNU RCS refuses. Our own reader, in `delta-engine`, accepts more, and is too large for this entry.
import { lineAt } from './error.js';
import type { RcsFile } from './model.js';

const [NEWLINE, SPACE, ADD, DELETE] = [10, 32, 97, 100];

/** Returns the number of lines after the script, or its fault. `lineCount` is NaN if it is not known. */
function linesAfter(script: Uint8Array, lineCount: number): number | string {
  let position = 0;
  function number(): number {
    let value = NaN;
    for (let digit; (digit = script[position]! - 48) >= 0 && digit <= 9; position++) value = (value || 0) * 10 + digit;
    return value;
  }
  let [result, passed, lastAddition] = [lineCount, 0, -1];
  while (position < script.length) {
    const letter = script[position++];
    const start = number() - Number(letter === DELETE);
    while (script[position] === SPACE) position++;
    let count = number();
    if ((letter !== ADD && letter !== DELETE) || !(start >= 0 && count > 0) || script[position++] !== NEWLINE) {
      return 'has a line that is no command; only the head has a whole text';
    }
    if (start < passed || (letter === ADD && start === lastAddition)) return 'has its commands out of order';
    passed = letter === ADD ? (lastAddition = start) : start + count;
    if (passed > lineCount) return 'goes past the end of the text that it edits';
    result += letter === ADD ? count : -count;
    for (; letter === ADD && count > 0; count--) {
      if (position === script.length) return 'has fewer lines than it counts';
      position = script.indexOf(NEWLINE, position) + 1 || script.length;
    }
  }
  return result;
}

/** Follows the number of lines from the head through every script, and so rebuilds no text. */
export function scriptFaults({ head, deltas }: RcsFile): string[] {
  const unvisited = new Map(deltas.map((delta) => [delta.number, delta]));
  const faults: string[] = [];
  for (const pending: [string, number][] = head ? [[head, 0]] : []; pending.length > 0;) {
    const [number, lineCount] = pending.pop()!;
    const delta = unvisited.get(number);
    if (!delta || delta.text.isLost) continue;
    unvisited.delete(number);
    const { bytes } = delta.text;
    const after = number === head ? bytes.length && lineAt(bytes, bytes.length - 1) : linesAfter(bytes, lineCount);
    // Faults are compared with those of the input by their words, and a new script must not pass for the old one.
    const age = delta.text.owner === number ? '' : 'new ';
    if (typeof after === 'string') faults.push(`the ${age}edit script of revision ${number} ${after}`);
    for (const target of [delta.next ?? '', ...delta.branches]) pending.push([target, Number(after)]);
  }
  return faults;
}
