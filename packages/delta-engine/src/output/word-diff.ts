import { diffArrays } from 'diff';
import type { Hunk } from '../diff/diff.js';
import { NEWLINE, type Lines } from '../lines.js';
import { splitWords } from '../words.js';
import { printUnifiedLayout } from './context.js';
import type { Printer } from './printer.js';

/** The search's time follows the square of the edits it allows. These bound it for one hunk and for a file. */
const EDITS_PER_HUNK = 1500;
const WORK_PER_DIFF = 10 * EDITS_PER_HUNK ** 2;

const MARKS = { old: ['[-', '-]'], new: ['{+', '+}'] } as const;

function printMarked(printer: Printer, side: 'old' | 'new', text: string): void {
  const [open, close] = MARKS[side];
  text.split('\n').forEach((line, index) => {
    if (index > 0) printer.out.text('\n');
    if (line !== '') printer.colored(side, open + line + close);
  });
}

function printWholeLines(printer: Printer, side: 'old' | 'new', lines: Lines, from: number, to: number): void {
  for (let index = from; index < to; index++) {
    printer.startColor(side);
    printer.out.text(MARKS[side][0]);
    printer.content(lines, index);
    printer.out.text(MARKS[side][1]);
    printer.endColor(side);
    printer.out.text('\n');
  }
}

export function printWordDiff(printer: Printer): void {
  const { before, after, out } = printer;
  let workLeft = WORK_PER_DIFF;

  function printWords(hunk: Hunk): boolean {
    const oldWords = splitWords(before.slice(hunk.oldStart, hunk.oldEnd));
    const newWords = splitWords(after.slice(hunk.newStart, hunk.newEnd));
    if (!oldWords?.length || !newWords?.length) return false;
    const maxEditLength = Math.min(EDITS_PER_HUNK, Math.floor(Math.sqrt(Math.max(workLeft, 2500))));
    const changes = diffArrays(oldWords, newWords, { maxEditLength });
    const edits = changes?.reduce((sum, change) => sum + (change.added || change.removed ? change.count : 0), 0);
    workLeft -= (edits ?? maxEditLength) ** 2;
    if (!changes) return false;

    let removed = '';
    let added = '';
    changes.forEach((change, index) => {
      const text = change.value.join('');
      const isCommon = !change.added && !change.removed;
      const isLast = index === changes.length - 1;
      // A lone space between two changes joins them, so that a rewritten phrase reads as one.
      const isJoint = isCommon && text === ' ' && index > 0 && !isLast;
      if (change.removed || isJoint) removed += text;
      if (change.added || isJoint) added += text;
      if (!isLast && (!isCommon || isJoint)) return;
      printMarked(printer, 'old', removed);
      printMarked(printer, 'new', added);
      removed = added = '';
      if (isCommon) out.text(text);
    });
    if (out.lastByte !== NEWLINE) out.text('\n');
    return true;
  }

  printUnifiedLayout(
    printer,
    (from, to) => printer.plain(before, from, to),
    (hunk) => {
      if (printWords(hunk)) return;
      printWholeLines(printer, 'old', before, hunk.oldStart, hunk.oldEnd);
      printWholeLines(printer, 'new', after, hunk.newStart, hunk.newEnd);
    },
  );
}
