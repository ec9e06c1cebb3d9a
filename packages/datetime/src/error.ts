/** What is wrong: text that is no date, a date that does not exist, a zone that is not known, or what `strict` refuses. */
export type DateErrorCode = 'unknown-date' | 'impossible-date' | 'unknown-zone' | 'ambiguous-date';

/** The part of a date that cannot be. */
export type DateField = 'year' | 'month' | 'week' | 'day' | 'weekday' | 'hour' | 'minute' | 'second';

/** What is known of a fault besides its kind. */
export interface DateErrorFacts {
  /** The cause, if there is more to say than that the text is no date. */
  reason?: string | undefined;
  /** For an impossible date, the field at fault. */
  field?: DateField | undefined;
  /** For a text that can mean several things, those. */
  readings?: string[] | undefined;
}

/** A date or zone that cannot be understood. */
export class DateError extends Error implements DateErrorFacts {
  /** Always `DateError`. */
  override readonly name = 'DateError';
  /** The cause, if there is more to say than that the text is no date. The message ends with it. */
  declare readonly reason?: string | undefined;
  /** For an impossible date, the field at fault. */
  declare readonly field?: DateField | undefined;
  /** For a text that can mean several things, those. */
  declare readonly readings?: string[] | undefined;

  constructor(
    /** The kind of fault. */
    readonly code: DateErrorCode,
    /** The text as it was given. */
    readonly input: string,
    facts: DateErrorFacts = {},
  ) {
    super(
      (code === 'unknown-zone' ? `${input}: not a known time zone` : `unknown date/time: ${input}`) +
        (facts.reason ? ` (${facts.reason})` : ''),
    );
    Object.assign(this, facts);
  }
}

export const isDateError = (value: unknown): value is DateError => value instanceof DateError;

/** Returns the DateError that an action throws. Any other error is thrown on. */
export function orError<T>(action: () => T): T | DateError {
  try {
    return action();
  } catch (error) {
    if (isDateError(error)) return error;
    throw error;
  }
}

export function requireType(isRight: unknown, name: string, expected: string, value: unknown): void {
  if (isRight) return;
  throw new TypeError(
    `${name} must be ${expected}, not ${value === null || value instanceof Date ? value : typeof value}`,
  );
}

export function requireValidDate(date: Date): void {
  requireType(date?.getTime, 'the date', 'a Date', date);
  if (isNaN(+date)) throw new DateError('impossible-date', String(date), { reason: 'the Date holds no time' });
}
