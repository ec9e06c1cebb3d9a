import type { BlameResult, RevisionInfo } from '@commav/commands';
import { printable, type Paint } from '../terminal/color.js';
import type { Output } from '../terminal/output.js';

export function dayOf({ shownDate }: Pick<RevisionInfo, 'shownDate'>): string {
  const end = shownDate.indexOf(' ');
  return end < 0
    ? shownDate
    : `${shownDate.slice(0, end - 6)}-${shownDate.slice(end - 5, end - 3)}-${shownDate.slice(end - 2, end)}`;
}

export function printBlame(out: Output, result: BlameResult, paint: Paint): void {
  const origins = [...new Set(result.origins)];
  const widthOf = (field: 'revision' | 'author'): number =>
    origins.reduce((width, origin) => Math.max(width, origin[field].length), 0);
  const [revisionWidth, authorWidth] = [widthOf('revision'), widthOf('author')];
  const prefixOf = (origin: RevisionInfo): string =>
    `${paint('yellow', origin.revision.padEnd(revisionWidth))} (${paint('cyan', printable(origin.author).padEnd(authorWidth))} ${dayOf(origin)}): `;
  const prefixes = new Map<RevisionInfo, string>();
  for (const origin of origins) prefixes.set(origin, prefixOf(origin));
  for (let index = 0, start = 0; index < result.origins.length; index++) {
    out.text(prefixes.get(result.origins[index]!)!);
    start = out.line(result.text, start);
  }
  if (result.text.length > 0 && result.text.at(-1) !== 10) out.text('\n');
}
