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
  /** Settles dates such as `01/02/2020`, `010220` and `01/02`. One that starts with a four-digit year needs none. */
  order?: DateOrder | undefined;
  /** Settles a missing year or a bare weekday: the latest such date that has begun, or the first that is not over. */
  prefer?: 'past' | 'future' | undefined;
  /** Read a distance such as `last month` as all of the calendar's week, month or year that it leads to. */
  wholePeriod?: boolean | undefined;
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
  /** Whether the grammar's rare forms are tried too. */
  rare?: boolean;
  /** Whether the forms that need `order` are tried too. */
  ordered?: boolean;
}

export const unknown = ({ text }: Reading, reason?: string): DateError =>
  new DateError('unknown-date', text, { reason });

/** For a part of the text that fits nowhere. */
export const unplaced = (reading: Reading, part: string): DateError => unknown(reading, `cannot place "${part}"`);

export const impossible = ({ text }: Reading, field: DateField, value: string | number): DateError =>
  new DateError('impossible-date', text, { field, reason: `impossible ${field}: ${value}` });

export const ambiguous = ({ text, strict }: Reading, readings: string[]): DateError =>
  new DateError(strict ? 'ambiguous-date' : 'unknown-date', text, {
    readings,
    reason: `could be ${readings.join(' or ')}`,
  });

/** For a text that has a customary reading, and others. */
export function doubt(reading: Reading, readings: string[]): void {
  if (reading.strict) throw ambiguous(reading, readings);
}

export function within(reading: Reading, field: DateField, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  throw impossible(reading, field, value);
}
