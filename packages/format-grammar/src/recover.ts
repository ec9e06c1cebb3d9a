import { FormatError } from './error.js';
import type { RcsFile } from './model.js';
import { FileBuilder } from './parse.js';
import { UNREAD } from './read-sections.js';
import type { Scanner } from './scanner.js';

/** What {@link recover} could read. */
export interface Recovery {
  /** The model, as far as it goes. */
  file: RcsFile;
  /** The faults, in the order met. Empty if {@link parse} takes the file. */
  errors: FormatError[];
  /** Revisions whose log and text are missing or unreadable. The model gives them empty ones. */
  lostTexts: string[];
  /** Revisions with a log and a text but no node. The model gives them no date, author, state or links. */
  lostNodes: string[];
}

/** Bounds the work on input that is nothing but faults. */
const MOST_ERRORS = 100;

type Part = 'node' | 'description' | 'text';

function partAt(scanner: Scanner): Part | undefined {
  const { position } = scanner;
  let part: Part | undefined;
  if (scanner.takeKeyword('desc')) part = scanner.peek() === 0x40 ? 'description' : undefined;
  else if (scanner.skipNumber()) {
    part = scanner.takeKeyword('date') ? 'node' : scanner.takeKeyword('log') ? 'text' : undefined;
  }
  scanner.position = position;
  return part;
}

/** Moves to the next line after `offset` that starts a part; only texts can follow texts. */
function resume(scanner: Scanner, offset: number, onlyTexts: boolean): void {
  scanner.position = offset;
  for (scanner.peek(); ;) {
    scanner.position = scanner.bytes.indexOf(10, scanner.position) + 1 || scanner.bytes.length;
    if (scanner.peek() < 0) return;
    const part = partAt(scanner);
    if (part === 'text' || (part && !onlyTexts)) return;
  }
}

/** Reads all that can be read of a damaged `,v` file, stepping over each faulty part. It does not throw. */
export function recover(bytes: Uint8Array): Recovery {
  const builder = new FileBuilder(bytes);
  const { scanner, file } = builder;
  const errors: FormatError[] = [];
  const lostNodes: string[] = [];
  let isInTexts = false;

  function attempt(read: () => void): void {
    const start = scanner.position;
    try {
      read();
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      errors.push(error);
      if (!error.code.startsWith('duplicate')) resume(scanner, start, isInTexts);
    }
  }

  function readText(): void {
    const block = builder.readText(scanner.position);
    // After a fault the spacing before a block is no longer that between two strings.
    if (errors.length > 0) block.log.leadStart = -1;
    if (!builder.hasNode(block.number)) {
      builder.addNode({
        number: block.number,
        stamp: '',
        author: '',
        state: '',
        branches: [],
        log: UNREAD,
        text: UNREAD,
      });
      lostNodes.push(block.number);
      errors.push(
        scanner.error(`text for revision ${block.number}, which is not listed`, 'stray-text', block.log.offset),
      );
    }
    builder.addText(block);
  }

  function readPart(): void {
    const part = isInTexts ? 'text' : partAt(scanner);
    if (part === 'node' || (!part && scanner.atNumber())) return builder.readNode();
    if (part === 'text' && !isInTexts) errors.push(scanner.error("missing `desc' keyword"));
    isInTexts = part !== undefined;
    return part === 'text' ? readText() : builder.readDescription();
  }

  attempt(() => builder.readHeader());
  while (errors.length < MOST_ERRORS + lostNodes.length && lostNodes.length < MOST_ERRORS * 10) {
    const { position } = scanner;
    if (scanner.peek() < 0) break;
    if (isInTexts) scanner.position = position;
    attempt(readPart);
  }
  const lostTexts = file.deltas.filter((delta) => delta.text === UNREAD).map((delta) => delta.number);
  if (errors.length === 0 && lostTexts[0]) errors.push(builder.missingText(lostTexts[0]));
  if (errors.length === 0 && !isInTexts) errors.push(scanner.error("missing `desc' keyword"));
  return { file, errors, lostTexts, lostNodes };
}
