// The output of a command that changes files. Whatever becomes of the output, the work goes on.
import type { Streams } from '@commav/command-line';
import { OutputError } from './output.js';

/** After a signal, a reader has so many milliseconds to take what is left. */
const PATIENCE = 1000;

/** Writes to a pipe in the background and in order, so that a slow reader holds up nothing. A failure waits for the end. */
export class BackgroundOutput {
  private readonly queue: [descriptor: 1 | 2, chunks: Uint8Array[]][] = [];
  private sending: Promise<void> | undefined;
  private failure: OutputError | undefined;

  constructor(
    private readonly streams: Streams,
    private readonly mayBlock: (descriptor: 1 | 2) => boolean,
  ) {}

  write(descriptor: 1 | 2, bytes: Uint8Array): void {
    if (descriptor === 1 && this.failure) return;
    if (!this.mayBlock(descriptor)) return this.writeAtOnce(descriptor, bytes);
    if (this.queue.at(-1)?.[0] !== descriptor) this.queue.push([descriptor, []]);
    this.queue.at(-1)![1].push(Uint8Array.from(bytes));
    this.sending ??= this.sendAll();
  }

  /** Waits until all has been written. After a signal it waits only briefly, and then gives up on standard output. */
  async drain(signal: AbortSignal): Promise<void> {
    if (!this.sending || (await this.isSentInTime(this.sending, signal))) return;
    const messages = this.queue.splice(0).flatMap(([descriptor, chunks]) => (descriptor === 2 ? chunks : []));
    if (messages.length > 0) await this.isSentInTime(this.send(2, messages), signal);
  }

  requireNoFailure(): void {
    if (this.failure) throw this.failure;
  }

  private isSentInTime(sending: Promise<void>, signal: AbortSignal): Promise<boolean> {
    return new Promise((resolve) => {
      const startTimer = (): unknown => setTimeout(resolve, PATIENCE, false);
      if (signal.aborted) startTimer();
      else signal.addEventListener('abort', startTimer);
      void sending.then(() => resolve(true));
    });
  }

  private async sendAll(): Promise<void> {
    for (let next = this.queue.shift(); next; next = this.queue.shift()) await this.send(...next);
    this.sending = undefined;
  }

  private send(descriptor: 1 | 2, chunks: Uint8Array[]): Promise<void> {
    return this.streams
      .writeAsync(Buffer.concat(chunks), descriptor)
      .catch((cause) => this.noteFailure(descriptor, cause));
  }

  private writeAtOnce(descriptor: 1 | 2, bytes: Uint8Array): void {
    try {
      this.streams.write(descriptor, bytes);
    } catch (cause) {
      this.noteFailure(descriptor, cause);
    }
  }

  /** If standard error fails, there is nowhere left to complain. */
  private noteFailure(descriptor: 1 | 2, cause: unknown): void {
    if (descriptor === 1) this.failure ??= new OutputError(cause, true);
  }
}
