// Which moment a date's parts name.
import { DAY, SECOND, wallFields } from './calendar.js';
import { startOfDay } from './day.js';
import { isDateError, orError } from './error.js';
import { fixedZone } from './offsets.js';
import { namedUnit, periodFrom, startOfUnit } from './period.js';
import { unknown, type Reading } from './reading.js';
import { shiftOf } from './relative.js';
import { hasPart, type Parts } from './scan.js';
import { tickOf, timeOfDay, toPrecision } from './time.js';
import { firstMomentOf, momentOf, shifted } from './wall-clock.js';
import { wallTimeIn, type Zone } from './zone.js';

/** February 29 can take this many years to fall on the same weekday again. */
const LONGEST_CYCLE = 40;

/** Adds the year, or the day of a bare weekday: the nearest in which the date exists and lies on the preferred side of now. */
function withPreference(parts: Parts, zone: Zone, now: number, reading: Reading): Parts {
  const lacksYear = parts.month ?? parts.week ?? parts.ordinal;
  if (parts.year || !(lacksYear ?? (parts.weekday && !parts.day && !parts.which))) return parts;
  const sign = reading.prefer === 'past' ? -1 : 1;
  const wall = wallTimeIn(zone, now);
  // The search keeps today's offset, so that it passes over no date because the clocks change in it.
  const steady = fixedZone((wall - now) / SECOND);
  const lenient = { ...reading, strict: false };
  for (let step = -1; step <= LONGEST_CYCLE; step++) {
    const [year, month, day] = wallFields(wall + (lacksYear ? 0 : sign * step * DAY)).map(String);
    const dated = { ...parts, ...(lacksYear ? { year: `${+year! + sign * step}` } : { year, month, day }) };
    const period = orError(() => periodFrom(timeOf(dated, steady, now, lenient), dated, steady, lenient));
    if (!isDateError(period) && (sign < 0 ? period[0] <= now : period[1] > now)) return dated;
  }
  return parts;
}

/** The moment that a day, a time and a distance from now name. */
function plainTimeOf(parts: Parts, zone: Zone, now: number, reading: Reading): number {
  const hasTime = parts.hour ?? parts.dayPart;
  if (hasPart(parts, /back|ahead|near|steps/)) {
    if (hasPart(parts, /year|month|day$|ordinal|week/)) throw unknown(reading, 'both a date and a distance');
    if (hasTime && shiftOf(parts, reading)[2]) throw unknown(reading, 'both a time and a distance');
    now = shifted(now, parts, zone, reading);
    for (const step of parts.steps?.split(/(?=[-+/])/) ?? []) {
      if (step[0] === '/') now = startOfUnit(now, step.slice(1), zone, reading);
      else now = shifted(now, { [step[0] === '-' ? 'back' : 'ahead']: step }, zone, reading);
    }
    if (!hasTime || isNaN(now)) return now;
  } else if (reading.prefer) {
    parts = withPreference(parts, zone, now, reading);
  }
  const day = startOfDay(parts, () => wallTimeIn(zone, now), reading);
  return hasTime ? momentOf(day + timeOfDay(parts, reading), zone, reading) : firstMomentOf(day, zone, reading);
}

export function timeOf(parts: Parts, zone: Zone, now: number, reading: Reading): number {
  if (parts.epoch ?? parts.epochMs) return toPrecision(+(parts.epochMs ?? `${parts.epoch}e3`), reading);
  if (parts.earlier ?? parts.later) {
    const { earlier: back, later: ahead, ...rest } = parts;
    return shifted(timeOf(rest, zone, now, reading), { back, ahead }, zone, reading);
  }
  const { unit, edge } = parts;
  let time = plainTimeOf(parts, zone, now, reading);
  if (unit) {
    // `end of year 2025` names one period, but `end of month 2025` does not.
    if (!unit.startsWith(namedUnit(parts)) && namedUnit(parts) !== 'd') throw unknown(reading);
    time = startOfUnit(time, unit, zone, reading);
  }
  if (!edge) return time;
  const [start, end] = periodFrom(time, { ...parts, edge: undefined }, zone, reading);
  return edge === 'end' ? end - tickOf(reading) : start;
}
