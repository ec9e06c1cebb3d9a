import { decodeText, encodeText } from '@commav/format-grammar';
import { runInProcess } from '../../apps/cli/src/in-process.js';
import { fixClock } from '../support/fixed-clock.mjs';
import type { Outcome } from '../support/sandbox.js';

/** Runs our `rcs` within this process, with the clock stopped at `now`. */
export async function runOurs(
  directory: string,
  environment: NodeJS.ProcessEnv,
  now: number,
  args: string[],
): Promise<Outcome> {
  const output: Record<1 | 2, Uint8Array[]> = { 1: [], 2: [] };
  const write = (descriptor: 1 | 2, bytes: Uint8Array): void => void output[descriptor].push(Buffer.from(bytes));
  const freeClock = fixClock(now, args.join(' '));
  const status = await runInProcess({
    program: 'rcs',
    args: args.map(encodeText),
    environment,
    directory,
    streams: {
      kindOf: () => 'pipe',
      read: () => 0,
      readAsync: async () => 0,
      write,
      writeAsync: async (bytes, descriptor = 1) => write(descriptor, bytes),
    },
  }).finally(freeClock);
  return { status, stdout: decodeText(Buffer.concat(output[1])), stderr: decodeText(Buffer.concat(output[2])) };
}
