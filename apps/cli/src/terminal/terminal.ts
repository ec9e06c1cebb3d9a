import { encodeText } from '@commav/format-grammar';
import type { Streams } from '@commav/command-line';
import { Output, OutputError } from './output.js';

/** One run's streams and exit status. */
export class Terminal {
  readonly out: Output;
  /** Set from the options of the files being worked on. */
  quiet = false;
  status = 0;
  private hasStatusLine = false;
  private readonly shownWarnings = new Set<string>();

  constructor(
    readonly program: string,
    /** The exit status for a failure: 2 where 1 means "differences". */
    readonly troubleStatus: number,
    readonly streams: Streams,
  ) {
    this.out = new Output((bytes) => streams.write(1, bytes));
  }

  isTerminal(descriptor: 0 | 1 | 2): boolean {
    return this.streams.kindOf(descriptor) === 'terminal';
  }

  supportsEscapes(descriptor: 1 | 2): boolean {
    return process.env.TERM !== 'dumb' && this.isTerminal(descriptor);
  }

  /** Writes to stdout and waits for the reader to take it all. Signal handlers can run meanwhile. */
  async deliver(bytes: Uint8Array): Promise<void> {
    this.out.flush();
    await this.streams.writeAsync(bytes).catch((cause: unknown) => Promise.reject(new OutputError(cause)));
  }

  /** Writes to stderr, after all that stdout has been given. */
  say(text: string): void {
    this.out.flush();
    const eraser = this.hasStatusLine ? '\r\x1b[K' : '';
    this.hasStatusLine = false;
    try {
      this.streams.write(2, encodeText(eraser + text));
    } catch {
      // There is nowhere left to complain, and the work itself may yet succeed.
    }
  }

  /** A line of progress, unless quiet. */
  tell(line: string): void {
    if (!this.quiet) this.say(`${line}\n`);
  }

  warn(message: string, file?: string, isUrgent = false): void {
    // What concerns no one file is said only once.
    if (isUrgent && file === undefined && this.shownWarnings.size === this.shownWarnings.add(message).size) return;
    if (isUrgent || !this.quiet) {
      this.say(`${this.program}: ${file === undefined ? '' : `${file}: `}warning: ${message}\n`);
    }
  }

  fail(message: string): void {
    this.say(`${this.program}: ${message}\n`);
    this.raiseStatus(this.troubleStatus);
  }

  /** Advice of our own, for people only. */
  hint(advice: string): void {
    if (this.isTerminal(2)) this.say(`hint: ${advice}\n`);
  }

  /** A line that the next message overwrites. */
  showStatusLine(text: string): void {
    this.say(text);
    this.hasStatusLine = true;
  }

  clearStatusLine(): void {
    if (this.hasStatusLine) this.say('');
  }

  raiseStatus(status: number): void {
    this.status = Math.max(this.status, status);
  }
}
