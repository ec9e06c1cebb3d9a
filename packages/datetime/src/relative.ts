import { DAY, daysInMonth, HOUR, MINUTE, SECOND, wallFields, wallTime } from './calendar.js';
import { COUNT_WORDS } from './grammar.js';
import { doubt, unknown, type Reading } from './reading.js';
import type { Parts } from './scan.js';

/** A distance from now. Months and days follow the calendar; the rest is elapsed time. */
export type Shift = [months: number, days: number, milliseconds: number];

/** By a unit's first letter, or two. */
const UNITS: Record<string, Shift> = {
  s: [0, 0, SECOND],
  m: [0, 0, MINUTE],
  h: [0, 0, HOUR],
  d: [0, 1, 0],
  w: [0, 7, 0],
  f: [0, 14, 0],
  mo: [1, 0, 0],
  q: [3, 0, 0],
  y: [12, 0, 0],
};

const AMOUNT = /(?:([\d.]*\d|[a-z]+\b)[ .]*)?([a-z]+)/g;

export const sizeOf = (unit: string): Shift => UNITS[unit.slice(0, 2)] ?? UNITS[unit[0]!]!;

/** The count and the unit of each amount in a distance, as the first and second capture. */
export const amountsIn = (distance: string): RegExpMatchArray[] => [
  ...distance.replace(/and|(?<!\d)\./g, ' ').matchAll(AMOUNT),
];

export function shiftOf({ back = '', ahead = '', near = '' }: Parts, reading: Reading): Shift {
  const days = (/yes|last/.test(near) ? -1 : +near.includes('tom')) * (near[0] === 'd' ? 2 : 1);
  const shift: Shift = [0, days, 0];
  [back, ahead].forEach((distance, isAhead) => {
    const found = amountsIn(distance);
    for (const [index, [, count = 'a', unit = '']] of found.entries()) {
      // Only its neighbours tell for certain what `m` is. A capital, or a place between years and days, suggests months.
      if (unit === 'm' && found[index - 1]?.[2]![0] !== 'h' && found[index + 1]?.[2]![0] !== 's') {
        if (/\d ?M/.test(reading.text) || /\d ?y|m\W*\d/.test(distance)) throw unknown(reading, 'write min or mo');
        doubt(reading, ['minutes', 'months']);
      }
      const times = (isAhead || -1) * (count < 'a' ? +count : count[0] === 'a' ? 1 : COUNT_WORDS.indexOf(count));
      sizeOf(unit).forEach((size, place) => (shift[place]! += times * size));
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
