import { abs, floor, twoDigits, wallFields } from './calendar.js';
import { toZone, wallTimeIn, type Zone } from './zone.js';
import { requireValidDate } from './error.js';

function formatOffset(seconds: number): string {
  const size = abs(seconds);
  const parts = [floor(size / 3600), floor(size / 60) % 60, size % 60];
  const text = parts.map(twoDigits).join(':');
  return (seconds < 0 ? '-' : '+') + text.replace(/(:00)+$/, '');
}

function formatWall(wall: number, separator: string): string {
  const [year, month, day, ...time] = wallFields(wall);
  return `${[year, twoDigits(month), twoDigits(day)].join(separator)} ${time.map(twoDigits).join(':')}`;
}

/** Shows a date as RCS does: `1990/01/12 04:00:00` in UTC, or `1990-01-11 20:00:00-08` if a zone is given. */
export function formatDate(date: Date, zone?: string | Zone): string {
  requireValidDate(date);
  if (!zone) return formatWall(+date, '/');
  const parsed = toZone(zone);
  return formatWall(wallTimeIn(parsed, +date), '-') + formatOffset(parsed.offsetAt(date));
}
