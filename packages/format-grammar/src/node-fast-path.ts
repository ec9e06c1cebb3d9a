import type { Delta } from './model.js';
import { AT } from './rcs-string.js';
import { UNREAD } from './read-sections.js';
import type { Scanner } from './scanner.js';

/** A node laid out as RCS and CVS write it, and followed by another node or the description. */
const USUAL_NODE =
  /([\d.]+)\ndate\t([\d.]+);\tauthor ([\w.-]+);\tstate (\w+);\nbranches((?:\n\t[\d.]+){0,1000});\nnext\t([\d.]*);\n(?:commitid\t(\w+);\n)?\n+(?=\d|desc\n)/y;

/** Small enough for the young generation, whose memory is used again. */
const LARGEST_WINDOW = 1 << 16;
/** A node that starts this near the window's end may only have been cut short by it. */
const LONGEST_NODE = 1 << 10;

let decoder: InstanceType<typeof TextDecoder> | undefined;

/**
 * A fast path for the list of revisions: one regular expression per node, on a decoded window of the input.
 * It runs as machine code at once, where the scanner needs thousands of nodes to warm up.
 * Whatever it does not match is left to the scanner.
 */
export class NodeFastPath {
  private window = '';
  private start = 0;
  private end = 0;
  private previous: Delta | undefined;

  constructor(
    private readonly scanner: Scanner,
    private readonly windowSize = LARGEST_WINDOW,
  ) {}

  read(): Delta | undefined {
    const { scanner, previous } = this;
    const offset = scanner.position;
    if (offset >= this.end) this.moveWindow(offset);
    USUAL_NODE.lastIndex = offset - this.start;
    const match = USUAL_NODE.exec(this.window);
    if (!match && this.end - this.start === LARGEST_WINDOW && this.end - offset < LONGEST_NODE) {
      this.moveWindow(offset);
      return this.read();
    }
    if (!match) return undefined;
    scanner.position = this.start + USUAL_NODE.lastIndex;
    const delta: Delta = {
      number: shared(match[1]!, previous?.next),
      stamp: match[2]!,
      author: shared(match[3]!, previous?.author),
      state: shared(match[4]!, previous?.state),
      branches: match[5] ? match[5].slice(2).split('\n\t') : [],
      next: match[6] || undefined,
      log: UNREAD,
      text: UNREAD,
      offset,
    };
    if (match[7]) delta.commitId = match[7];
    return (this.previous = delta);
  }

  private moveWindow(start: number): void {
    const ahead = this.scanner.bytes.subarray(start, start + this.windowSize);
    const bytes = ahead.subarray(0, ahead.indexOf(AT) + 1 || ahead.length);
    const text = (decoder ??= new TextDecoder()).decode(bytes);
    this.start = start;
    this.end = start + bytes.length;
    // Positions carry over only if each byte became one character.
    this.window = text.length === bytes.length ? text : '';
  }
}

/** Keeps one copy of a string that neighbouring nodes repeat. */
function shared(text: string, earlier: string | undefined): string {
  return text === earlier ? earlier : text;
}
