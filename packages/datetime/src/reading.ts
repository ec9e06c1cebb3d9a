import { DateError, type DateField } from './error.js';
import type { Zone } from './zone.js';

/** The order of day, month and year in a date that is all numbers. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** What {@link parseDate} assumes where the text is silent. */
export interface ParseDateOptions {
  /** The present moment, for omitted fields and relative dates. Default: the system clock. */
  now?: Date | undefined;
  /** The zone of a date that names none, in any form that {@link parseZone} takes. Default: UTC. */
  zone?: string | Zone | undefined;
  /** Never guess: refuse whatever people use in more than one sense, with the code `ambiguous-date`. */
  strict?: boolean | undefined;
  /** Settles dates such as `01/02/2020`. One that starts with a four-digit year needs none. */
  order?: DateOrder | undefined;
  /** Keep fractions of a second, down to milliseconds. Default: round to whole seconds. */
  milliseconds?: boolean | undefined;
  /** Where GNU RCS accepts a text, share its readings of `18.30` (18:18), `PST-0700` (their sum) and week 0. */
  gnu?: boolean | undefined;
  /** Called if local time is needed and `TZ` cannot be understood. */
  onWarning?: ((message: string) => void) | undefined;
}

/** One call's text and options. Here `gnu` is set only if GNU RCS accepts the text. */
export interface Reading extends ParseDateOptions {
  text: string;
}

export function unknown({ text }: Reading, reason?: string): DateError {
  return new DateError('unknown-date', text, { reason });
}

export function impossible({ text }: Reading, field: DateField, value: string | number): DateError {
  return new DateError('impossible-date', text, { field, reason: `impossible ${field}: ${value}` });
}

export function ambiguous({ text, strict }: Reading, readings: string[]): DateError {
  return new DateError(strict ? 'ambiguous-date' : 'unknown-date', text, {
    readings,
    reason: `could be ${readings.join(' or ')}`,
  });
}

/** For a text that has a customary reading, and others. */
export function doubt(reading: Reading, readings: string[]): void {
  if (reading.strict) throw ambiguous(reading, readings);
}

export function within(reading: Reading, field: DateField, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  throw impossible(reading, field, value);
}
