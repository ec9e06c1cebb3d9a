import type { Hunk } from '../diff/diff.js';
import { measureCharacter } from './character-width.js';
import { TAB_WIDTH, type Printer } from './printer.js';

const GUTTER = 3;
const NO_LINE = -1;

function nextTabStop(column: number): number {
  return column + TAB_WIDTH - (column % TAB_WIDTH);
}

class TwoColumns {
  private readonly halfWidth: number;
  private readonly rightStart: number;

  constructor(private readonly printer: Printer) {
    const { width = 130, expandTabs } = printer.options;
    // The right column starts at the tab stop nearest the middle, so that its own tabs line up.
    const step = expandTabs ? 1 : TAB_WIDTH;
    const middle = Math.round((width + GUTTER) / 2 / step) * step;
    this.halfWidth = Math.max(0, Math.min(middle - GUTTER, width - middle));
    this.rightStart = this.halfWidth > 0 ? middle : width;
  }

  row(left: number, sign: string, right: number): void {
    const { printer } = this;
    const { out, before, after } = printer;
    const color = sign === '<' ? 'old' : sign === '>' ? 'new' : undefined;
    const leftEnds = left !== NO_LINE && before.isComplete(left);
    const rightEnds = right !== NO_LINE && after.isComplete(right);
    printer.startColor(color);
    let column = left === NO_LINE ? 0 : this.cell(before.content(left), 0);
    if (sign !== '') {
      column = this.pad(column, Math.floor((this.halfWidth + this.rightStart - 1) / 2)) + 1;
      out.text(sign === '|' && leftEnds !== rightEnds ? (leftEnds ? '/' : '\\') : sign);
    }
    if (right !== NO_LINE && after.content(right).length > 0) {
      this.cell(after.content(right), this.pad(column, this.rightStart));
    }
    if (leftEnds || rightEnds) out.text('\n');
    printer.endColor(color);
  }

  private pad(from: number, to: number): number {
    const { out, options } = this.printer;
    for (; !options.expandTabs && nextTabStop(from) <= to; from = nextTabStop(from)) out.text('\t');
    out.text(' '.repeat(Math.max(0, to - from)));
    return to;
  }

  /** Writes as much of a line as fits, and returns the columns used. */
  private cell(line: Uint8Array, indent: number): number {
    const { out, options } = this.printer;
    const limit = this.halfWidth;
    let wanted = 0;
    let used = 0;
    for (let position = 0; position < line.length;) {
      const byte = line[position]!;
      const [length, width] = measureCharacter(line, position);
      if (byte === 9) {
        const stop = nextTabStop(wanted);
        if (used === wanted && options.expandTabs) used = this.pad(used, Math.min(stop, limit));
        else if (used === wanted && stop < limit) used = this.pad(used, stop);
        wanted = stop;
      } else if (byte === 13) {
        out.text('\r');
        this.pad(0, indent);
        wanted = used = 0;
      } else if (byte === 8) {
        if (wanted > 0 && --wanted < limit) {
          out.text(used > wanted ? '\b' : ' '.repeat(wanted - used));
          used = wanted;
        }
      } else if (length === 1 && width === 0) {
        if (wanted < limit) out.bytes(line, position, position + 1);
      } else if ((wanted += width) <= limit) {
        out.bytes(line, position, position + length);
        used = wanted;
      }
      position += length;
    }
    return used;
  }
}

export function printSideBySide(printer: Printer): void {
  const columns = new TwoColumns(printer);
  const { commonLines = 'both' } = printer.options;
  let left = 0;
  let right = 0;

  /** The sides differ in length here only by ignored changes. */
  function printCommon(leftEnd: number, rightEnd: number): void {
    if (commonLines === 'both') {
      while (left < leftEnd && right < rightEnd) columns.row(left++, '', right++);
      while (right < rightEnd) columns.row(NO_LINE, ')', right++);
    }
    while (commonLines !== 'none' && left < leftEnd) columns.row(left++, '(', NO_LINE);
    left = leftEnd;
    right = rightEnd;
  }

  function printChange({ oldEnd, newEnd }: Hunk): void {
    while (left < oldEnd && right < newEnd) columns.row(left++, '|', right++);
    while (right < newEnd) columns.row(NO_LINE, '>', right++);
    while (left < oldEnd) columns.row(left++, '<', NO_LINE);
  }

  for (const hunk of printer.shownHunks) {
    printCommon(hunk.oldStart, hunk.newStart);
    printChange(hunk);
  }
  printCommon(printer.before.count, printer.after.count);
}
