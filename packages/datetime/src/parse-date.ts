import { floor } from './calendar.js';
import { DateError, isDateError, orError, requireType } from './error.js';
import { asGnuDate } from './gnu.js';
import { timeOf } from './moment.js';
import { periodFrom } from './period.js';
import { ambiguous, doubt, impossible, unknown, unplaced, type ParseDateOptions, type Reading } from './reading.js';
import { scan, type Parts } from './scan.js';
import { settle } from './settle.js';
import { tickOf } from './time.js';
import { findZone, isShiftedName, toZone, UTC, type Zone } from './zone.js';
import { OTHER_MEANINGS } from './zone-names.js';

const LONGEST_DATE = 256;

/** The zones that a text names, the deciding one first. An offset outranks an abbreviation that has several meanings. */
const zonesOf = ({ offset, zone }: Parts, reading: Reading): Zone[] =>
  [...(offset ? [`gmt${offset}`] : []), ...(zone?.split('|') ?? [])].flatMap((name) => {
    const found = findZone(name, reading.gnu);
    if (isShiftedName(name) && (reading.strict || !found)) throw ambiguous(reading, ['the zone', 'the offset']);
    if (!found) throw unplaced(reading, name);
    const meanings = OTHER_MEANINGS[name];
    if (meanings && !offset) doubt(reading, meanings.split(' '));
    return meanings && offset ? [] : found;
  });

/** A text's moment, and what that was made from. */
type Result = [date: Date, parts: Parts, zone: Zone, reading: Reading];

function read(reading: Reading, defaultZone: Zone): Result {
  const scanned = scan(reading);
  const [zone = defaultZone, ...others] = zonesOf(scanned, reading);
  const { warning } = zone;
  if (warning && reading.strict) throw new DateError('unknown-zone', 'LT', { reason: warning });
  if (warning) reading.onWarning?.(warning);

  const clock = +(reading.now ?? Date.now());
  const now = floor(clock / tickOf(reading)) * tickOf(reading);
  const parts = settle(scanned, reading);
  const date = new Date(timeOf(parts, zone, now, reading));
  if (isNaN(+date)) throw impossible(reading, 'year', 'out of range');
  // `Z[Europe/Paris]` gives a moment, and where to show it.
  if (others.some((other) => other.offsetAt(date) !== zone.offsetAt(date)) && !/(z|-00:00)\[/i.test(reading.text)) {
    throw unknown(reading, 'two zones');
  }
  return [date, parts, zone, reading];
}

const isUnreadable = (outcome: unknown): boolean =>
  (outcome as DateError).code === 'unknown-date' && !(outcome as DateError).readings;

/** Reads by the common forms, without `strict` and without warnings. */
const readLeniently = (reading: Reading, zone: Zone): Result | DateError =>
  orError(() => read({ ...reading, strict: false, onWarning: undefined }, zone));

/** Reads by the common forms, or else by the rare ones too. If neither can read the text, the first error is shown. */
function readByAnyForm(reading: Reading, zone: Zone): Result | DateError {
  const common = orError(() => read(reading, zone));
  if (!isDateError(common)) return common;
  // Under `strict`, a doubt about the start of a text can hide that the rest is unreadable.
  const lenient = reading.strict ? readLeniently(reading, zone) : common;
  if (!isUnreadable(common) && !isUnreadable(lenient)) return common;
  const rare = orError(() => read({ ...reading, rare: true }, zone));
  return isUnreadable(rare) ? common : rare;
}

/** A weekday names the day already, so `Tuesday 10.11` has a time. A second dot, as in `10.11.`, marks a day. */
function hasTimeBesideWeekday(reading: Reading, zone: Zone): unknown {
  if (!/\.\d\d(?!\.)/.test(reading.text)) return false;
  const outcome = readLeniently(reading, zone);
  return !isDateError(outcome) && outcome[1].weekday && outcome[1].afterHour;
}

/** Numbers that name no day in the given order may be a time, as `18.30` is. */
function readInOrder(reading: Reading, zone: Zone): Result | DateError {
  const asDay = readByAnyForm({ ...reading, ordered: !hasTimeBesideWeekday(reading, zone) }, zone);
  const isNoDay = !reading.strict && /^day|month/.test((asDay as DateError).field!);
  if (!isNoDay && !isUnreadable(asDay)) return asDay;
  const other = readByAnyForm(reading, zone);
  return isNoDay && isDateError(other) ? asDay : other;
}

/** Checks the options, and gives the zone of a date that names none. */
export function checkArguments(text: string, options: ParseDateOptions): Zone {
  requireType(typeof text === 'string', 'the date', 'a string', text);
  requireType(typeof options === 'object' && options, 'the options', 'an object', options);
  const { now, zone, order, prefer, gnu } = options;
  requireType(!isNaN((now ?? new Date(0)).getTime?.()), 'now', 'a valid Date', now);
  if (order && !/^(dmy|mdy|ymd)$/.test(order)) throw new TypeError('order must be dmy, mdy or ymd');
  if (prefer && !/^(past|future)$/.test(prefer)) throw new TypeError('prefer must be past or future');
  return zone ? toZone(zone, gnu) : UTC;
}

function readText(text: string, options: ParseDateOptions): Result {
  const zone = checkArguments(text, options);
  if (text.length > LONGEST_DATE) throw unknown({ text });
  const gnuText = options.gnu && asGnuDate(text);
  // In Node 20, a spread with further properties would add half to the time of a call.
  const reading = Object.assign({}, options, { text, gnu: !!gnuText });
  const outcome = (options.order ? readInOrder : readByAnyForm)(reading, zone);
  if (!isDateError(outcome)) return outcome;
  const asGnu = gnuText && isUnreadable(outcome) ? orError(() => read({ ...reading, text: gnuText }, zone)) : outcome;
  // The error that quotes the text as it was given is the one to show.
  if (isDateError(asGnu)) throw outcome;
  return asGnu;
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
  return readText(text, options)[0];
}

/**
 * Like {@link parseDate}, but returns the {@link DateError}. Only an argument of the wrong type throws, as a `TypeError`.
 *
 * @example
 * ```ts
 * const result = tryParseDate('Feb 30');
 * if (result instanceof DateError) console.log(result.code);
 * ```
 */
export function tryParseDate(text: string, options: ParseDateOptions = {}): Date | DateError {
  return orError(() => parseDate(text, options));
}

/** The time that a date stands for. */
export interface Period {
  /** Its first moment. */
  start: Date;
  /** The first moment after it. */
  end: Date;
}

/**
 * Reads a date as all of the year, quarter, month, week or day that it names. One with a time lasts for a second.
 * A distance such as `last month` names the day that lies so far away, unless `wholePeriod` is set.
 *
 * @example
 * ```ts
 * const { start, end } = parsePeriod('Feb 2020', { zone: 'Europe/Paris' });
 * ```
 * @throws {@link DateError}
 */
export function parsePeriod(text: string, options: ParseDateOptions = {}): Period {
  const [date, parts, zone, reading] = readText(text, options);
  const [start, end] = periodFrom(+date, parts, zone, reading);
  return { start: new Date(start), end: new Date(end) };
}
