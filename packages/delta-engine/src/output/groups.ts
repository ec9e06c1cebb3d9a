import type { Hunk } from '../diff/diff.js';
import { isSpace, matchesAny } from './ignore.js';
import type { Printer } from './printer.js';

export const DEFAULT_CONTEXT = 3;
const LONGEST_HEADING = 40;

/** A hunk of two texts from which shared lines have been left out. */
export interface ExcerptHunk extends Hunk {
  /** How many of those came before it. */
  omitted: number;
}

/** Hunks that are shown together. Its own line numbers take in the context. */
export interface Group extends Hunk {
  hunks: Hunk[];
  heading: Uint8Array | undefined;
}

function shortened(line: Uint8Array): Uint8Array {
  const start = line.findIndex((byte) => !isSpace(byte));
  const text = start < 0 ? line.subarray(0, 0) : line.subarray(start, start + LONGEST_HEADING);
  return text.subarray(0, text.findLastIndex((byte) => !isSpace(byte)) + 1);
}

/** Groups hunks whose context would meet. An ignorable hunk shows only within the context of another. */
export function* hunkGroups({ hunks, before, isIgnorable, options }: Printer): Generator<Group> {
  const context = options.context ?? DEFAULT_CONTEXT;
  let heading: Uint8Array | undefined;
  let searched = 0;
  for (let start = 0, end = 1; start < hunks.length; start = end++) {
    for (; end < hunks.length; end++) {
      const gap = hunks[end]!.oldStart - hunks[end - 1]!.oldEnd;
      if (isIgnorable(hunks[end]!) ? gap >= context : gap > 2 * context) break;
    }
    const members = hunks.slice(start, end);
    if (members.every(isIgnorable)) continue;
    const first = members[0]!;
    const last = members.at(-1)!;
    const oldStart = Math.max(0, first.oldStart - context);
    for (; options.headingPatterns && searched < oldStart; searched++) {
      if (matchesAny(options.headingPatterns, before.content(searched))) heading = shortened(before.content(searched));
    }
    yield {
      hunks: members,
      heading,
      oldStart,
      oldEnd: Math.min(before.count, last.oldEnd + context),
      newStart: Math.max(0, first.newStart - context),
      newEnd: Math.min(before.count + hunks.at(-1)!.newEnd - hunks.at(-1)!.oldEnd, last.newEnd + context),
    };
  }
}

/** Ends the line that opens a group. */
export function printHeading({ out }: Printer, { heading }: Group): void {
  if (heading) {
    out.text(' ');
    out.bytes(heading);
  }
  out.text('\n');
}
