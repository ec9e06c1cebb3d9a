// A "wall time" is a clock reading, held as the milliseconds it would be if the clock stood in UTC.

// A minifier can shorten these names, but not `Math.floor`.
export const { abs, floor } = Math;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Like `Date.UTC`, but months count from 1 and years below 100 are taken as they are. */
export function wallTime(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): number {
  const start = year >= 100 ? Date.UTC(year, month - 1, day) : new Date(0).setUTCFullYear(year, month - 1, day);
  return start + hour * HOUR + minute * MINUTE + second * SECOND;
}

export const daysInMonth = (year: number, month: number): number =>
  (wallTime(year, month + 1, 1) - wallTime(year, month, 1)) / DAY;

/** 1 (Monday) to 7. */
export const weekdayOf = (wall: number): number => new Date(wall).getUTCDay() || 7;

/** The start of an ISO week date. Week 0 is the week before week 1. */
export function isoWeekDay(year: number, week: number, weekday: number): number {
  const january4 = wallTime(year, 1, 4);
  return january4 + ((week - 1) * 7 + weekday - weekdayOf(january4)) * DAY;
}

export const twoDigits = (value: number): string => (value < 10 ? '0' : '') + value;

/** Year, month, day, hour, minute and second of a wall time. */
export function wallFields(wall: number): [number, number, number, number, number, number] {
  const date = new Date(wall);
  return [
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
  ];
}
