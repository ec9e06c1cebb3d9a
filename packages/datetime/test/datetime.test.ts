import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DateError, formatDate, formatStamp, parseDate, parseStamp } from '../src/index.js';

process.env.TZ = 'America/Los_Angeles';

const iso = (text, options) => parseDate(text, options).toISOString().replace('.000', '');

test.each([
  '8:00 pm lt',
  '4:00 AM, Jan. 12, 1990',
  '1990-01-12 04:00:00+00',
  '1990-01-11 20:00:00-08',
  '1990/01/12 04:00:00',
  'Thu Jan 11 20:00:00 1990 LT',
  'Thu Jan 11 20:00:00 PST 1990',
  'Fri Jan 12 04:00:00 GMT 1990',
  'Thu, 11 Jan 1990 20:00:00 -0800',
  '12-January-1990, 04:00 WET',
])("the manual's example %s", (text) => {
  expect(iso(text, { now: new Date('1990-01-12T04:00:00Z') })).toBe('1990-01-12T04:00:00Z');
});

const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
const rows = [...readme.matchAll(/^\|[^|]*\| (`.*`) +\| (\d{4}-\d\d-\d\d \d\d:\d\d:\d\d) +\|$/gm)];

test("every example in the README's table", () => {
  expect(rows.length).toBeGreaterThan(20);
  for (const [, examples, expected] of rows) {
    for (const [, text] of examples.matchAll(/`([^`]*)`/g)) {
      expect(iso(text, { now: new Date('2024-03-15T12:34:56Z') }), text).toBe(`${expected.replace(' ', 'T')}Z`);
    }
  }
});

test('local time follows daylight saving', () => {
  expect(iso('2020-07-01 12:00 LT')).toBe('2020-07-01T19:00:00Z');
  expect(iso('1990-10-28 01:30', { zone: 'LT' })).toBe('1990-10-28T09:30:00Z');
  expect(iso('1880-01-01 LT')).toBe('1880-01-01T07:52:58Z');
  expect(iso('yesterday', { zone: 'Europe/Paris', now: new Date('2024-03-31T10:00:00Z') })).toBe(
    '2024-03-30T11:00:00Z',
  );
  expect(formatDate(new Date('2020-07-01T00:00:00Z'), 'Asia/Kolkata')).toBe('2020-07-01 05:30:00+05:30');
});

test('the second before 1970, and a leap second', () => {
  expect(parseDate('1969-12-31 23:59:59').getTime()).toBe(-1000);
  expect(iso('2016-12-31 23:59:60')).toBe('2017-01-01T00:00:00Z');
});

test.each([
  ['', 'unknown-date'],
  ['soon', 'unknown-date'],
  ['01/02/2024', 'unknown-date'],
  ['12.01.1990', 'unknown-date'],
  ['1990-13-01', 'unknown-date'],
  ['10:30 11:30', 'unknown-date'],
  ['10:30 PST EST', 'unknown-date'],
  ['13:00 pm', 'unknown-date'],
  ['yesterday 2020', 'unknown-date'],
  ['Feb 30 1990', 'impossible-date'],
  ['Mon Jan 11 1990', 'impossible-date'],
  ['2018-366', 'impossible-date'],
  ['1990-04-01 02:30 LT', 'impossible-date'],
  ['99999999999 years ago', 'impossible-date'],
])('%j is refused', (text, code) => {
  expect(() => parseDate(text)).toThrow(expect.objectContaining({ name: 'DateError', code, input: text }));
});

test('an unknown zone is refused', () => {
  expect(() => parseDate('10:30', { zone: 'Mars/Olympus' })).toThrow(new DateError('unknown-zone', 'Mars/Olympus'));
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
