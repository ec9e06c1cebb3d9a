const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Turns signals into an abort, so that work in hand can clean up before the process ends. */
export class Interruption {
  private controller: AbortController | undefined;
  private received: NodeJS.Signals | undefined;

  /** Starts catching signals. A command that changes nothing leaves them to end the process at once. */
  watch(): AbortSignal {
    if (this.controller) return this.controller.signal;
    const controller = (this.controller = new AbortController());
    for (const name of SIGNALS) {
      process.on(name, () => {
        this.received ??= name;
        controller.abort();
      });
    }
    return controller.signal;
  }

  /** Lets a pending signal's handler run, and throws if there has been a signal. */
  async check(): Promise<void> {
    if (!this.controller) return;
    await new Promise(setImmediate);
    this.controller.signal.throwIfAborted();
  }

  /** Waits for something that may never come, such as a user's answer. */
  async during<T>(waiting: Promise<T>): Promise<T> {
    const signal = this.watch();
    signal.throwIfAborted();
    let stop = (): void => {};
    const stopped = new Promise<never>((_, reject) => (stop = () => reject(signal.reason)));
    signal.addEventListener('abort', stop);
    try {
      return await Promise.race([waiting, stopped]);
    } finally {
      signal.removeEventListener('abort', stop);
    }
  }

  /** If there has been a signal, ends the process by it, as the parent expects to see. */
  passOn(): void {
    if (!this.received) return;
    process.removeAllListeners(this.received);
    process.kill(process.pid, this.received);
  }

  get hasOccurred(): boolean {
    return this.received !== undefined;
  }
}
