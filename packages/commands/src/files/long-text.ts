// The first text of a large RCS file. It is read through one small window, since fresh memory is slow to touch.
import { lineAt } from '@commav/format-grammar';
import { searchable } from '../base/bytes.js';
import { withFileErrors, RcsError } from '../base/error.js';
import type { FileStatus, FileSystem, ReadableFile } from './file-system.js';
import { readIfPresent, sameStatus, type FileContent } from './read-file.js';

/** When the fast path applies. Tests lower these, so that small files take it too. */
export interface LongTextSizes {
  smallestFile: number;
  /** The text must start within this many bytes. */
  latestStart: number;
  /** At least 2. */
  window: number;
}

const DEFAULT_SIZES: LongTextSizes = { smallestFile: 1 << 20, latestStart: 1 << 18, window: 1 << 18 };
/** Stops a read before it has begun, which spares every small file a look at its size beforehand. */
const IS_LARGE = Symbol('large');
const [AT, NEWLINE] = [0x40, 0x0a];
const OPENING = new TextEncoder().encode('\ntext\n@');

/** Where the first thing that looks like a text starts; only the parser can tell whether it is one. */
function textStart(bytes: Uint8Array): number | undefined {
  for (let at = bytes.indexOf(AT); at >= 0; at = bytes.indexOf(AT, at + 1)) {
    if (OPENING.every((byte, index) => bytes[at + 1 - OPENING.length + index] === byte)) return at + 1;
  }
  return undefined;
}

export class LongText {
  readonly status: FileStatus;
  /** The text's offset in the file. */
  start = 0;
  private end = 0;
  private window: Uint8Array;
  private newlines: number | undefined;

  private constructor(
    private readonly file: ReadableFile,
    private readonly name: string,
    private readonly sizes: LongTextSizes,
  ) {
    this.window = searchable(new Uint8Array(sizes.window));
    this.status = file.status();
  }

  /** Reads a small file whole, and opens a large one. Undefined if there is none. The caller closes a `LongText`. */
  static openOrRead(fs: FileSystem, name: string, sizes = DEFAULT_SIZES): LongText | FileContent | undefined {
    try {
      return readIfPresent(fs, name, ({ size }) => {
        if (fs.openToRead && size >= sizes.smallestFile) throw IS_LARGE;
      });
    } catch (error) {
      if (error !== IS_LARGE) throw error;
    }
    return withFileErrors(name, () => new LongText(fs.openToRead!(name), name, sizes));
  }

  /** The file with the text cut out; undefined if no text starts early in it, or that text never ends. */
  readOutline(): Uint8Array | undefined {
    const { latestStart } = this.sizes;
    const first = this.fill(latestStart === this.window.length ? this.window : new Uint8Array(latestStart), 0);
    const start = textStart(first);
    if (start === undefined) return undefined;
    const before = new Uint8Array(first.subarray(0, start));
    const end = this.findEnd(start);
    if (end === undefined) return undefined;
    [this.start, this.end] = [start, end];
    const outline = searchable(new Uint8Array(start + this.status.size - end));
    outline.set(before);
    return outline.subarray(0, start + this.fill(outline.subarray(start), end).length);
  }

  /** The text in pieces, each valid until the next is asked for. With `wholeLines`, none ends within a line. */
  *pieces(wholeLines: boolean): Generator<Uint8Array> {
    for (let offset = this.start; offset < this.end;) {
      const stored = this.fillCompletely(this.window.subarray(0, this.end - offset), offset);
      const isLast = offset + stored.length === this.end;
      const cut = wholeLines && !isLast ? stored.lastIndexOf(NEWLINE) + 1 : stored.length;
      if (cut === 0) {
        this.window = searchable(new Uint8Array(Math.min(this.window.length * 2, this.end - offset)));
        continue;
      }
      const [length, used] = halveAts(stored.subarray(0, cut));
      yield stored.subarray(0, length);
      offset += used;
    }
  }

  readWhole(): Uint8Array {
    const stored = this.fillCompletely(searchable(new Uint8Array(this.end - this.start)), this.start);
    return stored.subarray(0, halveAts(stored)[0]);
  }

  get newlineCount(): number {
    if (this.newlines !== undefined) return this.newlines;
    let count = 0;
    for (const piece of this.pieces(false)) count += lineAt(piece, piece.length) - 1;
    return (this.newlines = count);
  }

  close(): void {
    withFileErrors(this.name, () => this.file.close());
  }

  private findEnd(start: number): number | undefined {
    for (let offset = start; ;) {
      const bytes = this.fill(this.window, offset);
      let at = bytes.indexOf(AT);
      while (at >= 0 && bytes[at + 1] === AT) at = bytes.indexOf(AT, at + 2);
      const isFull = bytes.length === this.window.length;
      if (at >= 0 && (at + 1 < bytes.length || !isFull)) return offset + at;
      if (!isFull) return undefined;
      offset += at < 0 ? bytes.length : at;
    }
  }

  private fillCompletely(into: Uint8Array, offset: number): Uint8Array {
    // RCS replaces a file and never writes into it, but an editor or `cp` may.
    if (this.fill(into, offset).length === into.length && sameStatus(this.file.status(), this.status)) return into;
    throw new RcsError('file-system', 'changed while it was being read', { file: this.name });
  }

  private fill(into: Uint8Array, offset: number): Uint8Array {
    let length = 0;
    for (let count = -1; count !== 0 && length < into.length; length += count) {
      count = withFileErrors(this.name, () => this.file.read(into.subarray(length), offset + length));
    }
    return into.subarray(0, length);
  }
}

/** Works in place. A pair that the end cuts in two counts as used up. */
function halveAts(bytes: Uint8Array): [length: number, used: number] {
  let [from, to] = [0, 0];
  for (let at = bytes.indexOf(AT); at >= 0; at = bytes.indexOf(AT, from)) {
    if (from > to) bytes.copyWithin(to, from, at + 1);
    to += at + 1 - from;
    from = at + 2;
  }
  if (from > to) bytes.copyWithin(to, from);
  return [to + Math.max(0, bytes.length - from), Math.max(from, bytes.length)];
}
