/** What is wrong: text that is no date, a date that does not exist, or a zone that is not known. */
export type DateErrorCode = 'unknown-date' | 'impossible-date' | 'unknown-zone';

/** A date or zone that cannot be understood. */
export class DateError extends Error {
  /** Always `DateError`. */
  override readonly name = 'DateError';

  constructor(
    /** The kind of fault. */
    readonly code: DateErrorCode,
    /** The text as it was given. */
    readonly input: string,
  ) {
    super(code === 'unknown-zone' ? `${input}: not a known time zone` : `unknown date/time: ${input}`);
  }
}
