import { encodeText, readableText } from '@commav/format-grammar';
import { searchable, toByteString } from './bytes.js';

/** A matcher of your own. It is given each line's bytes, without the newline. */
export interface LineMatcher {
  /** Whether a line is wanted. `subject` names the RCS file or the log that it is from, for use in an error. */
  matches(line: Uint8Array, subject?: string): boolean;
  /** If every matching line holds one of these, apart from the case of ASCII letters, no other line is tried. */
  requiredTexts?: string[] | undefined;
}

/** A string is looked for as it is. */
export type SearchPattern = string | RegExp | LineMatcher;

/** A line without its newline, and where in a text it starts. */
export interface FoundLine {
  start: number;
  line: Uint8Array;
}

const NEWLINE = 10;
/** Well below the longest string that any engine allows. */
const LONGEST_DECODED = 1 << 27;

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

function toMatcher(pattern: SearchPattern, ignoreCase: boolean): LineMatcher {
  if (typeof pattern !== 'string' && 'matches' in pattern) return pattern;
  const [source, flags] =
    typeof pattern === 'string' ? [escaped(readableText(encodeText(pattern))), ''] : [pattern.source, pattern.flags];
  const expression = new RegExp(source, flags.replace(/[gyi]/g, '') + (ignoreCase || flags.includes('i') ? 'i' : ''));
  // Other letters can be stored in more than one encoding, and in either case.
  const asciiParts = typeof pattern === 'string' ? pattern.split(/[^\0-\x7f]+/) : [];
  const [longest] = asciiParts.sort((a, b) => b.length - a.length);
  return { matches: (line) => expression.test(readableText(line)), requiredTexts: longest ? [longest] : undefined };
}

/** Makes a function that finds the matching lines of a text. */
export function lineFinder(
  pattern: SearchPattern,
  ignoreCase = false,
): (text: Uint8Array, subject: string) => FoundLine[] {
  const matcher = toMatcher(pattern, ignoreCase);
  const required = matcher.requiredTexts?.map((text) => escaped(toByteString(encodeText(text))));
  const locator = required && new RegExp(required.join('|'), 'gi');
  return (given, subject) => {
    const text = searchable(given);
    const decoded = locator && text.length <= LONGEST_DECODED ? toByteString(text) : undefined;
    const found: FoundLine[] = [];
    for (let start = 0, end; start < text.length; start = end + 1) {
      if (decoded !== undefined) {
        locator!.lastIndex = start;
        const hit = locator!.exec(decoded)?.index;
        if (hit === undefined) break;
        if (hit > start) start = text.lastIndexOf(NEWLINE, hit - 1) + 1;
      }
      end = text.indexOf(NEWLINE, start);
      if (end < 0) end = text.length;
      const line = text.subarray(start, end);
      if (matcher.matches(line, subject)) found.push({ start, line });
    }
    return found;
  };
}
