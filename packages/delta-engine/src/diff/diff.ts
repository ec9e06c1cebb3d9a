import { Lines } from '../lines.js';
import { align, type Side } from './align.js';
import { internLines, type Region } from './intern.js';
import { slideRuns } from './slide.js';

/** Lines `oldStart` to `oldEnd` give way to lines `newStart` to `newEnd`. They count from 0; ends are exclusive. */
export interface Hunk {
  /** The first old line that goes, or the one before which lines come. */
  oldStart: number;
  /** Equal to `oldStart` if no line goes. */
  oldEnd: number;
  /** The first new line that comes, or the one before which lines went. */
  newStart: number;
  /** Equal to `newStart` if no line comes. */
  newEnd: number;
}

export interface CompareOptions {
  /** How far into the texts' common beginning and end a hunk may slide. */
  horizon?: number;
  /** Lifts the cost cap. */
  minimal?: boolean | undefined;
  /** Rewrites a text, line for line, so that lines which count as equal become equal. */
  normalize?: ((lines: Lines) => Lines) | undefined;
}

function collectHunks(before: Uint8Array, after: Uint8Array, base: number): Hunk[] {
  const hunks: Hunk[] = [];
  let nextOld = before.indexOf(1);
  let nextNew = after.indexOf(1);
  for (let x = 0, y = 0; nextOld >= 0 || nextNew >= 0;) {
    const common = Math.min(nextOld < 0 ? Infinity : nextOld - x, nextNew < 0 ? Infinity : nextNew - y);
    const oldStart = (x += common);
    const newStart = (y += common);
    while (x < before.length && before[x]) x++;
    while (y < after.length && after[y]) y++;
    hunks.push({ oldStart: base + oldStart, oldEnd: base + x, newStart: base + newStart, newEnd: base + y });
    if (x > oldStart) nextOld = before.indexOf(1, x);
    if (y > newStart) nextNew = after.indexOf(1, y);
  }
  return hunks;
}

export function compareLines(before: Lines, after: Lines, options: CompareOptions = {}): Hunk[] {
  const { horizon = 0, normalize } = options;
  const shorter = Math.min(before.count, after.count);
  let head = 0;
  while (head < shorter && before.sameLine(head, after, head)) head++;
  if (head === before.count && head === after.count) return [];
  head = Math.max(0, head - horizon);
  let tail = 0;
  while (head + tail < shorter && before.sameLine(before.count - 1 - tail, after, after.count - 1 - tail)) tail++;
  tail = Math.max(0, tail - horizon);

  function middleOf(lines: Lines): Region {
    const to = lines.count - tail;
    return normalize
      ? { lines: normalize(new Lines(lines.slice(head, to))), from: 0, to: to - head }
      : { lines, from: head, to };
  }
  const [first, second] = internLines(middleOf(before), middleOf(after)).map((ids) => ({
    ids,
    changed: new Uint8Array(ids.length),
  })) as [Side, Side];
  align(first, second, !options.minimal);
  slideRuns(first, second);
  slideRuns(second, first);
  return collectHunks(first.changed, second.changed, head);
}
