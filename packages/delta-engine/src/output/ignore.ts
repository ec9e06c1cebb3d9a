import { ByteSink, toByteString } from '../byte-sink.js';
import type { Hunk } from '../diff/diff.js';
import { Lines, NEWLINE } from '../lines.js';
import type { DiffOptions, LinePattern } from './options.js';

export function isSpace(byte: number): boolean {
  return byte === 0x20 || (byte >= 9 && byte <= 13);
}

export function withoutTrailingCr(text: Uint8Array): Uint8Array {
  const out = new ByteSink(text.length);
  let copied = 0;
  for (let index = text.indexOf(13); index >= 0; index = text.indexOf(13, index + 1)) {
    if (text[index + 1] !== NEWLINE) continue;
    out.bytes(text, copied, index);
    copied = index + 1;
  }
  out.bytes(text, copied);
  return out.finish();
}

/** Makes the rewriting under which lines that the options take as equal become equal. */
export function normalizer({ ignoreCase, ignoreSpace }: DiffOptions): ((lines: Lines) => Lines) | undefined {
  if (!ignoreCase && !ignoreSpace) return undefined;
  return ({ bytes }) => {
    const out = new Uint8Array(bytes.length + 1);
    let length = 0;
    let isAfterSpace = false;
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index]!;
      const isIgnored = ignoreSpace !== undefined && byte !== NEWLINE && isSpace(byte);
      if (!isIgnored) {
        if (isAfterSpace && ignoreSpace === 'amount' && byte !== NEWLINE) out[length++] = 0x20;
        out[length++] = ignoreCase && byte >= 0x41 && byte <= 0x5a ? byte | 0x20 : byte;
      }
      isAfterSpace = isIgnored;
    }
    // A missing last newline is a matter of white space too.
    if (ignoreSpace && bytes.length > 0 && bytes.at(-1) !== NEWLINE) out[length++] = NEWLINE;
    return new Lines(out.subarray(0, length));
  };
}

/** Patterns are tried on this much of a line, which keeps a huge one within the limit on strings. */
const LONGEST_MATCHED = 1 << 26;
let decoder: InstanceType<typeof TextDecoder> | undefined;

function toText(line: Uint8Array): string {
  const start = line.subarray(0, LONGEST_MATCHED);
  const decoded = (decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(start);
  return decoded.includes('\ufffd') ? toByteString(start) : decoded;
}

export function matchesAny(patterns: readonly LinePattern[] | undefined, line: Uint8Array): boolean {
  let text: string | undefined;
  return (patterns ?? []).some((pattern) =>
    'matches' in pattern ? pattern.matches(line) : (text ??= toText(line)).search(pattern) >= 0,
  );
}

/** Makes the test for hunks that the options say to pass over. */
export function ignorableTest(before: Lines, after: Lines, options: DiffOptions): (hunk: Hunk) => boolean {
  const { ignoreBlankLines, ignorePatterns, ignoreSpace } = options;
  if (!ignoreBlankLines && !ignorePatterns?.length) return () => false;
  function allIgnorable(lines: Lines, from: number, to: number): boolean {
    for (let index = from; index < to; index++) {
      const line = lines.content(index);
      const isBlank = ignoreSpace ? line.every(isSpace) : line.length === 0;
      if (!(ignoreBlankLines && isBlank) && !matchesAny(ignorePatterns, line)) return false;
    }
    return true;
  }
  return (hunk) => allIgnorable(before, hunk.oldStart, hunk.oldEnd) && allIgnorable(after, hunk.newStart, hunk.newEnd);
}
