import { parsePeriod } from '@commav/datetime';
import type { Context } from '../../archive/context.js';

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
    strict: !/[a-z:]|^\s*(?:19|20)\d\d\s*$/i.test(text),
  });
  return { first: start.getTime() / 1000, last: end.getTime() / 1000 - 1 };
}
