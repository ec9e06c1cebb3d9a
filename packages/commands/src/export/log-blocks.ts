// Takes out the blocks that `$Log$` has inserted into a text over the years.
import { encodeText, type Delta } from '@commav/format-grammar';
import { includesBytes, toByteString } from '../base/bytes.js';
import { tidyText } from '../base/user-text.js';
import type { History } from '../history/history.js';

const LOG_KEYWORD = encodeText('$Log');

/** The prefix of the block's lines, the revision, and the author. RCS 4 put two spaces before the time too. */
const HEADING = /^(.{0,80}?)Revision (\d+(?:\.\d+)+) +\d+[/-]\d\d[/-]\d\d +\d\d:\d\d:\d\d\S* +(\S.*?)\s*$/s;

const trimmed = (line: string): string => line.replace(/[ \t\r]+$/, '');

/** The line that closes a block, if the lines from `start` on are just this revision's log. */
function endOfBlock(lines: string[], start: number, prefix: string, { log }: Delta): number | undefined {
  for (const bytes of [log.bytes, tidyText(log.bytes)]) {
    const body = toByteString(bytes).split('\n');
    if (body.at(-1) === '') body.pop();
    const closing = lines[start + body.length];
    const isSame =
      closing !== undefined && body.every((line, at) => trimmed(lines[start + at]!) === trimmed(prefix + line));
    // What followed `$Log$` on its line, such as the end of a comment, stands on the closing line. Words would be an edit.
    if (isSame && closing.startsWith(trimmed(prefix)) && !/[\w\x80-\xff]/.test(closing.slice(trimmed(prefix).length))) {
      return start + body.length;
    }
  }
  return undefined;
}

/** A block goes only if its number, its author and every line of its log are those of a revision. */
export function withoutLogBlocks(text: Uint8Array, history: History, onKept?: (revision: string) => void): Uint8Array {
  if (!includesBytes(text, LOG_KEYWORD)) return text;
  const lines = toByteString(text).split('\n');
  const kept: string[] = [];
  let isAfterKeyword = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    const [, prefix = '', number, author] = (isAfterKeyword && line.includes('Revision ') && HEADING.exec(line)) || [];
    const delta = number === undefined ? undefined : history.get(number);
    const end =
      delta && toByteString(encodeText(delta.author)) === author ? endOfBlock(lines, at + 1, prefix, delta) : undefined;
    if (end === undefined) {
      if (number !== undefined) onKept?.(number);
      kept.push(line);
      isAfterKeyword ||= /\$Log[$:]/.test(line);
      continue;
    }
    const [rest, last] = [lines[end]!.slice(trimmed(prefix).length), kept.pop()!];
    kept.push(trimmed(rest) || (rest === '\r' && !last.endsWith('\r')) ? last.replace(/\r$/, '') + rest : last);
    at = end;
  }
  return kept.length === lines.length ? text : Uint8Array.from(kept.join('\n'), (byte) => byte.charCodeAt(0));
}
