import { toByteString } from './byte-sink.js';

/** Regions larger than this are not split into words at all. */
const LARGEST_REGION = 1 << 20;

/** Splits into words, runs of blanks, and newlines, as byte strings. Undefined for an oversized region. */
export function splitWords(bytes: Uint8Array): string[] | undefined {
  if (bytes.length > LARGEST_REGION) return undefined;
  // Not \s, which would split UTF-8 sequences at the byte 0xA0.
  return toByteString(bytes).match(/\n|[ \t\r]+|[^ \t\r\n]+/g) ?? [];
}
