import { expect, test } from 'vitest';
import { parsePeriod } from '../src/index.js';

/** The present is Saturday 1 June 2024, at noon. */
function periodOf(text, zone = 'UTC') {
  const { start, end } = parsePeriod(text, { now: new Date('2024-06-01T12:00:00Z'), zone });
  return [start, end].map((date) => date.toISOString().replace(/T00:00:00|\.000Z/g, '')).join(' to ');
}

test.each([
  ['2020-01-01 to 2021-01-01', ['2020', ' 2020 ', '2020 UTC', 'UTC 2020', "'20", '(2020)', '2019 + 1 year']],
  ['2020-02-01 to 2020-03-01', ['2020-02', '2020/2', '2020-Feb', '2/2020', 'February 2020', 'Feb, 2020', '2020 Feb']],
  ['2020-02-01 to 2020-03-01', ['2020-02 UTC', 'Feb 2020 GMT', "Feb '20", '2020-02Z']],
  ['2024-02-01 to 2024-03-01', ['February', 'feb UTC']],
  ['2020-01-06 to 2020-01-13', ['2020-W02', '2020w02', '2020-W02 UTC']],
  ['2020-01-08 to 2020-01-09', ['2020-W02-3', '2020-008', '2020-01-08', '8 Jan 2020', '20200108']],
  ['2020-01-28 to 2020-01-29', ['28.1.2020']],
  ['2024-05-31 to 2024-06-01', ['yesterday', '1 day ago', 'Friday', 'last Friday']],
  ['2024-05-01 to 2024-05-02', ['last month']],
  ['2020-02-28T10:30:00 to 2020-02-28T10:30:01', ['2020-02-28 10:30', '@1582885800', '2020-02-28 + 630 minutes']],
  ['2024-06-01T12:00:00 to 2024-06-01T12:00:01', ['now', 'noon']],
  ['2024-06-01T10:00:00 to 2024-06-01T10:00:01', ['2 hours ago', '2h ago', '120 min ago', '7200s ago']],
])('%s', (period, texts) => {
  for (const text of texts) expect(periodOf(text), text).toBe(period);
});

test('a day is that of the zone, also when the clocks change', () => {
  expect(periodOf('2020-03-29', 'Europe/Paris')).toBe('2020-03-28T23:00:00 to 2020-03-29T22:00:00');
});

test("a zone in the text wins over the caller's, for the end too", () => {
  expect(periodOf('2020-03 Europe/Paris', 'JST')).toBe('2020-02-29T23:00:00 to 2020-03-31T22:00:00');
});

test.each([
  ['2020-02 +01:00', '2020-01-31T23:00:00 to 2020-02-29T23:00:00'],
  ['Feb 2020 -0800', '2020-02-01T08:00:00 to 2020-03-01T08:00:00'],
  ['2020 +0100', '2019-12-31T23:00:00 to 2020-12-31T23:00:00'],
])('a month or a year can have an offset: %s', (text, period) => expect(periodOf(text)).toBe(period));
