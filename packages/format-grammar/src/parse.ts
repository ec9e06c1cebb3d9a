import { EXTENSION, markYearsAfter1999 } from './dialects.js';
import { MOST_REVISIONS, requireReadableEncoding, startFile, toInput } from './input.js';
import type { Delta, RcsFile } from './model.js';
import {
  atExtension,
  giveText,
  readHeader,
  readNode,
  readTextBlock,
  requireBlockEnd,
  UNREAD,
} from './read-sections.js';
import { Scanner } from './scanner.js';
import { NodeFastPath } from './node-fast-path.js';

const NEWLINE = 10;

/** Reads the parts of a file in order, and stops at the first fault. */
class Parser {
  readonly file: RcsFile;
  private readonly scanner: Scanner;
  /** Made only when needed: a file without branches gets by without it. */
  private index: Map<string, Delta> | undefined;

  constructor(bytes: Uint8Array) {
    this.scanner = new Scanner(bytes);
    requireReadableEncoding(this.scanner);
    this.file = startFile(this.scanner);
    readHeader(this.scanner, this.file);
    this.readNodes();
    if (this.scanner.hasOddSpacing) (this.file.quirks ??= []).push('odd-spacing');
    this.readDescription();
    this.readOtherTexts(this.readTextsFast());
  }

  private get byNumber(): Map<string, Delta> {
    return (this.index ??= new Map(this.file.deltas.map((delta) => [delta.number, delta])));
  }

  private readNodes(): void {
    const { scanner } = this;
    const { deltas } = this.file;
    const fastPath = new NodeFastPath(scanner);
    for (let previous = ''; scanner.atNumber();) {
      const delta = fastPath.read() ?? readNode(scanner);
      const { number } = delta;
      // Numbers that keep falling cannot repeat.
      const isFalling = !this.index && (number.length - previous.length || (number < previous ? -1 : 1)) < 0;
      if (!isFalling && deltas.length > 0 && this.byNumber.has(number)) {
        throw scanner.error(`revision ${number} is listed twice`, 'duplicate-revision', delta.offset);
      }
      if (deltas.length === MOST_REVISIONS) throw scanner.error(`more than ${MOST_REVISIONS} revisions`, 'too-large');
      this.index?.set(number, delta);
      deltas.push(delta);
      previous = number;
    }
    markYearsAfter1999(deltas);
  }

  private readDescription(): void {
    const { scanner, file } = this;
    if (atExtension(scanner) && scanner.takeKeyword(EXTENSION)) file.extension = scanner.string(EXTENSION);
    scanner.keyword('desc');
    file.description = scanner.string('desc');
    requireBlockEnd(scanner);
  }

  /** A fast path for texts that are laid out as usual and come in the order of the nodes. Returns how many there were. */
  private readTextsFast(): number {
    const { scanner } = this;
    let count = 0;
    for (const delta of this.file.deltas) {
      const start = scanner.position;
      const isNext =
        scanner.takeExactly('\n\n\n') && scanner.takeExactly(delta.number) && scanner.takeExactly('\nlog\n@');
      const log = isNext && scanner.restOfString();
      const text = log && scanner.takeExactly('\ntext\n@') && scanner.restOfString();
      if (!log || !text || scanner.bytes[scanner.position] !== NEWLINE) {
        scanner.position = start;
        break;
      }
      log.owner = text.owner = delta.number;
      log.leadStart = start;
      text.leadStart = log.end + 1;
      delta.log = log;
      delta.text = text;
      count++;
    }
    return count;
  }

  private readOtherTexts(usualCount: number): void {
    const { scanner, file } = this;
    const { bytes } = scanner;
    if (usualCount === file.deltas.length && scanner.position === bytes.length - 1) return;
    // The description, as '', is followed by space too.
    const layout = ['', ...file.deltas.slice(0, usualCount).map(({ number }) => number)].map(
      (number): [string, string] => [number, '\n\n\n'],
    );
    for (let start = scanner.position; ; start = scanner.position) {
      const isEnd = scanner.peek() < 0;
      layout.at(-1)![1] = String.fromCharCode(...bytes.subarray(start, Math.min(scanner.position, start + 100)));
      if (isEnd) break;
      const block = readTextBlock(scanner, start);
      const { number, log } = block;
      requireBlockEnd(scanner);
      const delta = this.byNumber.get(number);
      if (!delta) throw scanner.error(`text for revision ${number}, which is not listed`, 'stray-text', log.offset);
      if (delta.text !== UNREAD) {
        throw scanner.error(`revision ${number} has a second text`, 'duplicate-text', log.offset);
      }
      giveText(delta, block);
      layout.push([number, '']);
    }
    const textless = file.deltas.find((delta) => delta.text === UNREAD)?.number;
    if (textless) throw scanner.error(`unexpected end of file: revision ${textless} has no text`, 'missing-text');
    const isUsual = ([number, space]: [string, string], index: number): boolean =>
      number === (file.deltas[index - 1]?.number ?? '') && space === (index < file.deltas.length ? '\n\n\n' : '\n');
    if (!layout.every(isUsual)) file.textLayout = layout;
  }
}

/**
 * Reads a `,v` file. Strings in the model point into the input, which must stay unchanged.
 * The links between revisions are not checked here; see {@link checkTree}. For what was tolerated, see {@link departures}.
 *
 * @example
 * ```ts
 * for (const delta of parse(bytes).deltas) console.log(delta.number, deltaDate(delta), String(delta.log));
 * ```
 * @throws {@link FormatError} with the line and the cause
 */
export function parse(bytes: Uint8Array | ArrayBuffer): RcsFile {
  return new Parser(toInput('parse', bytes)).file;
}
