// Makes a command's output the same on every run. With FIXED_CLOCK set to a time in milliseconds, that is the present
// moment, and the random digits of commit ids follow from it. A command that waits for some time would never end.
// With CLOCK_STEPS as well, such as `1,999`, the clock moves on after every reading, by each of those in turn.
import { createHash } from 'node:crypto';
import process from 'node:process';

/**
 * Returns a function that ends it.
 * @param {number} now
 * @param {string} commandLine Tells apart the commands of one moment.
 * @param {string} [steps] Milliseconds, as in CLOCK_STEPS.
 */
export function fixClock(now, commandLine, steps = '0') {
  const { Date: RealDate, crypto } = globalThis;
  const lengths = steps.split(',').map(Number);
  let [time, readings] = [now, 0];
  function read() {
    const present = time;
    time += lengths[readings++ % lengths.length] ?? 0;
    return present;
  }
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [read()]),
    get: (target, name) => (name === 'now' ? read : Reflect.get(target, name)),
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
const { FIXED_CLOCK, CLOCK_STEPS } = process.env;
if (FIXED_CLOCK) fixClock(Number(FIXED_CLOCK), process.argv.slice(2).join(' '), CLOCK_STEPS);
