import { countScriptLines, ScriptError } from '@commav/delta-engine';
import type { RcsFile } from '@commav/format-grammar';

const [AT, NEWLINE] = [0x40, 0x0a];

/** If a script is whole and its last line is ended, only a command could have followed, and none starts with `@`. */
function isCompleteScript(script: Uint8Array): boolean {
  try {
    countScriptLines(script);
  } catch (error) {
    if (error instanceof ScriptError) return false;
    throw error;
  }
  return (script.at(-1) ?? NEWLINE) === NEWLINE;
}

/**
 * A file that ends in `@` has either lost just its last newline, or been cut between the two characters of an `@@` in
 * its last text. Returns true unless the second can be ruled out.
 */
export function mayBeCutShort({ deltas, head }: RcsFile, bytes: Uint8Array): boolean {
  if (bytes.at(-1) !== AT) return false;
  const last = deltas.reduce((later, delta) => (delta.text.offset > later!.text.offset ? delta : later), deltas[0]);
  return !last || last.number === head || !isCompleteScript(last.text.bytes);
}
