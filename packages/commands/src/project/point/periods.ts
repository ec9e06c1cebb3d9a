// Dates as people give them for a project: in local time, and a day without a time stands for that whole day.
import { DateError, formatDate, parseDate } from '@commav/datetime';
import type { Context } from '../../archive/context.js';

/** The first and the last second that a date stands for, in seconds since 1970. */
export interface Period {
  first: number;
  last: number;
}

const seconds = (date: Date): number => Math.floor(date.getTime() / 1000);

/** How far the next year, month, week or day lies, as [years, months, days]. */
function lengthOf(text: string): [number, number, number] {
  if (/^\d{4}$/.test(text)) return [1, 0, 0];
  if (/^(?:\d{4}[-/.](?:\d\d?|[a-z]{3,})|(?:\d\d?[-/.]|[a-z]{3,}\W*)\d{4})$/i.test(text)) return [0, 1, 0];
  return [0, 0, /^\d{4}-?w\d\d$/i.test(text) ? 7 : 1];
}

/** @throws {@link DateError} */
export function parsePeriod(given: string, context: Context): Period {
  const text = given.trim();
  const zone = context.options.zone || 'LT';
  const options = { zone, now: context.now, onWarning: (message: string) => context.alert(message, undefined) };
  // Bare numbers such as `1.2` or `20` could pass for a time of day, which is never what is meant here.
  const moment = parseDate(text, { ...options, strict: !/[a-z:]|^(?:19|20)\d\d$/i.test(text) });
  const exact = { first: seconds(moment), last: seconds(moment) };
  if (/now|hour|\bhrs?\b|min|sec/i.test(text)) return exact;
  let noon: Date;
  try {
    noon = parseDate(`${text} 12:00:00`, options);
  } catch (error) {
    // It has a time already.
    if (error instanceof DateError) return exact;
    throw error;
  }
  const [year, month, day, hour] = formatDate(noon, zone).match(/\d+/g)!.map(Number) as [
    number,
    number,
    number,
    number,
  ];
  const startOf = ([years, months, days]: number[]): number => {
    const next = Date.UTC(year + years!, month - 1 + months!, day + days!);
    // The text has named another zone.
    if (hour !== 12) return seconds(noon) - 12 * 3600 + (next - Date.UTC(year, month - 1, day)) / 1000;
    return seconds(parseDate(new Date(next).toISOString().slice(0, 10), options));
  };
  return { first: startOf([0, 0, 0]), last: startOf(lengthOf(text)) - 1 };
}
