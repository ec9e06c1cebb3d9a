// Local time as the C library has it. JavaScript's own knows neither POSIX rules in `TZ` nor zone files.
import { abs, DAY, daysInMonth, floor, SECOND, wallTime, weekdayOf } from './calendar.js';
import { fixedZone, ianaZone, type Zone } from './offsets.js';

interface Host {
  env: Record<string, string | undefined>;
  getBuiltinModule(name: 'fs'): {
    statSync(path: string): { isFile(): boolean };
    readFileSync(path: string): Uint8Array;
  };
}

const host = (globalThis as { process?: Host }).process;

const SYSTEM: Zone = {
  // Not getTimezoneOffset, which drops the seconds of offsets from before standard time.
  offsetAt: (moment) =>
    wallTime(
      moment.getFullYear(),
      moment.getMonth() + 1,
      moment.getDate(),
      moment.getHours(),
      moment.getMinutes(),
      moment.getSeconds(),
    ) /
      SECOND -
    floor(+moment / SECOND),
};

const NAME = '(?:[a-zA-Z]{3,}|<[\\w+-]{3,}>)';
const TIME = '([+-]?\\d{1,3}(?::\\d\\d?){0,2})';
const CHANGE = `,(J?\\d{1,3}|M(?:[1-9]|1[0-2])\\.[1-5]\\.[0-6])(?:/${TIME})?`;

function secondsIn(time: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = time.split(':').map((part) => abs(+part));
  return (time[0] === '-' ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

/** `M3.5.0` is March's last Sunday. `J60` is always March 1; a plain number counts from 0, and counts February 29. */
function dayOfChange(rule: string, year: number): number {
  const [number = 0, week = 0, weekday = 0] = rule.match(/\d+/g)!.map(Number);
  if (rule[0] !== 'M') {
    return wallTime(year, 1, rule[0] === 'J' ? number + (number > 59 ? daysInMonth(year, 2) - 28 : 0) : number + 1);
  }
  const first = wallTime(year, number, 1);
  const days = ((weekday - weekdayOf(first) + 7) % 7) + (week - 1) * 7;
  return first + (days < daysInMonth(year, number) ? days : days - 7) * DAY;
}

function posixZone(text: string): Zone | undefined {
  const [, west, daylightName, daylightWest, from = 'M3.2.0', fromTime = '2', to = 'M11.1.0', toTime = '2'] =
    new RegExp(`^${NAME}${TIME}(?:(${NAME})${TIME}?(?:${CHANGE}${CHANGE})?)?$`).exec(text) ?? [];
  if (!west || abs(parseInt(west)) > 24) return undefined;
  const standard = 0 - secondsIn(west);
  if (!daylightName) return fixedZone(standard);
  const daylight = daylightWest ? 0 - secondsIn(daylightWest) : standard + 3600;
  // A log asks about the same year again and again.
  let [knownYear, start, end] = [NaN, 0, 0];
  return {
    offsetAt(moment) {
      const time = +moment;
      const year = new Date(time + standard * SECOND).getUTCFullYear();
      if (year !== knownYear) {
        start = dayOfChange(from, (knownYear = year)) + (secondsIn(fromTime) - standard) * SECOND;
        end = dayOfChange(to, year) + (secondsIn(toTime) - daylight) * SECOND;
      }
      return (start < end ? time >= start && time < end : time >= start || time < end) ? daylight : standard;
    },
  };
}

/** A file of RFC 8536, version 2 or later: changes, offsets, and last a POSIX rule for the years after them. */
function fileZone(path: string): Zone | undefined {
  try {
    const fs = host!.getBuiltinModule('fs');
    const bytes = fs.statSync(path).isFile() ? fs.readFileSync(path) : new Uint8Array();
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    // The block for version 1 comes first. Its six counts, times their items' sizes, give its length.
    const header = [1, 1, 8, 5, 6, 1].reduce((sum, size, index) => sum + size * view.getUint32(20 + 4 * index), 44);
    if (view.getUint32(header) !== 0x545a6966) return undefined;
    const count = view.getUint32(header + 32);
    const data = header + 44;
    const offsetOf = (type: number): number => view.getInt32(data + 9 * count + 6 * type);
    const changes = Array.from(
      { length: count },
      (_, index) =>
        [Number(view.getBigInt64(data + 8 * index)) * SECOND, offsetOf(bytes[data + 8 * count + index]!)] as const,
    );
    const [first, later] = [offsetOf(0), posixZone(new TextDecoder().decode(bytes).split('\n').at(-2) ?? '')];
    return {
      offsetAt(moment) {
        const index = changes.findLastIndex(([time]) => time <= +moment);
        return later && index === count - 1 ? later.offsetAt(moment) : (changes[index]?.[1] ?? first);
      },
    };
  } catch {
    // No such file, or none of that format; the caller has other readings to try.
    return undefined;
  }
}

let known: [variable: string | undefined, zone: Zone] | undefined;

export function localZone(): Zone {
  const { TZ, TZDIR } = host?.env ?? {};
  if (known && known[0] === TZ) return known[1];
  // JavaScript goes by the name that this file links to. The C library reads it, and containers mount another over it.
  if (TZ === undefined) return (known = [TZ, fileZone('/etc/localtime') ?? SYSTEM])[1];
  const name = TZ.replace(/^:/, '');
  const zone = fileZone(name[0] === '/' ? name : `${TZDIR || '/usr/share/zoneinfo'}/${name}`) ??
    posixZone(name.replace(/^(?:UTC|GMT|)$/, 'UTC0')) ??
    ianaZone(name) ?? {
      ...fixedZone(0),
      warning: `TZ=${TZ} is not understood; local time is taken as UTC`,
    };
  known = [TZ, zone];
  return zone;
}
