import { ByteSink, toBytes } from '../byte-sink.js';
import type { Hunk } from '../diff/diff.js';
import type { Lines } from '../lines.js';
import type { DiffOptions } from './options.js';

const COLORS = { header: '1', range: '36', old: '31', new: '32' };
export type Color = keyof typeof COLORS;

export const TAB_WIDTH = 8;

/** Two texts, their differences, and the means to write them. Each format is a function of this. */
export class Printer {
  readonly out: ByteSink;

  constructor(
    readonly before: Lines,
    readonly after: Lines,
    readonly hunks: Hunk[],
    readonly isIgnorable: (hunk: Hunk) => boolean,
    readonly options: DiffOptions,
  ) {
    // About enough for most formats, so that large output is not copied as it grows.
    let size = 1024;
    for (const { oldStart, oldEnd, newStart, newEnd } of hunks) {
      size += before.starts[oldEnd]! - before.starts[oldStart]! + after.starts[newEnd]! - after.starts[newStart]!;
      size += 2 * (oldEnd - oldStart + newEnd - newStart) + 32;
    }
    this.out = new ByteSink(Math.min(size, 2 ** 31));
  }

  get shownHunks(): Hunk[] {
    return this.hunks.filter((hunk) => !this.isIgnorable(hunk));
  }

  startColor(color: Color | undefined): void {
    if (color && this.options.color) this.out.text(`\x1b[${COLORS[color]}m`);
  }

  endColor(color: Color | undefined): void {
    if (color && this.options.color) this.out.text('\x1b[0m');
  }

  colored(color: Color, text: string): void {
    this.startColor(color);
    this.out.text(text);
    this.endColor(color);
  }

  /** The two lines that name the texts. */
  header(oldSigns: string, newSigns: string): void {
    [oldSigns, newSigns].forEach((signs, index) => {
      this.startColor('header');
      this.out.text(`${signs} `);
      this.out.bytes(labelOf(this.options, index));
      this.endColor('header');
      this.out.text('\n');
    });
  }

  /** Lines behind a prefix, with a note after one that lacks its newline. */
  flagged(prefix: string, lines: Lines, from: number, to: number, color?: Color): void {
    const isPlain = !this.options.color && !this.options.expandTabs;
    const plainEnd = !isPlain ? from : to > from && !lines.isComplete(to - 1) ? to - 1 : to;
    this.out.prefixedLines(prefix, lines, from, plainEnd);
    for (let index = plainEnd; index < to; index++) {
      this.startColor(color);
      this.out.text(prefix);
      this.content(lines, index, prefix);
      this.endColor(color);
      this.out.text(lines.isComplete(index) ? '\n' : '\n\\ No newline at end of file\n');
    }
  }

  /** Lines as they are, each ended by a newline. */
  plain(lines: Lines, from: number, to: number): void {
    for (let index = from; index < to; index++) {
      this.content(lines, index);
      this.out.text('\n');
    }
  }

  /** One line without its newline. `prefix` is repeated where a carriage return would overwrite it. */
  content(lines: Lines, index: number, prefix = ''): void {
    const { bytes, starts } = lines;
    const end = starts[index + 1]! - (lines.isComplete(index) ? 1 : 0);
    if (!this.options.expandTabs) return this.out.bytes(bytes, starts[index], end);
    for (let position = starts[index]!, column = 0; position < end; position++) {
      const byte = bytes[position]!;
      if (byte === 9) {
        const spaces = TAB_WIDTH - (column % TAB_WIDTH);
        this.out.text(' '.repeat(spaces));
        column += spaces;
      } else if (byte !== 8 || column > 0) {
        this.out.bytes(bytes, position, position + 1);
        if (byte === 13 && position + 1 < end) this.out.text(prefix);
        column = byte === 13 ? 0 : byte === 8 ? column - 1 : column + Number(byte >= 0x20 && byte < 0x7f);
      }
    }
  }
}

export function labelOf(options: DiffOptions, index: number): Uint8Array {
  return toBytes(options.labels?.[index] ?? (index === 0 ? 'old' : 'new'));
}

/** Line numbers from 1, as `first,last`. A single line has one number, and so has the place after a line. */
export function lineRange(from: number, to: number, separator = ','): string {
  return to - from > 1 ? `${from + 1}${separator}${to}` : `${to}`;
}
