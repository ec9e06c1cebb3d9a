import { daysInMonth, twoDigits, wallFields, wallTime } from './calendar.js';
import { DateError, requireType, requireValidDate } from './error.js';

const STAMP = /^\d{2,5}\.\d\d\.\d\d\.(?:[01]\d|2[0-3])\.[0-5]\d\.(?:[0-5]\d|60)$/;

/** The two digits that start this far from the end. Capturing them would make garbage for every revision. */
const fieldAt = (stamp: string, distance: number): number =>
  (stamp.charCodeAt(stamp.length - distance) - 48) * 10 + stamp.charCodeAt(stamp.length - distance + 1) - 48;

/**
 * Reads a date as a `,v` file stores it: `2024.01.31.23.59.59`, with two-digit years for 1900 to 1999.
 * A leap second counts as the start of the next minute.
 *
 * @throws {@link DateError}
 */
export function parseStamp(stamp: string): Date {
  requireType(typeof stamp === 'string', 'the stamp', 'a string', stamp);
  if (!STAMP.test(stamp)) throw new DateError('unknown-date', stamp);
  const year = parseInt(stamp) + (stamp[2] === '.' ? 1900 : 0);
  const month = fieldAt(stamp, 14);
  const day = fieldAt(stamp, 11);
  if (month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth(year, month))) {
    throw new DateError('impossible-date', stamp);
  }
  return new Date(wallTime(year, month, day, fieldAt(stamp, 8), fieldAt(stamp, 5), fieldAt(stamp, 2)));
}

/**
 * Writes a date as a `,v` file stores it.
 *
 * @throws {@link DateError} for a year before 0 or after 99999
 */
export function formatStamp(date: Date): string {
  requireValidDate(date);
  const [year, ...rest] = wallFields(+date);
  if (!(year >= 0 && year <= 99999)) throw new DateError('impossible-date', String(date));
  const yearText = year >= 1900 && year < 2000 ? twoDigits(year - 1900) : String(year).padStart(4, '0');
  return [yearText, ...rest.map(twoDigits)].join('.');
}
