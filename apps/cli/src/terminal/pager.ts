import fs from 'node:fs';
import path from 'node:path';

/** `$PAGER`, or else `less` if there is one. Undefined for none. */
export function pagerCommand(): string | undefined {
  const { PAGER, PATH = '' } = process.env;
  if (PAGER !== undefined) return PAGER === '' || PAGER === 'cat' ? undefined : PAGER;
  return PATH.split(path.delimiter).some((directory) => fs.existsSync(path.join(directory, 'less')))
    ? 'less'
    : undefined;
}

/** The statuses by which a shell says that it could not run a command. */
const COULD_NOT_RUN: unknown[] = [126, 127];

/** A running pager, such as `less`. */
export class Pager {
  /** The reader has quit, so there is no point in more output. */
  hasQuit = false;
  private readonly input: import('node:stream').Writable;
  private readonly ended: Promise<unknown>;
  private written: Promise<unknown> = Promise.resolve();

  constructor(readonly command: string) {
    // As for Git, `less` shows colours, and does not take over the screen for less than a page.
    const env = { LESS: 'FRX', LV: '-c', ...process.env };
    const { spawn } = process.getBuiltinModule('node:child_process');
    // The variable is shell text by custom, and the user's own. The trap keeps the shell alive as long as the pager is.
    const script = process.platform === 'win32' ? command : `trap : INT QUIT; ${command}`;
    const child = spawn(script, { shell: true, env, stdio: ['pipe', 'inherit', 'inherit'] });
    // Ctrl-C is for the pager, which would be left in the background if this process ended first.
    for (const name of ['SIGINT', 'SIGQUIT']) process.on(name, () => {});
    this.input = child.stdin.on('error', () => (this.hasQuit = true));
    this.ended = new Promise((resolve) => child.on('error', () => resolve(127)).on('exit', resolve));
    void this.ended.then(() => (this.hasQuit = true));
  }

  write(bytes: Uint8Array): void {
    this.written = new Promise((resolve) => this.input.write(Buffer.from(bytes), resolve));
  }

  /** Waits until the pager has taken all that was written, or has quit. */
  async drain(): Promise<void> {
    await this.written;
  }

  /** Waits until the reader quits. Returns false if the pager could not be run. */
  async end(): Promise<boolean> {
    this.input.end();
    return !COULD_NOT_RUN.includes(await this.ended);
  }
}
