import { DAY, daysInMonth, HOUR, MINUTE, SECOND, wallFields, wallTime } from './calendar.js';
import { COUNT_WORDS } from './grammar.js';
import { unknown, type Reading } from './reading.js';
import type { Parts } from './scan.js';

/** A distance from now. Months and days follow the calendar; the rest is elapsed time. */
export type Shift = [months: number, days: number, milliseconds: number];

/** By a unit's first letter, or two: its place in a shift, and its size. */
const UNITS: Record<string, [0 | 1 | 2, number]> = {
  s: [2, SECOND],
  m: [2, MINUTE],
  h: [2, HOUR],
  d: [1, 1],
  w: [1, 7],
  f: [1, 14],
  mo: [0, 1],
  y: [0, 12],
};

const AMOUNT = /(?:([\d.]*\d|[a-z]+\b)[ .]*)?([a-z]+)/g;

export function shiftOf({ back = '', ahead = '', near = '' }: Parts, reading: Reading): Shift {
  const days = (near.includes('yes') ? -1 : +near.includes('tom')) * (near[0] === 'd' ? 2 : 1);
  const shift: Shift = [0, days, 0];
  [back, ahead].forEach((amounts, isAhead) => {
    const found = [...amounts.replace(/and|(?<!\d)\./g, ' ').matchAll(AMOUNT)];
    for (const [index, [, count = 'a', unit = '']] of found.entries()) {
      // Only its neighbours tell what `m` is.
      if (unit === 'm' && found[index - 1]?.[2]![0] !== 'h' && found[index + 1]?.[2]![0] !== 's') {
        throw unknown(reading, 'write min or mo');
      }
      const [place, size] = UNITS[unit.slice(0, 2)] ?? UNITS[unit[0]!]!;
      shift[place] +=
        (isAhead || -1) * size * (count < 'a' ? +count : count[0] === 'a' ? 1 : COUNT_WORDS.indexOf(count));
    }
  });
  if (shift[0] % 1 || shift[1] % 1) throw unknown(reading, 'give whole days or months');
  return shift;
}

/** Moves a wall time by months and days. A day that the new month lacks becomes its last. */
export function shiftCalendar(wall: number, months: number, days: number): number {
  const [year, month, day, ...time] = wallFields(wall);
  const newDay = Math.min(day, daysInMonth(year, month + months));
  return wallTime(year, month + months, newDay, ...time) + days * DAY + (wall % SECOND);
}
