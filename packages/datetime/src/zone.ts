import { DAY, SECOND, wallTime } from './calendar.js';
import { DateError } from './error.js';
import { abbreviationOffset } from './zone-names.js';

/** A time zone, as {@link parseZone} makes it. */
export interface Zone {
  /** Seconds east of UTC at the given moment. */
  offsetAt(moment: Date): number;
}

export const UTC: Zone = { offsetAt: () => 0 };

const LOCAL: Zone = {
  offsetAt(moment) {
    // Not getTimezoneOffset, which drops the seconds of offsets from before standard time.
    const wall = wallTime(
      moment.getFullYear(),
      moment.getMonth() + 1,
      moment.getDate(),
      moment.getHours(),
      moment.getMinutes(),
      moment.getSeconds(),
    );
    return (wall + moment.getMilliseconds() - moment.getTime()) / SECOND;
  },
};

function numericOffset(text: string): number | undefined {
  const match = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::?([0-5]\d))?)?$/.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) || 0;
}

function fixedOffset(text: string): number | undefined {
  const match = /^([a-z]+?)(?:\s*(dst)|\s*([+-][\d:]+))?$/i.exec(text);
  if (!match) return numericOffset(text);
  const [, name = '', daylight, shift] = match;
  const base = abbreviationOffset(name);
  const extra = shift === undefined ? (daylight ? 3600 : 0) : numericOffset(shift);
  return base === undefined || extra === undefined ? undefined : base + extra;
}

function ianaZone(name: string): Zone | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  return {
    offsetAt(moment) {
      if (Number.isNaN(moment.getTime())) return NaN;
      return numericOffset(format.format(moment).split('GMT')[1]!.replace('\u2212', '-')) ?? 0;
    },
  };
}

export function findZone(text: string): Zone | undefined {
  if (text.toLowerCase() === 'lt') return LOCAL;
  const offset = fixedOffset(text);
  if (offset !== undefined) return { offsetAt: () => offset };
  return /^[a-z]+\/[\w/+-]+$/i.test(text) ? ianaZone(text) : undefined;
}

/**
 * Reads a zone: `LT` for local time, an offset (`+05:30`, `-0800`), an abbreviation (`PST`, `MET DST`)
 * or an IANA name (`Europe/Paris`).
 *
 * @throws {@link DateError} with code `unknown-zone`
 */
export function parseZone(text: string): Zone {
  const zone = findZone(text.trim());
  if (!zone) throw new DateError('unknown-zone', text);
  return zone;
}

export function toZone(zone: string | Zone): Zone {
  return typeof zone === 'string' ? parseZone(zone) : zone;
}

export function wallTimeIn(zone: Zone, moment: Date): number {
  return moment.getTime() + zone.offsetAt(moment) * SECOND;
}

/** The moment when a zone's clocks show a wall time: the later one if twice, undefined if they skip it. */
export function momentIn(zone: Zone, wall: number): Date | undefined {
  return [wall + DAY, wall - DAY]
    .map((nearby) => new Date(wall - zone.offsetAt(new Date(nearby)) * SECOND))
    .find((moment) => wallTimeIn(zone, moment) === wall);
}
