import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDate, formatStamp, parseDate, parseStamp } from '../src/index.js';

const iso = (text, options) => parseDate(text, options).toISOString().replace('.000', '');

test('the second before 1970, and a leap second', () => {
  expect(parseDate('1969-12-31 23:59:59').getTime()).toBe(-1000);
  expect(iso('2016-12-31 23:59:60')).toBe('2017-01-01T00:00:00Z');
});

test('what is written can be read back', () => {
  const dates = fc.integer({ min: -5e9, max: 2e11 }).map((seconds) => new Date(seconds * 1000));
  const zones = fc.constantFrom(undefined, 'LT', '-03:30', 'Australia/Lord_Howe');
  fc.assert(
    fc.property(dates, zones, (date, zone) => {
      expect(parseStamp(formatStamp(date))).toEqual(date);
      expect(parseDate(formatDate(date, zone))).toEqual(date);
    }),
    { seed: 1, numRuns: 300 },
  );
});
