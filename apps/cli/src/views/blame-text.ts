import type { BlameResult, RevisionInfo } from '@commav/commands';
import { printable, type Paint } from '../terminal/color.js';
import type { Output } from '../terminal/output.js';

/** The lines of an annotated text, each with its newline if it has one. */
export function* annotatedLines({ text, origins }: BlameResult): Generator<[RevisionInfo, Uint8Array]> {
  let start = 0;
  for (const origin of origins) {
    const end = text.indexOf(10, start) + 1 || text.length;
    yield [origin, text.subarray(start, end)];
    start = end;
  }
}

export function dayOf({ shownDate }: RevisionInfo): string {
  const [, year, month, day] = /^(\d+)\D(\d+)\D(\d+)/.exec(shownDate) ?? [];
  return day ? `${year}-${month}-${day}` : shownDate;
}

export function printBlame(out: Output, result: BlameResult, paint: Paint): void {
  const origins = [...new Set(result.origins)];
  const widthOf = (field: 'revision' | 'author'): number =>
    origins.reduce((width, origin) => Math.max(width, origin[field].length), 0);
  const [revisionWidth, authorWidth] = [widthOf('revision'), widthOf('author')];
  const prefixOf = (origin: RevisionInfo): string =>
    `${paint('yellow', origin.revision.padEnd(revisionWidth))} (${paint('cyan', printable(origin.author).padEnd(authorWidth))} ${dayOf(origin)}): `;
  let previous: RevisionInfo | undefined;
  let prefix = '';
  for (const [origin, line] of annotatedLines(result)) {
    if (origin !== previous) prefix = prefixOf((previous = origin));
    out.text(prefix);
    out.bytes(line);
  }
  if (result.text.length > 0 && result.text.at(-1) !== 10) out.text('\n');
}
