import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseDate } from '../src/index.js';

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
