import type { FormatError } from './error.js';
import type { Delta, Quirk, RcsFile } from './model.js';
import { readHeader, readNode, readTextBlock, UNREAD, type TextBlock } from './read-sections.js';
import { Scanner } from './scanner.js';
import { UsualNodes } from './usual-nodes.js';

const NEWLINE = 10;
const RETURN = 13;
const MOST_REVISIONS = 1_000_000;

/** Collects the parts of a file into a model. {@link parse} reads them in order; `recover` in any order it finds. */
export class FileBuilder {
  readonly file: RcsFile = { access: [], symbols: [], locks: [], strict: false, deltas: [], description: UNREAD };
  readonly scanner: Scanner;
  private readonly usualNodes: UsualNodes;
  /** Made only when needed: a file without branches gets by without it. */
  private index: Map<string, Delta> | undefined;

  constructor(bytes: Uint8Array) {
    this.scanner = new Scanner(bytes);
    this.usualNodes = new UsualNodes(this.scanner);
  }

  private get byNumber(): Map<string, Delta> {
    return (this.index ??= new Map(this.file.deltas.map((delta) => [delta.number, delta])));
  }

  readHeader(): void {
    const { scanner } = this;
    const { bytes } = scanner;
    if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[1] === 0) {
      throw scanner.error("missing `head' keyword: the file is binary, or has been saved as UTF-16");
    }
    const firstLineEnd = bytes.indexOf(NEWLINE);
    if (firstLineEnd < 0 && bytes.includes(RETURN)) {
      throw scanner.error('the line ends have been turned into lone carriage returns');
    }
    const quirks: Quirk[] = [];
    if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
      quirks.push('byte-order-mark');
      scanner.position = 3;
    }
    if (bytes[firstLineEnd - 1] === RETURN) quirks.push('crlf');
    if (bytes[bytes.length - 1] !== NEWLINE) quirks.push('no-final-newline');
    if (quirks.length > 0) this.file.quirks = quirks;
    readHeader(scanner, this.file);
  }

  readNode(): void {
    const delta = this.usualNodes.read() ?? readNode(this.scanner);
    const previous = this.index ? undefined : this.file.deltas.at(-1)?.number;
    const { number } = delta;
    // Numbers that keep falling cannot repeat.
    const isFalling = previous && (number.length - previous.length || (number < previous ? -1 : 1)) < 0;
    if (!isFalling && this.file.deltas.length > 0 && this.hasNode(number)) {
      throw this.scanner.error(`revision ${delta.number} is listed twice`, 'duplicate-revision', delta.offset);
    }
    this.addNode(delta);
  }

  addNode(delta: Delta): void {
    if (this.file.deltas.length === MOST_REVISIONS) {
      throw this.scanner.error(`more than ${MOST_REVISIONS} revisions`, 'too-large');
    }
    this.index?.set(delta.number, delta);
    this.file.deltas.push(delta);
  }

  readDescription(): void {
    this.scanner.keyword('desc');
    const description = this.scanner.string('desc');
    this.requireBlockEnd();
    this.file.description = description;
  }

  /** A short cut for texts that are laid out as usual and come in the order of the nodes, as they do along the trunk. */
  readUsualTexts(): void {
    const { scanner } = this;
    for (const delta of this.file.deltas) {
      const start = scanner.position;
      const isNext =
        scanner.takeExactly('\n\n\n') && scanner.takeExactly(delta.number) && scanner.takeExactly('\nlog\n@');
      const log = isNext && scanner.restOfString();
      const text = log && scanner.takeExactly('\ntext\n@') && scanner.restOfString();
      if (!log || !text || scanner.bytes[scanner.position] !== NEWLINE) {
        scanner.position = start;
        return;
      }
      log.owner = text.owner = delta.number;
      log.leadStart = start;
      text.leadStart = log.end + 1;
      delta.log = log;
      delta.text = text;
    }
  }

  /** `start` is where the previous string ended. */
  readText(start: number): TextBlock {
    const block = readTextBlock(this.scanner, start);
    this.requireBlockEnd();
    return block;
  }

  /** Anything but a number after a string means that the string was cut short by a stray `@`. */
  private requireBlockEnd(): void {
    const { scanner } = this;
    const end = scanner.position;
    const byte = scanner.peek();
    if (byte >= 0 && (scanner.position === end || !scanner.atNumber())) {
      throw scanner.error(
        `junk at end of file: '${byte > 32 && byte < 127 ? String.fromCharCode(byte) : `\\x${byte.toString(16)}`}'`,
      );
    }
    scanner.position = end;
  }

  hasNode(number: string): boolean {
    return this.byNumber.has(number);
  }

  addText({ number, log, text, textPhrases }: TextBlock): void {
    const delta = this.byNumber.get(number);
    if (!delta) throw this.scanner.error(`text for revision ${number}, which is not listed`, 'stray-text', log.offset);
    if (delta.text !== UNREAD) {
      throw this.scanner.error(`revision ${number} has a second text`, 'duplicate-text', log.offset);
    }
    delta.log = log;
    delta.text = text;
    log.owner = text.owner = delta.number;
    if (textPhrases) delta.textPhrases = textPhrases;
  }

  missingText(number: string): FormatError {
    const reason = `unexpected end of file: revision ${number} has no text`;
    return this.scanner.error(reason, 'missing-text', this.scanner.bytes.length);
  }
}

/**
 * Reads a `,v` file. Strings in the model point into `bytes`, which must stay unchanged.
 * The links between revisions are not checked here; see {@link checkTree}.
 *
 * @example
 * ```ts
 * for (const delta of parse(bytes).deltas) console.log(delta.number, deltaDate(delta), String(delta.log));
 * ```
 * @throws {@link FormatError} with the line and the cause
 */
export function parse(bytes: Uint8Array): RcsFile {
  if (typeof bytes === 'string') throw new TypeError('parse takes bytes: read the file without an encoding');
  const builder = new FileBuilder(bytes);
  const { scanner, file } = builder;
  builder.readHeader();
  while (scanner.atNumber()) builder.readNode();
  builder.readDescription();
  builder.readUsualTexts();
  for (let start = scanner.position; scanner.peek() >= 0; start = scanner.position) {
    builder.addText(builder.readText(start));
  }
  const textless = file.deltas.find((delta) => delta.text === UNREAD);
  if (textless) throw builder.missingText(textless.number);
  return file;
}
