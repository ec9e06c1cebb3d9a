// Stored dates. RCS before version 5 stored local time, and emulating it means doing the same.
import { formatDate, formatStamp, parseDate, parseStamp, parseZone, type Zone } from '@commav/datetime';
import { withFullYear } from '@commav/format-grammar/revisions/internal';

export { compareStamps } from '@commav/format-grammar/revisions/internal';

/** What decides how stored dates are read and shown. */
export interface DateStyle {
  version: 3 | 4 | 5;
  zone: Zone | undefined;
}

const [SLASH, SPACE, COLON] = [0x2f, 0x20, 0x3a];

export function toStamp(date: Date, { version }: DateStyle): string {
  const offset = version < 5 ? parseZone('LT').offsetAt(date) : 0;
  return formatStamp(new Date(date.getTime() + offset * 1000));
}

export function fromStamp(stamp: string, { version }: DateStyle): Date {
  const date = parseStamp(stamp);
  return version < 5 ? parseDate(formatDate(date), { zone: 'LT' }) : date;
}

/** A stamp that is no date is shown as it stands, so that it does not block reading. */
export function showStamp(stamp: string, { zone, version }: DateStyle): string {
  const date = zone && stampDate(stamp);
  if (date) return formatDate(date, zone);
  const shown = version < 5 ? stamp : withFullYear(stamp);
  const end = shown.length - 15;
  if (end < 1 || shown[end] !== '.' || shown[end + 12] !== '.') return stamp;
  // By character codes, since this runs for every line of a log and pieces would be as much garbage as all the rest.
  const at = (offset: number): number => shown.charCodeAt(end + offset);
  return (
    shown.slice(0, end) +
    String.fromCharCode(
      SLASH,
      at(1),
      at(2),
      SLASH,
      at(4),
      at(5),
      SPACE,
      at(7),
      at(8),
      COLON,
      at(10),
      at(11),
      COLON,
      at(13),
      at(14),
    )
  );
}

export function stampDate(stamp: string): Date | undefined {
  try {
    return parseStamp(stamp);
  } catch {
    return undefined;
  }
}

const NANOSECONDS_PER_MILLISECOND = 1_000_000n;

export function toNanoseconds(date: Date): bigint {
  return BigInt(date.getTime()) * NANOSECONDS_PER_MILLISECOND;
}

export function fromNanoseconds(time: bigint): Date {
  return new Date(Number(time / NANOSECONDS_PER_MILLISECOND));
}
