// The stretch of time that a date stands for.
import { DAY, floor, HOUR, wallFields, wallTime, weekdayOf } from './calendar.js';
import type { Reading } from './reading.js';
import { shiftCalendar, shiftOf, sizeOf } from './relative.js';
import { hasPart, type Parts } from './scan.js';
import { DAY_PARTS, tickOf } from './time.js';
import { firstMomentOf } from './wall-clock.js';
import { wallTimeIn, type Zone } from './zone.js';

const dayOf = (time: number, zone: Zone): number => floor(wallTimeIn(zone, time) / DAY) * DAY;

/** The bounds of a period are no guess, even where the clocks show them twice. */
const momentAt = (wall: number, zone: Zone, { text }: Reading): number => firstMomentOf(wall, zone, { text });

/** The first moment of the calendar's unit that a moment lies in. A week starts on Monday. */
export function startOfUnit(time: number, unit: string, zone: Zone, reading: Reading): number {
  const [months, days, size] = sizeOf(unit);
  const day = dayOf(time, zone);
  if (size) return time - ((wallTimeIn(zone, time) - day) % size);
  const [year, month] = wallFields(day);
  const start = months
    ? wallTime(year, month - ((month - 1) % months), 1)
    : day - (days > 1 ? weekdayOf(day) - 1 : 0) * DAY;
  return momentAt(start, zone, reading);
}

/** The smallest unit of the calendar that the parts spell out. */
export const namedUnit = ({ day, weekday, ordinal, week, quarter, month, year }: Parts): string =>
  (day ?? weekday ?? ordinal) ? 'd' : week ? 'w' : quarter ? 'q' : month ? 'mo' : year ? 'y' : 'd';

/** The first moment of the period that the parts name, and the first after it. `time` is what they were read as. */
export function periodFrom(time: number, parts: Parts, zone: Zone, reading: Reading): [start: number, end: number] {
  const { earlier, later, back = earlier ?? parts.steps, ahead = later, near, unit, dayPart, edge } = parts;
  if (edge) return [time, time + tickOf(reading)];
  const isMoment =
    hasPart(parts, /hour|epoch/) || (!unit && (near?.includes('now') || shiftOf({ back, ahead }, reading)[2]));
  const [months, days, size] = sizeOf(isMoment ? 's' : (unit ?? namedUnit(parts)));
  if (size) return [time, time + size];
  const day = dayOf(time, zone);
  if (dayPart) return [time, momentAt(day + DAY_PARTS[dayPart[0]!]![1] * HOUR, zone, reading)];
  return [momentAt(day, zone, reading), momentAt(shiftCalendar(day, months, days), zone, reading)];
}
