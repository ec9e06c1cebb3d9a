// The formats that are lists of commands.
import type { Hunk } from '../diff/diff.js';
import { writeScript } from '../script/script.js';
import { lineRange, type Printer } from './printer.js';

function commandLetter(hunk: Hunk): string {
  return hunk.oldStart === hunk.oldEnd ? 'a' : hunk.newStart === hunk.newEnd ? 'd' : 'c';
}

export function printNormal(printer: Printer): void {
  for (const hunk of printer.shownHunks) {
    const letter = commandLetter(hunk);
    printer.colored('range', lineRange(hunk.oldStart, hunk.oldEnd) + letter + lineRange(hunk.newStart, hunk.newEnd));
    printer.out.text('\n');
    printer.flagged('< ', printer.before, hunk.oldStart, hunk.oldEnd, 'old');
    if (letter === 'c') printer.out.text('---\n');
    printer.flagged('> ', printer.after, hunk.newStart, hunk.newEnd, 'new');
  }
}

export function printEd(printer: Printer): void {
  const { out, after } = printer;
  for (const hunk of printer.shownHunks.reverse()) {
    out.text(`${lineRange(hunk.oldStart, hunk.oldEnd)}${commandLetter(hunk)}\n`);
    for (let index = hunk.newStart; index < hunk.newEnd; index++) {
      const isLast = index + 1 === hunk.newEnd;
      const line = after.content(index);
      if (line.length === 1 && line[0] === 0x2e) {
        // A lone dot would end ed's input: enter two, leave input mode, and take one away.
        out.text(isLast ? '..\n.\ns/.//\n' : '..\n.\ns/.//\na\n');
      } else {
        printer.plain(after, index, index + 1);
        if (isLast) out.text('.\n');
      }
    }
  }
}

export function printForwardEd(printer: Printer): void {
  for (const hunk of printer.shownHunks) {
    printer.out.text(`${commandLetter(hunk)}${lineRange(hunk.oldStart, hunk.oldEnd, ' ')}\n`);
    printer.plain(printer.after, hunk.newStart, hunk.newEnd);
    if (hunk.newEnd > hunk.newStart) printer.out.text('.\n');
  }
}

export function printRcs(printer: Printer): void {
  writeScript(printer.out, printer.shownHunks, (from, to) => {
    for (let index = from; index < to; index++) {
      printer.content(printer.after, index);
      if (printer.after.isComplete(index)) printer.out.text('\n');
    }
  });
}
