// The three standard streams, behind an interface so that tests can run a command without starting a process.
import fs from 'node:fs';
import { errorCode } from './process-io.js';

export type StreamKind = 'terminal' | 'file' | 'pipe' | 'other';

/** Standard input (0), output (1) and error (2). A failure is an error with a `code`, such as `EPIPE`. */
export interface Streams {
  kindOf(descriptor: 0 | 1 | 2): StreamKind;
  /** Reads from standard input and returns the number of bytes, which is 0 only at the end. */
  read(into: Uint8Array): number;
  /** Writes all of the bytes. */
  write(descriptor: 1 | 2, bytes: Uint8Array): void;
  /** Like `read`, but signal handlers can run while it waits. */
  readAsync(into: Uint8Array): Promise<number>;
  /** Writes all of the bytes, by default to standard output. Signal handlers can run while it waits. */
  writeAsync(bytes: Uint8Array, descriptor?: 1 | 2): Promise<void>;
}

const LARGEST_WRITE = 1 << 30;
const LARGEST_ASYNC_WRITE = 1 << 20;

/** Retries a read or write for as long as a non-blocking descriptor is not ready. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.2);
    }
  }
}

function whenReadyAsync(transfer: (done: (error: Error | null, count: number) => void) => void): Promise<number> {
  return new Promise((resolve, reject) =>
    transfer((error, count) => {
      if (!error) resolve(count);
      else if (errorCode(error) === 'EOF') resolve(0);
      else if (errorCode(error) === 'EAGAIN') setTimeout(() => resolve(whenReadyAsync(transfer)), 2);
      else reject(error);
    }),
  );
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    done += whenReady(() => fs.writeSync(descriptor, bytes, done, Math.min(bytes.length - done, LARGEST_WRITE)));
  }
}

/** Undefined where the system will not say, as on Windows for some inherited handles. */
function statusOf(descriptor: number): fs.Stats | undefined {
  try {
    return fs.fstatSync(descriptor);
  } catch {
    return undefined;
  }
}

function kindOf(descriptor: number): StreamKind {
  const status = statusOf(descriptor);
  // Loading node:tty takes milliseconds, which a pipe or a file can spare.
  if (status && !status.isCharacterDevice()) return status.isFile() ? 'file' : status.isFIFO() ? 'pipe' : 'other';
  return process.getBuiltinModule('node:tty').isatty(descriptor) ? 'terminal' : 'other';
}

/** This process's own streams. Unlike `process.stdout`, they cost nothing to start and are never cut off by an exit. */
export const processStreams: Streams = {
  kindOf,
  read: (into) => whenReady(() => fs.readSync(0, into)),
  write: writeAll,
  readAsync: (into) => whenReadyAsync((done) => fs.read(0, into, 0, into.length, null, done)),
  async writeAsync(bytes, descriptor = 1) {
    for (let sent = 0; sent < bytes.length;) {
      sent += await whenReadyAsync((done) =>
        fs.write(descriptor, bytes.subarray(sent, sent + LARGEST_ASYNC_WRITE), done),
      );
    }
  },
};

/*
 * As it ends, Node puts the terminal back in the mode that it had at the start. In `rlog f | less` that undoes the mode
 * that the pager has set. The next two functions prevent it.
 */

/** Node's own handlers for these signals reset the terminal. Adding and removing a listener restores the system's. */
export function keepTerminalModeOnSignals(): void {
  const mayFeedPager = statusOf(1)?.isFIFO() && [0, 2].some((descriptor) => statusOf(descriptor)?.isCharacterDevice());
  for (const name of mayFeedPager ? ['SIGINT', 'SIGTERM'] : []) process.on(name, () => {}).removeAllListeners(name);
}

/** Ends the process. Node leaves alone a terminal whose descriptors are closed. */
export function exitKeepingTerminalMode(status: number): never {
  for (const descriptor of process.platform === 'win32' ? [] : [0, 1, 2]) {
    try {
      fs.closeSync(descriptor);
    } catch {
      // All output has been written and checked by now.
    }
  }
  process.exit(status);
}
