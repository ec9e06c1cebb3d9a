import { DAY, daysInMonth, HOUR, MINUTE, SECOND, wallFields, wallTime } from './calendar.js';

/** A distance from now. Months and days follow the calendar; the rest is elapsed time. */
export interface Shift {
  months: number;
  days: number;
  milliseconds: number;
}

const UNITS: Record<string, [keyof Shift, number]> = {
  sec: ['milliseconds', SECOND],
  second: ['milliseconds', SECOND],
  min: ['milliseconds', MINUTE],
  minute: ['milliseconds', MINUTE],
  hour: ['milliseconds', HOUR],
  day: ['days', 1],
  week: ['days', 7],
  fortnight: ['days', 14],
  month: ['months', 1],
  year: ['months', 12],
};
const DAY_WORDS: Record<string, number> = { now: 0, today: 0, yesterday: -1, tomorrow: 1 };

/** Takes a phrase such as `yesterday` or `3 days ago` out of a date's text. */
export function takeShift(text: string): { shift: Shift; rest: string } | undefined {
  if (!/\b(?:now|today|yesterday|tomorrow|ago|last)\b/i.test(text)) return undefined;
  const amount = `(\\d+|an?|last)\\s*(${Object.keys(UNITS).join('|')})s?[\\s,]*`;
  const phrase = new RegExp(`\\b(?:(now|today|yesterday|tomorrow)|(?:${amount})+ago|(?=last)${amount})\\b`, 'i');
  const match = phrase.exec(text);
  if (!match) return undefined;
  const shift: Shift = { months: 0, days: DAY_WORDS[match[1]?.toLowerCase() ?? 'now']!, milliseconds: 0 };
  for (const [, count = '', unit = ''] of match[0].matchAll(new RegExp(amount, 'gi'))) {
    const [field, size] = UNITS[unit.toLowerCase()]!;
    shift[field] -= (/\d/.test(count) ? Number(count) : 1) * size;
  }
  return { shift, rest: text.replace(match[0], ' ') };
}

/** Moves a wall time by months and days. A day that the new month lacks becomes its last. */
export function shiftCalendar(wall: number, shift: Shift): number {
  const [year, month, day, hour, minute, second] = wallFields(wall);
  const newMonth = month + shift.months;
  return wallTime(year, newMonth, Math.min(day, daysInMonth(year, newMonth)), hour, minute, second) + shift.days * DAY;
}
