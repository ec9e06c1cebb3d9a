import { diffLines, type Hunk } from '@commav/delta-engine';
import { diffWordsWithSpace } from 'diff';
import type { Text } from './text.js';

/** Lines count from 0. In a unified layout, a changed row shows one `side`, and the other line is only its partner. */
export type DiffRow =
  | { kind: 'gap'; before: number; count: number }
  | { kind: 'same' | 'changed'; before: number | undefined; after: number | undefined; side?: 'before' | 'after' };

export interface Span {
  text: string;
  isChanged: boolean;
}

const CONTEXT = 3;
const MOST_WORD_EDITS = 60;

export class Difference {
  readonly hunks: Hunk[];
  readonly added: number;
  readonly deleted: number;

  constructor(
    readonly before: Text,
    readonly after: Text,
  ) {
    this.hunks = diffLines(before.bytes, after.bytes);
    this.added = this.hunks.reduce((sum, hunk) => sum + hunk.newEnd - hunk.newStart, 0);
    this.deleted = this.hunks.reduce((sum, hunk) => sum + hunk.oldEnd - hunk.oldStart, 0);
  }

  /** `opened` holds the gaps, by their first old line, that are shown in full. */
  rows(isSplit: boolean, opened: ReadonlySet<number>): DiffRow[] {
    const rows: DiffRow[] = [];
    let [before, after] = [0, 0];
    function passCommon(end: number, lead: number, tail: number): void {
      const [gapStart, count] = [before + lead, end - tail - before - lead];
      while (before < end) {
        if (before === gapStart && count > 1 && !opened.has(gapStart)) {
          rows.push({ kind: 'gap', before, count });
          before += count;
          after += count;
        } else rows.push({ kind: 'same', before: before++, after: after++ });
      }
    }
    for (const { oldStart, oldEnd, newStart, newEnd } of this.hunks) {
      passCommon(oldStart, rows.length > 0 ? CONTEXT : 0, CONTEXT);
      const [lost, gained] = [oldEnd - oldStart, newEnd - newStart];
      const add = (count: number, side?: 'before' | 'after'): void => {
        for (let line = 0; line < count; line++) {
          rows.push({
            kind: 'changed',
            before: line < lost ? oldStart + line : undefined,
            after: line < gained ? newStart + line : undefined,
            side,
          });
        }
      };
      if (isSplit) add(Math.max(lost, gained));
      else {
        add(lost, 'before');
        add(gained, 'after');
      }
      [before, after] = [oldEnd, newEnd];
    }
    passCommon(this.before.lineCount, CONTEXT, 0);
    return rows;
  }

  /** One side of a changed line. Words are marked only where enough of the line stays to make that a help. */
  spans(side: 'before' | 'after', before: number | undefined, after: number | undefined): Span[] {
    const [old, current] = [
      before === undefined ? undefined : this.before.line(before, true),
      after === undefined ? undefined : this.after.line(after, true),
    ];
    const own = (side === 'before' ? old : current)!;
    const parts =
      old !== undefined &&
      current !== undefined &&
      diffWordsWithSpace(old, current, { maxEditLength: MOST_WORD_EDITS });
    if (!parts || !parts.some((part) => !part.added && !part.removed && /\S/.test(part.value))) {
      return [{ text: own, isChanged: false }];
    }
    return parts
      .filter((part) => !(side === 'before' ? part.added : part.removed))
      .map((part) => ({ text: part.value, isChanged: part.added || part.removed }));
  }
}
