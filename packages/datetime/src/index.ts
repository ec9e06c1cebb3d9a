/**
 * Free-form dates and time zones as RCS reads them, and the forms in which it stores and shows them.
 *
 * @packageDocumentation
 */
export { formatDate } from './display.js';
export { DateError, type DateErrorCode } from './error.js';
export { parseDate, type ParseDateOptions } from './parse-date.js';
export { formatStamp, parseStamp } from './stamp.js';
export { parseZone, type Zone } from './zone.js';
