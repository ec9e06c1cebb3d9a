// Logs and descriptions, in the form in which RCS stores them.
import { encodeText } from '../index.js';

export const EMPTY_LOG = '*** empty log message ***';

function isBlank(byte: number): boolean {
  return byte === 0x20 || byte === 0x09 || byte === 0x0a;
}

/** Trims both ends and adds one newline; nothing stays nothing. */
export function tidyText(text: Uint8Array): Uint8Array {
  const trimmed = text.subarray(
    Math.max(
      0,
      text.findIndex((byte) => !isBlank(byte)),
    ),
    text.findLastIndex((byte) => !isBlank(byte)) + 1,
  );
  if (trimmed.length === 0) return trimmed;
  const tidied = new Uint8Array(trimmed.length + 1).fill(0x0a, -1);
  tidied.set(trimmed);
  return tidied;
}

export function tidyLog(text: Uint8Array): Uint8Array {
  const tidied = tidyText(text);
  return tidied.length === 0 ? encodeText(`${EMPTY_LOG}\n`) : tidied;
}
