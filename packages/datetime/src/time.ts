import { HOUR, MINUTE, SECOND } from './calendar.js';
import { ambiguous, unknown, within, type Reading } from './reading.js';
import type { Parts } from './scan.js';

/** Cut to milliseconds, so that `.9999` stays in its second; or rounded to seconds, halves to the even one. */
export function toPrecision(milliseconds: number, reading: Reading): number {
  if (reading.milliseconds) return Math.floor(milliseconds + 1e-7);
  const seconds = milliseconds / SECOND;
  return SECOND * (seconds % 1 === 0.5 ? 2 * Math.round(seconds / 2) : Math.round(seconds));
}

/** To GNU RCS, all digits after a dot or a comma are a fraction. People also part fields that way, as in `18.30`. */
function settleFraction(parts: Parts, reading: Reading): Parts {
  const { afterHour, fraction = afterHour ?? '', second, month, year } = parts;
  if (reading.gnu) return { ...parts, fraction };
  if (afterHour) {
    if (!/^\.\d\d$/.test(afterHour)) throw ambiguous(reading, ['two fields', 'a decimal hour']);
    const hasDay = /day|ordinal|week|numbers|near|back|ahead/.test(Object.keys(parts).join());
    if (!hasDay && +afterHour && +afterHour <= 0.12) throw ambiguous(reading, ['a day', 'a time']);
    return { ...parts, minute: afterHour.slice(1) };
  }
  const mayBeSeconds = !second && /^\.[0-5]\d$/.test(fraction);
  const mayBeYear = (!second || (month && !year)) && /^.(19|20)\d\d$/.test(fraction);
  if (mayBeSeconds || mayBeYear) throw ambiguous(reading, ['two fields', 'a fraction']);
  return parts;
}

/** Milliseconds since the start of the day. */
export function timeOfDay(parts: Parts, reading: Reading): number {
  const { hour = '0', minute, second, fraction = '', half } = settleFraction(parts, reading);
  let hours = hour < 'a' ? +hour : hour === 'midnight' ? 0 : 12;
  if (half && (hours < 1 || hours > 12)) throw unknown(reading, `no hour is ${hours} ${half}`);
  if (half) hours = (hours % 12) + (half < 'p' ? 0 : 12);
  const rest =
    within(reading, 'minute', +(minute ?? 0), 0, 59) * MINUTE +
    within(reading, 'second', +(second ?? 0), 0, 60) * SECOND +
    +`0.${fraction.slice(1, 10)}` * (second ? SECOND : minute ? MINUTE : HOUR);
  // `24:00` is the end of the day.
  return within(reading, 'hour', hours, 0, minute && !rest ? 24 : 23) * HOUR + toPrecision(rest, reading);
}
