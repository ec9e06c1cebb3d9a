import { systemReason } from '@commav/command-line';
import { FatalError } from './errors.js';
import type { Interruption } from './signals.js';
import type { Terminal } from './terminal.js';

const NEWLINE = 10;
const MOST_SINGLE_READS = 4096;

/** Questions and texts from standard input. Prompts are shown only to a terminal, or under `-I`. */
export class Prompts {
  isForced = false;
  /** The RCS file being worked on, for messages. */
  subject = '';
  private unread: Buffer = Buffer.alloc(0);
  private hasEnded = false;
  private isFile: boolean | undefined;
  private readCount = 0;

  constructor(
    private readonly terminal: Terminal,
    private readonly interruption: Interruption,
  ) {}

  get isInteractive(): boolean {
    return this.isForced || this.terminal.isTerminal(0);
  }

  get asksQuestions(): boolean {
    return !this.terminal.quiet && this.isInteractive;
  }

  async yesOrNo(question: string, fallback: boolean): Promise<boolean> {
    if (!this.asksQuestions) return fallback;
    this.terminal.say(`${question} ${fallback ? '[yn](y)' : '[ny](n)'}: `);
    const answer = (await this.line()).toString('latin1', 0, 1).toLowerCase();
    return answer === 'y' || (answer !== 'n' && fallback);
  }

  logMessage(): Promise<Buffer> {
    return this.text('log message', '-m', '');
  }

  description(): Promise<Buffer> {
    return this.text('description', '-t-', 'NOTE: This is NOT the log message!\n');
  }

  /** Reads up to a line that is a lone dot, or to the end. */
  async lines(): Promise<Buffer> {
    const lines: Buffer[] = [];
    for (;;) {
      if (this.isInteractive) this.terminal.say('>> ');
      const line = await this.line();
      if (line.length === 2 && line.toString() === '.\n') break;
      lines.push(line);
      if (line.at(-1) !== NEWLINE) break;
    }
    return Buffer.concat(lines);
  }

  private text(what: string, option: string, note: string): Promise<Buffer> {
    if (this.isInteractive) {
      this.terminal.say(`enter ${what}, terminated with single '.' or end of file:\n${note}`);
    } else if (this.hasEnded) {
      throw new FatalError(`${this.subject}: can't reread redirected stdin for ${what}; use ${option}<${what}>`);
    }
    return this.lines();
  }

  /**
   * What follows an answer in a redirected file is for the script's next command, and Node cannot seek back.
   * So such a file is read byte by byte, unless the text proves too long for that.
   */
  private nextReadSize(): number {
    this.isFile ??= this.terminal.streams.kindOf(0) === 'file';
    return this.isFile && this.readCount++ < MOST_SINGLE_READS ? 1 : 1 << 16;
  }

  /** Asynchronous, since a signal's handler cannot run during a blocking read. */
  private async readInput(): Promise<Buffer> {
    const buffer = Buffer.allocUnsafe(this.nextReadSize());
    try {
      return buffer.subarray(0, await this.terminal.streams.readAsync(buffer));
    } catch (error) {
      throw new FatalError(`standard input: ${systemReason(error)}`);
    }
  }

  /** A line with its newline, which only the end of the input leaves off. */
  private async line(): Promise<Buffer> {
    const parts: Buffer[] = [];
    while (!this.unread.includes(NEWLINE)) {
      parts.push(this.unread);
      this.unread = await this.interruption.during(this.readInput());
      if (this.unread.length > 0) continue;
      this.hasEnded = true;
      if (this.isInteractive) this.terminal.say('\n');
      return Buffer.concat(parts);
    }
    const end = this.unread.indexOf(NEWLINE) + 1;
    parts.push(this.unread.subarray(0, end));
    this.unread = this.unread.subarray(end);
    return Buffer.concat(parts);
  }
}
