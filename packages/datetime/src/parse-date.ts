import { HOUR } from './calendar.js';
import { completeFields } from './complete.js';
import { DateError } from './error.js';
import type { Fields } from './phrases.js';
import { shiftCalendar, takeShift, type Shift } from './relative.js';
import { scanFields } from './scan.js';
import { momentIn, toZone, UTC, wallTimeIn, type Zone } from './zone.js';

/** What {@link parseDate} assumes where the text is silent. */
export interface ParseDateOptions {
  /** The present moment, for omitted fields and relative dates. Default: the system clock. */
  now?: Date | undefined;
  /** The zone of a date that names none, in any form that {@link parseZone} takes. Default: UTC. */
  zone?: string | Zone | undefined;
}

const LONGEST_DATE = 256;

function absolute(fields: Fields, zone: Zone, now: Date): Date | undefined {
  const wall = completeFields(fields, wallTimeIn(zone, now));
  return wall === undefined ? undefined : momentIn(zone, wall);
}

function relative(shift: Shift, fields: Fields, zone: Zone, now: Date): Date | undefined {
  let moved: Date | undefined = now;
  if (shift.months !== 0 || shift.days !== 0) {
    const wall = shiftCalendar(wallTimeIn(zone, now), shift);
    moved = momentIn(zone, wall) ?? momentIn(zone, wall + HOUR);
  }
  if (!moved) return undefined;
  const moment = new Date(moved.getTime() + shift.milliseconds);
  return fields.hour === undefined ? moment : absolute(fields, zone, moment);
}

/**
 * Reads a date in any form that RCS takes, and in ISO 8601 and relative forms. The result has whole seconds.
 *
 * @example
 * ```ts
 * parseDate('Thu, 11 Jan 1990 20:00:00 -0800');
 * parseDate('3 days ago', { now: new Date(), zone: 'Europe/Paris' });
 * ```
 * @throws {@link DateError}
 */
export function parseDate(text: string, options: ParseDateOptions = {}): Date {
  const defaultZone = options.zone ? toZone(options.zone) : UTC;
  const now = new Date(Math.floor((options.now?.getTime() ?? Date.now()) / 1000) * 1000);
  if (text.length > LONGEST_DATE) throw new DateError('unknown-date', text);

  const shifted = takeShift(text);
  const fields = scanFields(shifted?.rest ?? text, now);
  const names = Object.keys(fields ?? {});
  const isUsable = shifted ? names.every((name) => /^(hour|minute|second|zone)$/.test(name)) : names.length > 0;
  if (!fields || !isUsable) throw new DateError('unknown-date', text);

  const zone = fields.zone ?? defaultZone;
  const date = shifted ? relative(shifted.shift, fields, zone, now) : absolute(fields, zone, now);
  if (!date || Number.isNaN(date.getTime())) throw new DateError('impossible-date', text);
  return date;
}
