// Runs the calls that client.pl hands over, one at a time, until the test file that started it has ended.
import fs from 'node:fs';
import { getSystemErrorName } from 'node:util';
import { writeAll, type StreamKind, type Streams } from '@commav/command-line';
import { runInProcess } from '../../../apps/cli/src/in-process.js';
import { sabotage } from '../../reliability/saboteur.mjs';
import { fixClock } from '../fixed-clock.mjs';

/** Orders 1 and 2 are writes to those descriptors. */
const [READ, EXIT] = [0, 3];

const [home = '', libraryOptions = '{}'] = process.argv.slice(2);
const [requests, orders] = [3, 4];

function take(size: number): Buffer {
  const bytes = Buffer.alloc(size);
  for (let done = 0, count; done < size; done += count) {
    count = fs.readSync(requests, bytes, done, size - done, null);
    if (count > 0) continue;
    fs.rmSync(home, { recursive: true });
    process.exit(0);
  }
  return bytes;
}

function receive(): Buffer {
  const header = take(8);
  const [errno, bytes] = [header.readUInt32BE(0), take(header.readUInt32BE(4))];
  if (errno === 0) return bytes;
  const code = getSystemErrorName(-errno);
  throw Object.assign(new Error(code), { code });
}

function send(order: number, number: number): void {
  const header = Buffer.alloc(8);
  header.writeUInt32BE(order, 0);
  header.writeUInt32BE(number, 4);
  writeAll(orders, header);
}

function clientStreams(kinds: string[]): Streams {
  function read(into: Uint8Array): number {
    send(READ, into.length);
    return receive().copy(into);
  }
  function write(descriptor: 1 | 2, bytes: Uint8Array): void {
    send(descriptor, bytes.length);
    writeAll(orders, bytes);
    receive();
  }
  return {
    kindOf: (descriptor) => kinds[descriptor] as StreamKind,
    read,
    write,
    readAsync: async (into) => read(into),
    writeAsync: async (bytes, descriptor = 1) => write(descriptor, bytes),
  };
}

for (;;) {
  const [program = '', clientId, umask, ...rest] = receive().toString('latin1').split('\0');
  const streams = clientStreams(rest.splice(0, 3));
  const args = rest.splice(0, Number(rest.shift())).map((argument) => Buffer.from(argument, 'latin1'));
  const environment = Object.fromEntries(rest.map((entry) => entry.split(/=(.*)/s, 2)));
  const directory = `/proc/${clientId}/cwd`;
  process.umask(Number(umask));
  const endSabotage = environment.SABOTAGE_LOG && sabotage(environment);
  const { FIXED_CLOCK, CLOCK_STEPS } = environment;
  const freeClock = FIXED_CLOCK && fixClock(Number(FIXED_CLOCK), args.join(' '), CLOCK_STEPS);
  const call = { program, args, streams, environment, directory, libraryOptions: JSON.parse(libraryOptions) };
  const status = await runInProcess(call);
  if (endSabotage) endSabotage();
  if (freeClock) freeClock();
  send(EXIT, status);
}
