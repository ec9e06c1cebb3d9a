// Makes a command's output the same on every run. With FIXED_CLOCK set to a time in milliseconds, that is the present
// moment, and the random digits of commit ids follow from it. A command that waits for some time would never end.
import { createHash } from 'node:crypto';
import process from 'node:process';

/**
 * Returns a function that ends it.
 * @param {number} now
 * @param {string} commandLine Tells apart the commands of one moment.
 */
export function fixClock(now, commandLine) {
  const { Date: RealDate, crypto } = globalThis;
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [now]),
    get: (target, name) => (name === 'now' ? () => now : Reflect.get(target, name)),
  });
  const digest = createHash('sha256').update(`${now} ${commandLine}`).digest();
  Reflect.set(crypto, 'getRandomValues', (/** @type {Uint8Array} */ bytes) =>
    bytes.map((_, index) => digest[index] ?? 0),
  );
  return () => {
    globalThis.Date = RealDate;
    Reflect.deleteProperty(crypto, 'getRandomValues');
  };
}

// Preloaded into a process of its own, it starts at once.
if (process.env.FIXED_CLOCK) fixClock(Number(process.env.FIXED_CLOCK), process.argv.slice(2).join(' '));
