import { HOUR, MINUTE, SECOND } from './calendar.js';
import { unknown, within, type Reading } from './reading.js';
import type { Parts } from './scan.js';

/** Cut to milliseconds, so that `.9999` stays in its second; or rounded to seconds, halves to the even one. */
export function toPrecision(milliseconds: number, reading: Reading): number {
  if (reading.milliseconds) return Math.floor(milliseconds + 1e-7);
  const seconds = milliseconds / SECOND;
  return SECOND * (seconds % 1 === 0.5 ? 2 * Math.round(seconds / 2) : Math.round(seconds));
}

/** Milliseconds since the start of the day. */
export function timeOfDay({ hour = '0', minute, second, fraction = '0', half }: Parts, reading: Reading): number {
  let hours = hour < 'a' ? +hour : hour === 'midnight' ? 0 : 12;
  if (half && (hours < 1 || hours > 12)) throw unknown(reading, `no hour is ${hours} ${half}`);
  if (half) hours = (hours % 12) + (half < 'p' ? 0 : 12);
  const rest =
    within(reading, 'minute', +(minute ?? 0), 0, 59) * MINUTE +
    within(reading, 'second', +(second ?? 0), 0, 60) * SECOND +
    +`.${fraction.slice(0, 9)}` * (second ? SECOND : minute ? MINUTE : HOUR);
  // `24:00` is the end of the day.
  return within(reading, 'hour', hours, 0, minute && !rest ? 24 : 23) * HOUR + toPrecision(rest, reading);
}
