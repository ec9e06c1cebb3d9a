import type { BlameResult, RevisionInfo } from '@commav/commands';
import type { Paint } from '../terminal/color.js';
import { printable } from '../terminal/printable.js';
import type { Output } from '../terminal/output.js';

export function dayOf({ shownDate }: Pick<RevisionInfo, 'shownDate'>): string {
  const end = shownDate.indexOf(' ');
  return end < 0
    ? shownDate
    : `${shownDate.slice(0, end - 6)}-${shownDate.slice(end - 5, end - 3)}-${shownDate.slice(end - 2, end)}`;
}

export function printBlame(out: Output, { origins, text }: BlameResult, paint: Paint): void {
  const revisionWidth = origins.reduce((width, { revision }) => Math.max(width, revision.length), 0);
  const authorWidth = origins.reduce((width, { author }) => Math.max(width, author.length), 0);
  const authors = new Map<string, string>();
  for (let index = 0, start = 0, prefix = ''; index < origins.length; index++) {
    const origin = origins[index]!;
    // Made anew for each run of lines: a long history's prefixes would cost more to keep.
    if (origin !== origins[index - 1]) {
      const { revision, author } = origin;
      if (!authors.has(author)) authors.set(author, paint('cyan', printable(author).padEnd(authorWidth)));
      prefix = `${paint('yellow', revision.padEnd(revisionWidth))} (${authors.get(author)} ${dayOf(origin)}): `;
    }
    out.text(prefix);
    start = out.line(text, start);
  }
  if (text.length > 0 && text.at(-1) !== 10) out.text('\n');
}
