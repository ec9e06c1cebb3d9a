// The formats that show changes among their neighbouring lines.
import type { Hunk } from '../diff/diff.js';
import { hunkGroups, printHeading, type ExcerptHunk, type Group } from './groups.js';
import { lineRange, type Printer } from './printer.js';

function printContextSide(printer: Printer, group: Group, side: 'old' | 'new'): void {
  const [start, end] = side === 'old' ? (['oldStart', 'oldEnd'] as const) : (['newStart', 'newEnd'] as const);
  const lines = side === 'old' ? printer.before : printer.after;
  const range = lineRange(group[start], group[end]);
  printer.colored('range', side === 'old' ? `*** ${range} ****` : `--- ${range} ----`);
  printer.out.text('\n');
  if (group.hunks.every((hunk) => hunk[start] === hunk[end])) return;
  let shown = group[start];
  for (const hunk of group.hunks) {
    const isReplacement = hunk.oldStart < hunk.oldEnd && hunk.newStart < hunk.newEnd;
    printer.flagged('  ', lines, shown, hunk[start], side);
    printer.flagged(isReplacement ? '! ' : side === 'old' ? '- ' : '+ ', lines, hunk[start], hunk[end], side);
    shown = hunk[end];
  }
  printer.flagged('  ', lines, shown, group[end], side);
}

export function printContext(printer: Printer): void {
  if (printer.shownHunks.length > 0) printer.header('***', '---');
  for (const group of hunkGroups(printer)) {
    printer.out.text('***************');
    printHeading(printer, group);
    printContextSide(printer, group, 'old');
    printContextSide(printer, group, 'new');
  }
}

function unifiedRange(from: number, to: number): string {
  return to - from === 1 ? `${to}` : `${to === from ? from : from + 1},${to - from}`;
}

export function printUnifiedLayout(
  printer: Printer,
  printCommon: (from: number, to: number) => void,
  printHunk: (hunk: Hunk) => void,
): void {
  if (printer.shownHunks.length > 0) printer.header('---', '+++');
  for (const group of hunkGroups(printer)) {
    const { omitted = 0 }: Partial<ExcerptHunk> = group.hunks[0]!;
    const range = (from: number, to: number): string => unifiedRange(omitted + from, omitted + to);
    const ranges = `-${range(group.oldStart, group.oldEnd)} +${range(group.newStart, group.newEnd)}`;
    printer.colored('range', `@@ ${ranges} @@`);
    printHeading(printer, group);
    let shown = group.oldStart;
    for (const hunk of group.hunks) {
      printCommon(shown, hunk.oldStart);
      printHunk(hunk);
      shown = hunk.oldEnd;
    }
    printCommon(shown, group.oldEnd);
  }
}

export function printUnified(printer: Printer): void {
  printUnifiedLayout(
    printer,
    (from, to) => printer.flagged(' ', printer.before, from, to),
    (hunk) => {
      printer.flagged('-', printer.before, hunk.oldStart, hunk.oldEnd, 'old');
      printer.flagged('+', printer.after, hunk.newStart, hunk.newEnd, 'new');
    },
  );
}
