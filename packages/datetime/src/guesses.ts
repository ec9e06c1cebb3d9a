// What is a guess although each part of the text has a form of its own.
import { ambiguous, doubt, type Reading } from './reading.js';
import { hasPart, toAscii, type Parts } from './scan.js';

/**
 * Whether a dash may part two times, as in `9:00-10:00`. The time of day plays no part in this, so a program's output is
 * read at all hours or at none.
 */
function mayBeRange({ hour, second, offset = '' }: Parts, text: string): boolean {
  if (/(?<![\w.-])\d{4}-\d{4}\b|\d ?[ap]m-/i.test(text)) return true;
  if (!hour || offset[0] !== '-' || /(?<![a-z])t\d|(gmt|utc?) *-/i.test(text)) return false;
  // After seconds it is an offset, unless it has seconds too or no place lies so far west.
  if (second) return offset.length > 6 || /-(1[3-9]|2\d)/.test(offset);
  // Otherwise it must look unlike a time, as in `07:00 -08:00`, `07:00 -1000` and `07:00-0800`.
  return !/\s-0\d|:.*(\s-1[0-2]|\d-0\d)\d\d/.test(text);
}

export function refuseGuesses(parts: Parts, reading: Reading): void {
  const { order, strict } = reading;
  if (!strict && !order) return;
  const text = toAscii(reading.text);
  const { year = '', month, epoch } = parts;
  const asYear = [`the year ${year}`, 'something else'];
  // `0304` and `3042026` may be a day in the given order.
  if (order && !month && !parts.week && /^(?!19|20)\d{4,}$/.test(year)) throw ambiguous(reading, asYear);
  // Outside ISO 8601, `0930` and `1030` are rather times. `20101105` may be the 20th of October.
  const isOddYear = /^(\d{5}|0\d\d|1[0-4][0-5]\d)/.test(year) && !/\b\d{4}-\d\d-/.test(text);
  const mayEndInYear =
    /^\d{3}(19|20)\d\d\b/.test(text) || (order === 'dmy' && /\b(19|20)(0[1-9]|1[0-2])1\d{3}\b/.test(text));
  if (isOddYear || mayEndInYear) doubt(reading, asYear);
  if (/\d{12}/.test(epoch!)) doubt(reading, ['seconds', 'milliseconds']);
  if (mayBeRange(parts, text)) doubt(reading, ['a range', 'an offset']);
  // A zone alone names no day, and neither does `March 10:30`.
  const lacksDay = (year || month) && hasPart(parts, /hour|weekday|dayP/) && !hasPart(parts, /^(day|week|ordinal)$/);
  if (lacksDay || !hasPart(parts, /^(?!zone|offset)/)) doubt(reading, ['one day', 'another']);
}
