import { abs, DAY, floor } from './calendar.js';

/** A time zone, as {@link parseZone} makes it. */
export interface Zone {
  /** Seconds east of UTC at the given moment. */
  offsetAt(moment: Date): number;
  /** For local time, why `TZ` could not be understood. The zone is then UTC. */
  warning?: string | undefined;
}

/** Bounds the memory of what a zone has been asked. */
const MOST_REMEMBERED = 50_000;

const ianaZones = new Map<string, Zone>();

export const fixedZone = (offset: number): Zone => ({ offsetAt: () => offset });

export function numericOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] =
    /^([+-])([01]\d|2[0-3]|\d(?=:))(?::?([0-5]\d)(?::?([0-5]\d))?)?$/.exec(text) ?? [];
  return sign ? (sign === '-' ? -1 : 1) * (+hours! * 3600 + +minutes * 60 + +seconds) || 0 : undefined;
}

/** `Intl` is slow, so it is asked once for each day's start, and for the moment itself only on a day when the offset changes. */
function zoneFrom(format: Intl.DateTimeFormat): Zone {
  const exactly = (time: number): number =>
    abs(time) <= 864e13 ? (numericOffset(format.format(time).split('GMT')[1]!.replace('\u2212', '-')) ?? 0) : NaN;
  const byDay = new Map<number, number>();
  function atStartOf(day: number): number {
    if (byDay.size > MOST_REMEMBERED) byDay.clear();
    if (!byDay.has(day)) byDay.set(day, exactly(day * DAY));
    return byDay.get(day)!;
  }
  return {
    offsetAt(moment) {
      const day = floor(+moment / DAY);
      const offset = atStartOf(day);
      return offset === atStartOf(day + 1) ? offset : exactly(+moment);
    },
  };
}

export function ianaZone(name: string): Zone | undefined {
  const key = name.toLowerCase();
  if (!ianaZones.has(key) && /^[a-z]+\/[\w/+-]+$/.test(key)) {
    try {
      ianaZones.set(
        key,
        zoneFrom(new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset', year: '2-digit' })),
      );
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return ianaZones.get(key);
}
