import { parsePeriod } from '@commav/datetime';
import type { Context } from '../../archive/context.js';

/** A day with all four digits of its year, and then a time such as `18.30`. */
const DAY_AND_TIME = /^\s*(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2\d{4}|\d{8})[\s,]+\d\d?\.\d\d(?![\d.])/;

/**
 * The first and the last second that a date stands for, in seconds since 1970. It is read in local time.
 *
 * @throws {@link DateError}
 */
export function periodOf(text: string, context: Context): { first: number; last: number } {
  const { start, end } = parsePeriod(text, {
    zone: context.options.zone || 'LT',
    now: context.now,
    onWarning: (message) => context.alert(message, undefined),
    // Bare numbers such as `1.2` or `20` could pass for a time of day, which is never what is meant here.
    strict: !/[a-z:]|^\s*(?:19|20)\d\d\s*$/i.test(text) && !DAY_AND_TIME.test(text),
  });
  return { first: start.getTime() / 1000, last: end.getTime() / 1000 - 1 };
}
