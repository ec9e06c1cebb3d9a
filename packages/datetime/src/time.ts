import { floor, HOUR, MINUTE, SECOND } from './calendar.js';
import { ambiguous, unknown, within, type Reading } from './reading.js';
import { hasPart, type Parts } from './scan.js';

/** The smallest step of a result. */
export const tickOf = (reading: Reading): number => (reading.milliseconds ? 1 : SECOND);

/** Cut to milliseconds, so that `.9999` stays in its second; or rounded to seconds, halves to the even one. */
export function toPrecision(milliseconds: number, reading: Reading): number {
  if (reading.milliseconds) return floor(milliseconds + 1e-7);
  const seconds = milliseconds / SECOND;
  return SECOND * (seconds % 1 === 0.5 ? 2 * Math.round(seconds / 2) : Math.round(seconds));
}

/** To GNU RCS, all digits after a dot or a comma are a fraction. People also part fields that way, as in `18.30`. */
function settleFraction(parts: Parts, reading: Reading): Parts {
  const { afterHour, fraction = afterHour ?? '', second, month, year } = parts;
  if (reading.gnu) return { ...parts, fraction };
  if (afterHour) {
    if (!/^\.\d\d$/.test(afterHour)) throw ambiguous(reading, ['two fields', 'a decimal hour']);
    const hasDay = hasPart(parts, /day|ordinal|week|near|back|ahead/);
    if (!hasDay && +afterHour && +afterHour <= 0.12) throw ambiguous(reading, ['a day', 'a time']);
    return { ...parts, minute: afterHour.slice(1) };
  }
  const mayBeSeconds = !second && /^\.[0-5]\d$/.test(fraction);
  const mayBeYear = (!second || (month && !year)) && /^.(19|20)\d\d$/.test(fraction);
  if (mayBeSeconds || mayBeYear) throw ambiguous(reading, ['two fields', 'a fraction']);
  return parts;
}

/** By a part of the day's first letter: its first hour and its end, and then the same for the times that may go with it. */
export const DAY_PARTS: Record<string, [number, number, number, number]> = {
  m: [6, 12, 0, 12],
  a: [12, 18, 12, 19],
  e: [18, 24, 16, 25],
  n: [20, 24, 17, 30],
};

/** Milliseconds since the start of the day. `tonight at 8` is 20:00, and `tonight at 1` lies in the next day. */
export function timeOfDay(parts: Parts, reading: Reading): number {
  const { dayPart, hour, half } = parts;
  let time = clockTime(parts, reading);
  if (!dayPart) return time;
  const [start, , earliest, limit] = DAY_PARTS[dayPart[0]!]!;
  if (!hour) return start * HOUR;
  while (time < earliest * HOUR) time += (!half && +hour <= 12 ? 12 : 24) * HOUR;
  if (time >= limit * HOUR) throw unknown(reading, `not in the ${dayPart}`);
  return time;
}

function clockTime(parts: Parts, reading: Reading): number {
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
