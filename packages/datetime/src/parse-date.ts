import { HOUR, SECOND } from './calendar.js';
import { startOfDay } from './day.js';
import { DateError } from './error.js';
import { doubt, impossible, unknown, type ParseDateOptions, type Reading } from './reading.js';
import { shiftCalendar, shiftOf } from './relative.js';
import { scan, type Parts } from './scan.js';
import { timeOfDay, toPrecision } from './time.js';
import { findZone, momentsIn, toZone, UTC, wallTimeIn, type Zone } from './zone.js';
import { OTHER_MEANINGS } from './zone-names.js';

const LONGEST_DATE = 256;

/** The zones that a text names, the deciding one first. An offset outranks an abbreviation that has several meanings. */
function zonesOf({ offset, zone }: Parts, reading: Reading): Zone[] {
  if (!offset && !zone) return [];
  return [...(offset ? [`gmt${offset}`] : []), ...(zone?.split('|') ?? [])].flatMap((name) => {
    const found = findZone(name);
    if (!found) throw unknown(reading, `cannot place "${name}"`);
    const meanings = OTHER_MEANINGS[name];
    if (meanings && !offset) doubt(reading, meanings.split(' '));
    return meanings && offset ? [] : found;
  });
}

function momentOf(wall: number, zone: Zone, reading: Reading): number {
  const moments = momentsIn(zone, wall);
  if (moments.length > 1) {
    doubt(
      reading,
      moments.map((time) => new Date(time).toISOString()),
    );
  }
  if (moments.length === 0 && Math.abs(wall) < 8e15) throw impossible(reading, 'hour', 'the clocks skip it');
  return moments[0] ?? NaN;
}

function timeOf(parts: Parts, zone: Zone, now: number, reading: Reading): number {
  if (parts.epoch) return toPrecision(+`${parts.epoch}e3`, reading);
  const names = Object.keys(parts).join();
  if (/back|ahead|near/.test(names)) {
    if (/year|month|day|ordinal|week|numbers/.test(names)) throw unknown(reading, 'both a date and a distance');
    const [months, days, milliseconds] = shiftOf(parts, reading);
    if (months || days) {
      const wall = shiftCalendar(wallTimeIn(zone, now), months, days);
      now = momentsIn(zone, wall)[0] ?? momentOf(wall + HOUR, zone, reading);
    }
    now += toPrecision(milliseconds, reading);
    if (!parts.hour || isNaN(now)) return now;
  }
  if (!names) throw unknown(reading);
  return momentOf(startOfDay(parts, () => wallTimeIn(zone, now), reading) + timeOfDay(parts, reading), zone, reading);
}

/**
 * Reads a date as people and programs write them. The result has whole seconds, unless `milliseconds` is set.
 *
 * @example
 * ```ts
 * parseDate('Thu, 11 Jan 1990 20:00:00 -0800');
 * parseDate('3 days ago', { now: new Date(), zone: 'Europe/Paris' });
 * ```
 * @throws {@link DateError}
 */
export function parseDate(text: string, options: ParseDateOptions = {}): Date {
  const { now, zone: zoneOption, order, strict, milliseconds, onWarning } = options;
  if (order && !/^(dmy|mdy|ymd)$/.test(order)) throw new TypeError('order must be dmy, mdy or ymd');
  const reading = { text, order, strict, milliseconds };
  const defaultZone = zoneOption ? toZone(zoneOption) : UTC;
  if (text.length > LONGEST_DATE) throw unknown(reading);
  const parts = scan(reading);
  const [zone = defaultZone, ...others] = zonesOf(parts, reading);
  const { warning } = zone;
  if (warning && strict) throw new DateError('unknown-zone', 'LT', { reason: warning });
  if (warning) onWarning?.(warning);

  const clock = now?.getTime() ?? Date.now();
  const date = new Date(timeOf(parts, zone, milliseconds ? clock : Math.floor(clock / SECOND) * SECOND, reading));
  if (isNaN(+date)) throw impossible(reading, 'year', 'out of range');
  // `Z[Europe/Paris]` gives a moment, and where to show it.
  if (others.some((other) => other.offsetAt(date) !== zone.offsetAt(date)) && !/z\[/i.test(text)) {
    throw unknown(reading, 'two zones');
  }
  return date;
}
