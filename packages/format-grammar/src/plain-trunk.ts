import { departures, WELL_FORMED_STAMP } from './departures.js';
import { FormatError } from './error.js';
import { MOST_REVISIONS, requireReadableEncoding, startFile, toInput } from './input.js';
import type { Delta, RcsFile } from './model.js';
import { RcsString } from './rcs-string.js';
import { readHeader } from './read-sections.js';
import { Scanner } from './scanner.js';
import { followsOnTrunk } from './tree.js';
import { NodeFastPath } from './node-fast-path.js';

/** A history without branches whose revisions are made when asked for. See {@link scanPlainTrunk}. */
export interface PlainTrunk {
  /** All but the revisions: `deltas` is empty. */
  header: RcsFile;
  /** How many revisions there are. */
  count: number;
  /** The revisions from the head down, as {@link parse} gives them but without `isAfter1999`. */
  revisions(): Generator<Delta, void>;
  /** The head's text and then each edit script, down to a revision, which it returns if there is one. */
  textsDownTo(number: string): Generator<Uint8Array, Delta | undefined>;
}

/** For each revision: where its node starts, and the offset, end and escapes of its log and of its text. */
const [NODE, LOG, TEXT, FIELDS] = [0, 1, 4, 7];
const NEWLINE = 10;

class TrunkIndex implements PlainTrunk {
  readonly header: RcsFile;
  count = 0;
  private readonly scanner: Scanner;
  private places = new Uint32Array(FIELDS * 1024);

  constructor(private readonly bytes: Uint8Array) {
    this.scanner = new Scanner(bytes, false);
    requireReadableEncoding(this.scanner);
    this.header = startFile(this.scanner);
    readHeader(this.scanner, this.header);
  }

  scan(): boolean {
    const { scanner, header } = this;
    if (header.quirks || scanner.hasOddSpacing || header.branch || !this.scanNodes()) return false;
    if (!scanner.takeExactly('desc\n@')) return false;
    header.description = scanner.restOfString();
    for (let row = 0; row < this.count * FIELDS; row += FIELDS) if (!this.scanTexts(row)) return false;
    return scanner.position === this.bytes.length - 1 && departures(header).length === 0;
  }

  *revisions(): Generator<Delta, void> {
    const scanner = new Scanner(this.bytes);
    const nodes = new NodeFastPath(scanner);
    for (let row = 0; row < this.count * FIELDS; row += FIELDS) {
      scanner.position = this.places[row + NODE]!;
      yield this.withTexts(nodes.read()!, row);
    }
  }

  *textsDownTo(number: string): Generator<Uint8Array, Delta | undefined> {
    const scanner = new Scanner(this.bytes);
    const line = `${number}\n`;
    for (let row = 0; row < this.count * FIELDS; row += FIELDS) {
      yield this.stringAt(row + TEXT).bytes;
      scanner.position = this.places[row + NODE]!;
      if (!scanner.takeExactly(line)) continue;
      scanner.position -= line.length;
      return this.withTexts(new NodeFastPath(scanner).read()!, row);
    }
    return undefined;
  }

  private scanNodes(): boolean {
    const { scanner, header } = this;
    const nodes = new NodeFastPath(scanner);
    const locked = new Set(header.locks.map(({ revision }) => revision));
    for (let expected = header.head; expected !== undefined; this.count++) {
      const delta = scanner.atNumber() && this.count < MOST_REVISIONS && nodes.read();
      if (!delta || delta.number !== expected || !followsOnTrunk(delta) || !WELL_FORMED_STAMP.test(delta.stamp)) {
        return false;
      }
      if (this.count * FIELDS === this.places.length) {
        const larger = new Uint32Array(this.places.length * 8);
        larger.set(this.places);
        this.places = larger;
      }
      this.places[this.count * FIELDS + NODE] = delta.offset!;
      if (locked.size > 0) locked.delete(expected);
      expected = delta.next;
    }
    return this.count > 0 && locked.size === 0;
  }

  private scanTexts(row: number): boolean {
    const { scanner, bytes } = this;
    if (!scanner.takeExactly('\n\n\n')) return false;
    for (let inNode = this.places[row + NODE]!; bytes[inNode] !== NEWLINE;) {
      if (bytes[scanner.position++] !== bytes[inNode++]) return false;
    }
    return this.scanString('\nlog\n@', row + LOG) && this.scanString('\ntext\n@', row + TEXT);
  }

  private scanString(opening: string, field: number): boolean {
    if (!this.scanner.takeExactly(opening)) return false;
    const { offset, end, escapes } = this.scanner.restOfString();
    this.places[field] = offset;
    this.places[field + 1] = end;
    this.places[field + 2] = escapes!;
    return true;
  }

  private stringAt(field: number): RcsString {
    return new RcsString(this.bytes, this.places[field]!, this.places[field + 1]!, this.places[field + 2]);
  }

  private withTexts(delta: Delta, row: number): Delta {
    delta.log = this.stringAt(row + LOG);
    delta.text = this.stringAt(row + TEXT);
    return delta;
  }
}

/**
 * Reads a long history in little memory, by keeping no object for a revision. It takes only a trunk that is laid out as
 * RCS writes it and in which {@link parse}, {@link checkTree} and {@link departures} would find nothing to tell.
 * For any other input the result is undefined.
 */
export function scanPlainTrunk(bytes: Uint8Array | ArrayBuffer): PlainTrunk | undefined {
  try {
    const index = new TrunkIndex(toInput('scanPlainTrunk', bytes));
    return index.scan() ? index : undefined;
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
