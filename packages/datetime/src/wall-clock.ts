// From what a zone's clocks show to the moment, where they may skip a time or show it twice.
import { abs, DAY, HOUR, SECOND } from './calendar.js';
import { doubt, impossible, type Reading } from './reading.js';
import { shiftCalendar, shiftOf } from './relative.js';
import type { Parts } from './scan.js';
import { toPrecision } from './time.js';
import { momentsIn, wallTimeIn, type Zone } from './zone.js';

export function momentOf(wall: number, zone: Zone, reading: Reading): number {
  const moments = momentsIn(zone, wall);
  if (moments.length > 1) {
    doubt(
      reading,
      moments.map((time) => new Date(time).toJSON()),
    );
  }
  if (!moments.length && abs(wall) < 8e15) throw impossible(reading, 'hour', 'the clocks skip it');
  return moments[0] ?? NaN;
}

/** Where the clocks skip midnight, the day starts when they have done so. */
export function firstMomentOf(day: number, zone: Zone, reading: Reading): number {
  const afterGap = day - zone.offsetAt(new Date(day - DAY)) * SECOND;
  const skipped = wallTimeIn(zone, afterGap) - day;
  return skipped > 0 && skipped < DAY && !momentsIn(zone, day).length ? afterGap : momentOf(day, zone, reading);
}

export function shifted(time: number, distance: Parts, zone: Zone, reading: Reading): number {
  const [months, days, milliseconds] = shiftOf(distance, reading);
  if (months || days) {
    const wall = shiftCalendar(wallTimeIn(zone, time), months, days);
    time = momentsIn(zone, wall)[0] ?? momentOf(wall + HOUR, zone, reading);
  }
  return time + toPrecision(milliseconds, reading);
}
