import { daysInMonth, isoWeekDay, wallFields, wallTime } from './calendar.js';
import type { Fields } from './phrases.js';

function startOfDay(fields: Fields, wallNow: number): number | undefined {
  const [thisYear, thisMonth, today] = wallFields(wallNow);
  const givenYear = fields.shortYear === undefined ? fields.year : thisYear - (thisYear % 100) + fields.shortYear;
  const year = givenYear ?? thisYear;
  if (fields.week !== undefined) return isoWeekDay(year, fields.week, fields.weekday ?? 1);
  if (fields.dayOfYear !== undefined) {
    const start = wallTime(year, 1, fields.dayOfYear);
    return wallFields(start)[0] === year ? start : undefined;
  }
  // What ranks above the highest given field is taken from now; all else is as low as can be.
  const month = fields.month ?? (givenYear === undefined ? thisMonth : 1);
  const day = fields.day ?? (givenYear === undefined && fields.month === undefined ? today : 1);
  return day <= daysInMonth(year, month) ? wallTime(year, month, day) : undefined;
}

/** Fills in what a date leaves out and gives its wall time; undefined if there is no such day. */
export function completeFields(fields: Fields, wallNow: number): number | undefined {
  const start = startOfDay(fields, wallNow);
  if (start === undefined) return undefined;
  if (fields.weekday !== undefined && fields.weekday % 7 !== new Date(start).getUTCDay()) return undefined;
  return start + wallTime(1970, 1, 1, fields.hour, fields.minute, fields.second);
}
