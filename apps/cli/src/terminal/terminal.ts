import fs from 'node:fs';
import { encodeText } from '@commav/format-grammar';
import { writeAll } from '@commav/command-line';
import { Output } from './output.js';

/** Undefined where the system will not say, as Windows for some inherited handles. */
export function streamStatus(descriptor: 0 | 1 | 2): fs.Stats | undefined {
  try {
    return fs.fstatSync(descriptor);
  } catch {
    return undefined;
  }
}

export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  // Loading node:tty takes milliseconds, which a pipe or a file can spare.
  if (streamStatus(descriptor)?.isCharacterDevice() === false) return false;
  return process.getBuiltinModule('node:tty').isatty(descriptor);
}

export function supportsEscapes(descriptor: 1 | 2): boolean {
  return process.env.TERM !== 'dumb' && isTerminal(descriptor);
}

/** One run's streams and exit status. */
export class Terminal {
  readonly out = new Output();
  /** Set from the options of the files being worked on. */
  quiet = false;
  status = 0;
  private hasStatusLine = false;
  private readonly shownWarnings = new Set<string>();

  constructor(
    readonly program: string,
    /** The exit status for a failure: 2 where 1 means "differences". */
    readonly troubleStatus: number,
  ) {}

  /** Writes to stderr, after all that stdout has been given. */
  say(text: string): void {
    this.out.flush();
    const eraser = this.hasStatusLine ? '\r\x1b[K' : '';
    this.hasStatusLine = false;
    try {
      writeAll(2, encodeText(eraser + text));
    } catch {
      // There is nowhere left to complain, and the work itself may yet succeed.
    }
  }

  /** A line of progress, unless quiet. */
  tell(line: string): void {
    if (!this.quiet) this.say(`${line}\n`);
  }

  warn(message: string, file?: string, isUrgent = false): void {
    // What concerns no one file need not be urged again for each.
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
    if (isTerminal(2)) this.say(`hint: ${advice}\n`);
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
