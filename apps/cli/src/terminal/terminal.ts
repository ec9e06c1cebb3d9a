import { encodeText } from '@commav/format-grammar';
import type { StreamKind, Streams } from '@commav/command-line';
import { BackgroundOutput } from './background-output.js';
import { Output, OutputError } from './output.js';
import { printable } from './printable.js';
import { WarningSummary, type Warning } from './warnings.js';

const warningText = ({ file, message }: Warning): string =>
  `${file === undefined ? '' : `${file}: `}warning: ${message}`;

/** One run's streams and exit status. */
export class Terminal {
  readonly out: Output;
  readonly warnings = new WarningSummary((warning) => this.writeError(this.complaint(warningText(warning))));
  /** Set from the options of the files being worked on. */
  quiet = false;
  status = 0;
  /** Set by `--no-pager`. */
  skipsPager = false;
  /** Standard output is for a program, so a warning need not wait for what has been written before it. */
  isOutputBinary = false;
  private hasStatusLine = false;
  private background: BackgroundOutput | undefined;
  private toPager: ((bytes: Uint8Array) => void) | undefined;
  private readonly kinds: StreamKind[] = [];
  private readonly shownWarnings = new Set<string>();

  constructor(
    readonly program: string,
    /** The exit status for a failure: 2 where 1 means "differences". */
    readonly troubleStatus: number,
    readonly streams: Streams,
  ) {
    this.out = new Output((bytes) => {
      this.warnings.release();
      if (this.toPager) this.toPager(bytes);
      else (this.background ?? streams).write(1, bytes);
    });
  }

  /** From here on, writing neither fails nor waits for a reader. */
  writeInBackground(): void {
    const mayBlock = (descriptor: 1 | 2): boolean => !['terminal', 'file'].includes(this.kindOf(descriptor));
    this.background ??= new BackgroundOutput(this.streams, mayBlock);
  }

  /** Waits for what is being written in the background. */
  async drain(signal: AbortSignal): Promise<void> {
    this.out.flush();
    await this.background?.drain(signal);
  }

  /** Throws if standard output has failed in the background. Call {@link drain} first. */
  requireOutputWritten(): void {
    this.background?.requireNoFailure();
  }

  private kindOf(descriptor: 0 | 1 | 2): StreamKind {
    return (this.kinds[descriptor] ??= this.streams.kindOf(descriptor));
  }

  isTerminal(descriptor: 0 | 1 | 2): boolean {
    return this.kindOf(descriptor) === 'terminal';
  }

  supportsEscapes(descriptor: 1 | 2): boolean {
    return process.env.TERM !== 'dumb' && this.isTerminal(descriptor);
  }

  /** Writes to stdout and waits for the reader to take it all. Signal handlers can run meanwhile. */
  async deliver(bytes: Uint8Array): Promise<void> {
    this.out.flush();
    await this.streams.writeAsync(bytes).catch((cause: unknown) => Promise.reject(new OutputError(cause)));
  }

  /** Sends stdout to a pager, and stderr too if that is a terminal; or, with undefined, ends that. */
  redirect(toPager: ((bytes: Uint8Array) => void) | undefined): void {
    this.clearStatusLine();
    this.out.flush();
    this.warnings.release();
    this.toPager = toPager;
  }

  /** Writes to stderr, after all that stdout has been given. */
  say(text: string): void {
    this.out.flush();
    this.warnings.release();
    this.writeError(text);
  }

  private writeError(text: string): void {
    if (this.toPager && this.isTerminal(2)) return this.toPager(encodeText(text));
    const eraser = this.hasStatusLine ? '\r\x1b[K' : '';
    this.hasStatusLine = false;
    try {
      (this.background ?? this.streams).write(2, encodeText(eraser + text));
    } catch {
      // There is nowhere left to complain, and the work itself may yet succeed.
    }
  }

  /** A line of progress, unless quiet. */
  tell(line: string): void {
    if (!this.quiet) this.say(`${line}\n`);
  }

  warn(message: string, file?: string, isUrgent = false): void {
    if (this.isWanted({ message, file, isUrgent })) this.complain(warningText({ message, file }));
  }

  /** Like {@link warn}, but many that are alike are summed up. */
  warnBriefly(warning: Warning): void {
    if (!this.isWanted(warning)) return;
    try {
      if (!this.isOutputBinary) this.out.flush();
    } finally {
      this.warnings.add(warning);
    }
  }

  private isWanted({ message, file, isUrgent }: Warning): boolean {
    // What concerns no one file is said only once.
    if (isUrgent && file === undefined) return this.shownWarnings.size < this.shownWarnings.add(message).size;
    return isUrgent || !this.quiet;
  }

  fail(message: string): void {
    this.complain(message);
    this.raiseStatus(this.troubleStatus);
  }

  complain(message: string): void {
    this.say(this.complaint(message));
  }

  /** A message can quote a file's name or content, which must not send commands to a terminal. */
  private complaint(message: string): string {
    const shown = this.isTerminal(2) ? message.split('\n').map(printable).join('\n') : message;
    return `${this.program}: ${shown}\n`;
  }

  /** Advice of our own, by default for people only. */
  hint(advice: string, isForLogsToo = false): void {
    if (isForLogsToo || this.isTerminal(2)) this.say(`hint: ${printable(advice)}\n`);
  }

  hintOnce(advice: string): void {
    if (this.shownWarnings.size < this.shownWarnings.add(advice).size) this.hint(advice);
  }

  /** A line that the next message overwrites. */
  showStatusLine(text: string): void {
    if (this.toPager) return;
    this.out.flush();
    this.writeError(text);
    this.hasStatusLine = true;
  }

  clearStatusLine(): void {
    if (!this.hasStatusLine) return;
    this.out.flush();
    this.writeError('');
  }

  raiseStatus(status: number): void {
    this.status = Math.max(this.status, status);
  }
}
