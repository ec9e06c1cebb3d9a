// The output of a command that changes files. Whatever becomes of it, the work goes on.
import type { Streams } from '@commav/command-line';
import { OutputError } from './output.js';

/** An empty pipe takes so many bytes without waiting for its reader, on every system. */
const SMALLEST_PIPE = 4096;

/** After a signal, a reader has so many milliseconds to take what is left. */
const PATIENCE = 1000;

/** Writes at once for as long as that cannot block. What a pipe might not take, and a failure to write, wait for the end. */
export class HeldOutput {
  private readonly held: [descriptor: 1 | 2, chunks: Uint8Array[]][] = [];
  private room = SMALLEST_PIPE;
  private failure: OutputError | undefined;

  constructor(
    private readonly streams: Streams,
    private readonly mayBlock: (descriptor: 1 | 2) => boolean,
  ) {}

  write(descriptor: 1 | 2, bytes: Uint8Array): void {
    if (descriptor === 1 && this.failure) return;
    if (!this.mayBlock(descriptor) || (this.room -= bytes.length) >= 0) return this.writeNow(descriptor, bytes);
    if (this.held.at(-1)?.[0] !== descriptor) this.held.push([descriptor, []]);
    this.held.at(-1)![1].push(Uint8Array.from(bytes));
  }

  /**
   * Writes what has been held back. Soon after `signal` has been aborted, it gives up on standard output.
   *
   * @throws {@link OutputError} if standard output has failed, now or earlier
   */
  async release(signal: AbortSignal): Promise<void> {
    let isGivenUp = false;
    const givingUp = new Promise<void>((resolve) => {
      const startTimer = (): unknown => setTimeout(() => ((isGivenUp = true), resolve()), PATIENCE);
      if (signal.aborted && this.held.length > 0) startTimer();
      else signal.addEventListener('abort', startTimer);
    });
    for (const [descriptor, chunks] of this.held.splice(0)) {
      if (descriptor === 2) this.writeNow(descriptor, Buffer.concat(chunks));
      else if (!this.failure && !isGivenUp) await Promise.race([this.deliver(Buffer.concat(chunks)), givingUp]);
    }
    if (this.failure) throw this.failure;
  }

  private async deliver(bytes: Uint8Array): Promise<void> {
    await this.streams.writeAsync(bytes).catch((cause: unknown) => (this.failure = new OutputError(cause, true)));
  }

  private writeNow(descriptor: 1 | 2, bytes: Uint8Array): void {
    try {
      this.streams.write(descriptor, bytes);
    } catch (cause) {
      // If standard error fails, there is nowhere left to complain.
      if (descriptor === 1) this.failure = new OutputError(cause, true);
    }
  }
}
