// Stored dates. RCS before version 5 stored local time, and emulating it means doing the same.
import { formatDate, formatStamp, parseDate, parseStamp, parseZone } from '@commav/datetime';
import { compareNumbers } from '@commav/revnum';
import type { Context } from './context.js';

function withFullYear(stamp: string): string {
  return stamp[2] === '.' ? `19${stamp}` : stamp;
}

export function compareStamps(left: string, right: string): number {
  return compareNumbers(withFullYear(left), withFullYear(right));
}

export function toStamp(date: Date, { version }: Context): string {
  const offset = version < 5 ? parseZone('LT').offsetAt(date) : 0;
  return formatStamp(new Date(date.getTime() + offset * 1000));
}

export function fromStamp(stamp: string, { version }: Context): Date {
  const date = parseStamp(stamp);
  return version < 5 ? parseDate(formatDate(date), { zone: 'LT' }) : date;
}

/** A stamp that is no date is shown as it stands, so that it does not block reading. */
export function showStamp(stamp: string, { zone, version }: Context): string {
  const date = zone && stampDate(stamp);
  if (date) return formatDate(date, zone);
  const fields = /^(\d+)\.(\d+)\.(\d+)\.(\d+)\.(\d+)\.(\d+)$/.exec(version < 5 ? stamp : withFullYear(stamp));
  return fields ? `${fields[1]}/${fields[2]}/${fields[3]} ${fields[4]}:${fields[5]}:${fields[6]}` : stamp;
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
