import { DAY, HOUR, SECOND } from './calendar.js';
import { startOfDay } from './day.js';
import { DateError, requireType } from './error.js';
import { asGnuDate } from './gnu.js';
import { ambiguous, doubt, impossible, unknown, type ParseDateOptions, type Reading } from './reading.js';
import { shiftCalendar, shiftOf } from './relative.js';
import { scan, type Parts } from './scan.js';
import { timeOfDay, toPrecision } from './time.js';
import { findZone, isShiftedName, momentsIn, toZone, UTC, wallTimeIn, type Zone } from './zone.js';
import { OTHER_MEANINGS } from './zone-names.js';

const LONGEST_DATE = 256;

/** The zones that a text names, the deciding one first. An offset outranks an abbreviation that has several meanings. */
function zonesOf({ offset, zone }: Parts, reading: Reading): Zone[] {
  if (!offset && !zone) return [];
  return [...(offset ? [`gmt${offset}`] : []), ...(zone?.split('|') ?? [])].flatMap((name) => {
    const found = findZone(name, reading.gnu);
    if (isShiftedName(name) && (reading.strict || !found)) throw ambiguous(reading, ['the zone', 'the offset']);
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

/** Where the clocks skip midnight, the day starts when they have done so. */
function firstMomentOf(day: number, zone: Zone, reading: Reading): number {
  const afterGap = day - zone.offsetAt(new Date(day - DAY)) * SECOND;
  const skipped = wallTimeIn(zone, afterGap) - day;
  return skipped > 0 && skipped < DAY && !momentsIn(zone, day).length ? afterGap : momentOf(day, zone, reading);
}

function shifted(time: number, distance: Parts, zone: Zone, reading: Reading): number {
  const [months, days, milliseconds] = shiftOf(distance, reading);
  if (months || days) {
    const wall = shiftCalendar(wallTimeIn(zone, time), months, days);
    time = momentsIn(zone, wall)[0] ?? momentOf(wall + HOUR, zone, reading);
  }
  return time + toPrecision(milliseconds, reading);
}

function timeOf(parts: Parts, zone: Zone, now: number, reading: Reading): number {
  if (parts.epoch) return toPrecision(+`${parts.epoch}e3`, reading);
  if (parts.epochMilliseconds) return toPrecision(+parts.epochMilliseconds, reading);
  if (parts.earlier ?? parts.later) {
    const { earlier: back, later: ahead, ...rest } = parts;
    return shifted(timeOf(rest, zone, now, reading), { back, ahead }, zone, reading);
  }
  const names = Object.keys(parts).join();
  if (/back|ahead|near/.test(names)) {
    if (/year|month|day|ordinal|week|numbers/.test(names)) throw unknown(reading, 'both a date and a distance');
    if (parts.hour && shiftOf(parts, reading)[2]) throw unknown(reading, 'both a time and a distance');
    now = shifted(now, parts, zone, reading);
    if (!parts.hour || isNaN(now)) return now;
  }
  if (!names) throw unknown(reading);
  const day = startOfDay(parts, () => wallTimeIn(zone, now), reading);
  return parts.hour ? momentOf(day + timeOfDay(parts, reading), zone, reading) : firstMomentOf(day, zone, reading);
}

/** A text's moment, and what that was made from. */
type Result = [date: Date, parts: Parts, zone: Zone, reading: Reading];

function read(reading: Reading, takesRareForms: boolean, defaultZone: Zone, options: ParseDateOptions): Result {
  const parts = scan(reading, takesRareForms);
  const [zone = defaultZone, ...others] = zonesOf(parts, reading);
  const { warning } = zone;
  if (warning && reading.strict) throw new DateError('unknown-zone', 'LT', { reason: warning });
  if (warning) options.onWarning?.(warning);

  const clock = options.now?.getTime() ?? Date.now();
  const now = reading.milliseconds ? clock : Math.floor(clock / SECOND) * SECOND;
  const date = new Date(timeOf(parts, zone, now, reading));
  if (isNaN(+date)) throw impossible(reading, 'year', 'out of range');
  // `Z[Europe/Paris]` gives a moment, and where to show it.
  if (others.some((other) => other.offsetAt(date) !== zone.offsetAt(date)) && !/(z|-00:00)\[/i.test(reading.text)) {
    throw unknown(reading, 'two zones');
  }
  return [date, parts, zone, reading];
}

const isUnreadable = (error: unknown): boolean =>
  (error as DateError).code === 'unknown-date' && !(error as DateError).readings;

function needsRareForms(text: string): boolean {
  try {
    return !scan({ text }, false);
  } catch {
    return true;
  }
}

function readAnyForm(text: string, options: ParseDateOptions): Result {
  requireType(typeof text === 'string', 'the date', 'a string', text);
  requireType(typeof options === 'object' && options, 'the options', 'an object', options);
  const { now, zone, order, strict, milliseconds, gnu } = options;
  requireType(!isNaN((now ?? new Date(0)).getTime?.()), 'now', 'a valid Date', now);
  if (order && !/^(dmy|mdy|ymd)$/.test(order)) throw new TypeError('order must be dmy, mdy or ymd');
  const defaultZone = zone ? toZone(zone, gnu) : UTC;
  if (text.length > LONGEST_DATE) throw unknown({ text });
  const gnuText = gnu ? asGnuDate(text) : undefined;
  const reading = { text, order, strict, milliseconds, gnu: !!gnuText };
  try {
    return read(reading, false, defaultZone, options);
  } catch (error) {
    // Under `strict`, a doubt about the start of a text can hide that the rest is unreadable.
    if (!isUnreadable(error) && !(strict && needsRareForms(text))) throw error;
    try {
      return read(reading, true, defaultZone, options);
    } catch (secondError) {
      if (!isUnreadable(secondError)) throw secondError;
    }
    try {
      if (gnuText) return read({ ...reading, text: gnuText }, false, defaultZone, options);
    } catch {
      // The error that quotes the text as it was given is the one to show.
    }
    throw error;
  }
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
  return readAnyForm(text, options)[0];
}

/** The time that a date stands for. */
export interface Period {
  /** Its first moment. */
  start: Date;
  /** The first moment after it. */
  end: Date;
}

/**
 * Reads a date as all of the year, month, week or day that it names. One with a time lasts for a second.
 * A distance such as `last month` names the day that lies so far away.
 *
 * @example
 * ```ts
 * const { start, end } = parsePeriod('Feb 2020', { zone: 'Europe/Paris' });
 * ```
 * @throws {@link DateError}
 */
export function parsePeriod(text: string, options: ParseDateOptions = {}): Period {
  const [start, parts, zone, reading] = readAnyForm(text, options);
  const { earlier, later, back = earlier, ahead = later, near, week, month, year } = parts;
  const names = Object.keys(parts).join();
  if (/hour|epoch/.test(names) || near?.includes('now') || shiftOf({ back, ahead }, reading)[2]) {
    return { start, end: new Date(+start + SECOND) };
  }
  const [months, days] = /day|ordinal|numbers/.test(names)
    ? [0, 1]
    : week
      ? [0, 7]
      : month
        ? [1, 0]
        : year
          ? [12, 0]
          : [0, 1];
  const day = Math.floor(wallTimeIn(zone, +start) / DAY) * DAY;
  const startOf = (wall: number): Date => new Date(firstMomentOf(wall, zone, { text }));
  return { start: startOf(day), end: startOf(shiftCalendar(day, months, days)) };
}
