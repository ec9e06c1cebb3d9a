import type { BlameResult, RevisionInfo } from '@commav/commands';
import { encodeText } from '@commav/format-grammar';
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
  return shownDate.split(' ')[0]!.replaceAll('/', '-');
}

export function printBlame(out: Output, result: BlameResult, paint: Paint): void {
  const origins = [...new Set(result.origins)];
  const widthOf = (field: 'revision' | 'author'): number =>
    origins.reduce((width, origin) => Math.max(width, origin[field].length), 0);
  const [revisionWidth, authorWidth] = [widthOf('revision'), widthOf('author')];
  const prefixOf = (origin: RevisionInfo): string =>
    `${paint('yellow', origin.revision.padEnd(revisionWidth))} (${paint('cyan', printable(origin.author).padEnd(authorWidth))} ${dayOf(origin)}): `;
  const prefixes = new Map(origins.map((origin) => [origin, encodeText(prefixOf(origin))]));
  for (const [origin, line] of annotatedLines(result)) {
    out.bytes(prefixes.get(origin)!);
    out.bytes(line);
  }
  if (result.text.length > 0 && result.text.at(-1) !== 10) out.text('\n');
}
