import { diffLines, type Hunk } from '@commav/delta-engine';
import { diffWordsWithSpace } from 'diff';
import type { Text } from './text.js';

/** Lines count from 0. In a unified layout, a changed row shows one `side`, and the other line is only its partner. */
export type DiffRow =
  | { kind: 'gap'; key: number; count: number; isFirst: boolean; isLast: boolean }
  | { kind: 'same' | 'changed'; before: number | undefined; after: number | undefined; side?: 'before' | 'after' };

export interface Span {
  text: string;
  isChanged: boolean;
}

/** For a run of unchanged lines, by its first old line, how many more are shown at its start and at its end. */
export type Opened = ReadonlyMap<number, [start: number, end: number]>;

/** A line of a difference that an address leads to. */
export interface Mark {
  side: 'before' | 'after';
  line: number;
  /** RCS stored it as added or removed. It is then shown so, even if the other text has a line just like it. */
  isChanged: boolean;
}

const CONTEXT = 3;
const MOST_WORD_EDITS = 60;

const addedBy = (hunks: Hunk[]): number => hunks.reduce((sum, hunk) => sum + hunk.newEnd - hunk.newStart, 0);

function holds({ oldStart, oldEnd, newStart, newEnd }: Hunk, { side, line }: Mark): boolean {
  return side === 'before' ? oldStart <= line && line < oldEnd : newStart <= line && line < newEnd;
}

export class Difference {
  readonly hunks: Hunk[];
  readonly added: number;
  readonly deleted: number;
  /** The difference would be shorter if the marked line could count as unchanged. */
  readonly isLengthened: boolean;

  constructor(
    readonly before: Text,
    readonly after: Text,
    ignoresSpace = false,
    readonly mark?: Mark,
  ) {
    const shortest = diffLines(before.bytes, after.bytes, { ignoreSpace: ignoresSpace ? 'all' : undefined });
    this.hunks = shortest;
    if (mark?.isChanged && !ignoresSpace && !shortest.some((hunk) => holds(hunk, mark))) {
      const bytesOf = (side: Mark['side']): Uint8Array =>
        side === mark.side ? this[side].withUniqueLine(mark.line) : this[side].bytes;
      this.hunks = diffLines(bytesOf('before'), bytesOf('after'));
    }
    this.added = addedBy(this.hunks);
    this.isLengthened = this.added > addedBy(shortest);
    this.deleted = this.hunks.reduce((sum, hunk) => sum + hunk.oldEnd - hunk.oldStart, 0);
  }

  /** A run of unchanged lines that holds the marked line is shown in full. */
  rows(isSplit: boolean, opened: Opened): DiffRow[] {
    const { line: focus = -1, side: focusSide } = this.mark ?? {};
    const rows: DiffRow[] = [];
    let [before, after] = [0, 0];
    function passCommon(end: number, lead: number, tail: number): void {
      const key = before;
      const [more, earlier] = opened.get(key) ?? [0, 0];
      const gapStart = before + lead + more;
      const count = end - tail - earlier - gapStart;
      const start = focusSide === 'before' ? before : after;
      const holdsFocus = focus >= start + lead && focus < start + end - before - tail;
      while (before < end) {
        if (before === gapStart && count > 1 && !holdsFocus) {
          rows.push({ kind: 'gap', key, count, isFirst: lead === 0, isLast: tail === 0 });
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
    const isPair = before !== undefined && after !== undefined;
    const showsReturn = isPair && this.before.endsInReturn(before) !== this.after.endsInReturn(after);
    const [old, current] = [
      before === undefined ? undefined : this.before.line(before, showsReturn),
      after === undefined ? undefined : this.after.line(after, showsReturn),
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

/** Where a line of a later text stands in an earlier one or, if it is not there, where it came in. */
export function traceLine(earlier: Text, later: Text, line: number): number {
  const hunk = diffLines(earlier.bytes, later.bytes).findLast(({ newStart }) => newStart <= line);
  if (!hunk) return line;
  if (line >= hunk.newEnd) return hunk.oldEnd + line - hunk.newEnd;
  const text = later.line(line);
  for (let at = hunk.oldStart; at < hunk.oldEnd; at++) if (earlier.line(at) === text) return at;
  return Math.min(
    hunk.oldStart + line - hunk.newStart,
    Math.max(hunk.oldStart, hunk.oldEnd - 1),
    earlier.lineCount - 1,
  );
}
