/**
 * Free-form dates and time zones as RCS reads them, and the forms in which it stores and shows them.
 *
 * @packageDocumentation
 */
export { formatDate } from './display.js';
export { DateError, type DateErrorCode, type DateErrorFacts, type DateField } from './error.js';
export { findDates, type FoundDate } from './find-dates.js';
export { parseDate, parsePeriod, tryParseDate, type Period } from './parse-date.js';
export type { DateOrder, ParseDateOptions } from './reading.js';
export { formatStamp, parseStamp } from './stamp.js';
export { parseZone, type Zone } from './zone.js';
