/**
 * All that would end the process and that Node can name. SEGV, BUS, FPE and ILL are left out: after a real fault a
 * handler would only meet it again, for ever. Node ignores PIPE and XFSZ, so the write fails instead.
 */
const FATAL_SIGNALS = 'HUP INT QUIT TERM ALRM USR1 USR2 XCPU VTALRM PROF ABRT TRAP SYS IO PWR STKFLT BREAK'
  .split(' ')
  .map((name) => `SIG${name}` as NodeJS.Signals);

/** What a key sends to every process on the terminal. */
const KEYBOARD_SIGNALS: (string | undefined)[] = ['SIGINT', 'SIGQUIT'];

function signalsToCatch(): NodeJS.Signals[] {
  const isProfiled = process.execArgv.some((argument) => argument.includes('prof'));
  // Bun's garbage collector stops its threads by PWR.
  const taken = [isProfiled && 'SIGPROF', process.versions.bun && 'SIGPWR'];
  return FATAL_SIGNALS.filter((name) => !taken.includes(name));
}

/** One immediate can run before a signal that has arrived is seen; a second cannot. */
export function pendingSignals(): Promise<void> {
  return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}

/** Turns signals into an abort, so that work in hand can clean up before the process ends. */
export class Interruption {
  private controller: AbortController | undefined;
  private received: NodeJS.Signals | undefined;
  private ignoresKeyboardSignals = false;

  /** Starts catching signals. A command that changes nothing leaves them to end the process at once. */
  watch(): AbortSignal {
    if (this.controller) return this.controller.signal;
    const controller = (this.controller = new AbortController());
    for (const name of signalsToCatch()) {
      process.on(name, () => {
        if (!this.ignoresKeyboardSignals || !KEYBOARD_SIGNALS.includes(name)) this.receive(name);
      });
    }
    return controller.signal;
  }

  /** While an editor or a tool runs, INT and QUIT are its own. */
  ignoreKeyboardSignals(): void {
    this.watch();
    this.ignoresKeyboardSignals = true;
  }

  /** If one of them has ended the program, it ends this process too. */
  heedKeyboardSignals(programKilledBy: string | undefined): void {
    this.ignoresKeyboardSignals = false;
    if (KEYBOARD_SIGNALS.includes(programKilledBy)) this.receive(programKilledBy as NodeJS.Signals);
  }

  private receive(name: NodeJS.Signals): void {
    this.received ??= name;
    this.controller!.abort();
  }

  /** Lets a pending signal's handler run, and throws if there has been a signal. */
  async check(): Promise<void> {
    if (!this.controller) return;
    await pendingSignals();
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

  get isWatching(): boolean {
    return this.controller !== undefined;
  }

  get hasOccurred(): boolean {
    return this.received !== undefined;
  }
}
