// Which day a date's parts name.
import { DAY, daysInMonth, isoWeekDay, wallFields, wallTime, weekdayOf } from './calendar.js';
import { DAY_NAMES, MONTH_NAMES } from './grammar.js';
import { ambiguous, doubt, impossible, unknown, unplaced, within, type Reading } from './reading.js';
import type { Parts } from './scan.js';

function fullYear(text: string): number {
  const year = parseInt(text);
  return /\d{3}/.test(text) ? year : year + (year < 69 ? 2000 : 1900);
}

/** From 1, by number or by name. */
const ordinalOf = (text: string, names: string[]): number =>
  text < 'a' ? +text : names.findIndex((name) => name.startsWith(text.slice(0, 3))) + 1;

/** A wall time that is out of range has no text, and is refused later. */
const shown = (wall: number): string => new Date(wall).toJSON()?.slice(0, 10);

/** Tells day, month and year apart where all are numbers. */
export function settleNumbers(numbers: string, reading: Reading): Parts {
  const { order, strict } = reading;
  const isCompact = !/\D/.test(numbers);
  const fields = isCompact ? numbers.match(/(?<=....).+|../g)! : numbers.split(/\D+/);
  const inOrder = (letters: string): Parts => {
    const [year, month, day] = [...'ymd'].map((letter) => fields[letters.indexOf(letter)]);
    return { year, month, day };
  };
  const orders = /^\d\d\D.*\D\d\d$/.test(numbers) ? ['ymd', 'dmy', 'mdy'] : ['dmy', 'mdy'];
  if (!fields[2]) return inOrder(order!.replace('y', ''));
  if (order === 'ymd' && !isCompact && orders[0] !== order) throw unknown(reading, 'the year must come first');
  if (order || isCompact) return inOrder(order || 'ymd');
  const possible = new Map<string, string>();
  for (const letters of orders) {
    const { year, month, day } = inOrder(letters);
    const wall = wallTime(fullYear(year!), +month!, +day!);
    if (wallFields(wall)[1] === +month!) possible.set(shown(wall), possible.get(shown(wall)) ?? letters);
  }
  const [first = +fields[1]! > 12 ? 'mdy' : 'dmy', second] = possible.values();
  // RCS has always read `18/04/20` from the year down.
  const isCustomary = !strict && first === 'ymd' && /^..[-/]..[-/]/.test(numbers);
  if (second && !isCustomary) throw ambiguous(reading, [...possible.keys()]);
  return inOrder(first);
}

/**
 * `last` and `next` mean the nearest such day before or after today. Within this week, some people mean the one beyond.
 * `this` means the day of this week. If that day has passed, some people mean the coming one.
 */
function nearWeekday(which: string, weekday: number, today: number, reading: Reading): number {
  const sign = which === 'last' ? -1 : 1;
  const withinWeek = weekday - weekdayOf(today);
  const [near, far] = [withinWeek, withinWeek + 7 * sign].map((days) => today + days * DAY) as [number, number];
  if (which !== 'this' && withinWeek * sign <= 0) return far;
  if (which !== 'this' || withinWeek < 0) doubt(reading, [near, far].map(shown));
  return near;
}

function weekIn(year: number, week: number, reading: Reading): number {
  const weeks = (isoWeekDay(year + 1, 1, 1) - isoWeekDay(year, 1, 1)) / (7 * DAY);
  return within(reading, 'week', week, reading.gnu ? 0 : 1, reading.gnu ? 53 : weeks);
}

/** The wall time at which the day starts. What ranks above the highest given part is taken from now. */
export function startOfDay(parts: Parts, wallNow: () => number, reading: Reading): number {
  const { year: yearText, month: monthText, day, week, ordinal, which } = parts;
  const [weekday, other] = new Set(
    parts.weekday?.split('|').map((name) => within(reading, 'weekday', ordinalOf(name, DAY_NAMES), 1, 7)),
  );
  if (other) throw unknown(reading, 'two weekdays');
  if (yearText && day && !monthText) throw unknown(reading, 'no month');
  const [year, thisMonth, today] = yearText ? [fullYear(yearText), 1, 1] : wallFields(wallNow());
  const month = monthText ? within(reading, 'month', ordinalOf(monthText, MONTH_NAMES), 1, 12) : thisMonth;
  const start = week
    ? isoWeekDay(year, weekIn(year, +week, reading), weekday || 1)
    : ordinal
      ? wallTime(year, 1, within(reading, 'day', +ordinal, 1, 337 + daysInMonth(year, 2)))
      : wallTime(year, month, within(reading, 'day', day ? +day : monthText ? 1 : today, 1, daysInMonth(year, month)));
  const isDated = yearText ?? monthText ?? day ?? week ?? ordinal;
  if (which && isDated) throw unplaced(reading, which);
  if (which) return nearWeekday(which, weekday!, start, reading);
  if (weekday && weekday !== weekdayOf(start)) {
    if (!isDated) {
      const latest = start - ((weekdayOf(start) - weekday + 7) % 7) * DAY;
      doubt(reading, [latest, latest + 7 * DAY].map(shown));
      return latest;
    }
    throw impossible(reading, 'weekday', `${shown(start)} is no ${DAY_NAMES[weekday - 1]}`);
  }
  return start;
}
