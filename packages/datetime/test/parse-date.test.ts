import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { DateError, formatDate, formatStamp, parseDate, parseStamp, parseZone } from '../src/index.js';

beforeEach(() => void vi.stubEnv('TZ', 'America/Los_Angeles'));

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
  ...[
    '2021-06-077',
    '2020-2021',
    'Nov 14-16 2023',
    '14-16 Nov 2023',
    '14 15 Nov',
    '2021 06',
    '202106',
    '2021.06',
    'marble',
    '3 days',
    '1.5 days ago',
  ].map((text) => [text, 'unknown-date']),
  ['2020-07-01T12:00+01:00[Europe/Paris]', 'unknown-date'],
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

test.each([
  ['2021-14', 'month'],
  ['0000-00-00', 'month'],
  ['31.04.2020', 'day'],
  ['2021-W54', 'week'],
  ['2012-W00', 'week'],
  ['2012-W53-1', 'week'],
  ['Mon Jan 11 1990', 'weekday'],
  ['2020-01-01 24:01', 'hour'],
  ['10:61', 'minute'],
  ['10:00:61', 'second'],
])('%s has an impossible %s', (text, field) => {
  expect(() => parseDate(text)).toThrow(
    expect.objectContaining({ code: 'impossible-date', field, message: expect.stringContaining(field) }),
  );
});

test('strict refuses what the README says, naming the readings, and nothing else of its table but bare digits, a dotted time and a weekday of this week', () => {
  const options = { now: new Date('2024-03-15T12:34:56Z'), strict: true };
  const doubtful = [...readme.split(/\| `strict` refuses|## Exports/)[1].matchAll(/`([^`]*)`/g)].map(
    ([, text]) => text,
  );
  expect(doubtful.length).toBeGreaterThan(15);
  for (const text of doubtful) {
    expect(() => parseDate(text, options), text).toThrow(
      expect.objectContaining({ code: 'ambiguous-date', message: expect.stringContaining(' or ') }),
    );
  }
  const refused = rows
    .flatMap(([, examples]) => [...examples.matchAll(/`([^`]*)`/g)].map(([, text]) => text))
    .filter((text) => {
      try {
        return !parseDate(text, options);
      } catch {
        return true;
      }
    });
  expect(refused).toEqual([
    '18-04-20',
    '18/04/20',
    '180420',
    '15.03.2024 20.05',
    '20',
    'last Tuesday',
    'last Tues',
    'Tuesday',
  ]);
});

// What GNU RCS 5.10.1 stores for each.
test.each([
  ['2020-12-25 18.30', '2020-12-25T18:18:00Z'],
  ['18.30 2020/12/25', '2020-12-25T18:18:00Z'],
  ['Dec 25 2020 18,5', '2020-12-25T18:30:00Z'],
  ['2020-12-25 18:30.15', '2020-12-25T18:30:09Z'],
  ['Fri, 25 Dec 2020 10:00 PST-0700', '2020-12-26T01:00:00Z'],
  ['2020-12-25 10:00 PDT DST', '2020-12-25T16:00:00Z'],
  ['Dec 25 18:30 2020 PST-0700', '2020-12-26T09:30:00Z'],
  ['Fri Dec 25 18:30:00 2020 PDT DST', '2020-12-26T00:30:00Z'],
  ['2020-12-25 Z 18.5', '2020-12-25T18:30:00Z'],
  ['2020 25 Dec 18.30', '2020-12-25T18:18:00Z'],
  ['Dec 25 2020 18.30 Friday', '2020-12-25T18:18:00Z'],
  ['18:30.15 Dec 25 2020', '2020-12-25T18:30:09Z'],
  ['2020-12-25 18:30 PST -0700', '2020-12-26T09:30:00Z'],
  ['2012-W00-1', '2011-12-26T00:00:00Z'],
  ['2012-W53-1', '2012-12-31T00:00:00Z'],
])('with gnu, %s is read as by GNU RCS', (text, expected) => {
  expect(iso(text, { gnu: true })).toBe(expected);
});

test('gnu changes nothing for a text that GNU RCS refuses', () => {
  for (const day of ['25.12.2020', '25/12/2020', '2020.12.25', 'Dec 25th 2020', '2020-12-25 at']) {
    expect(iso(`${day} 18.30`, { gnu: true }), day).toBe('2020-12-25T18:30:00Z');
  }
  for (const text of [
    '25.12.2020 10:00 PST-0700',
    '2020-12-25 8:30 PST-0700',
    '2020-12-25 8:30.15',
    '2020-12-25 10:00 CEST+0100',
    '2012-W00-1 noon',
  ]) {
    expect(() => parseDate(text, { gnu: true }), text).toThrow(expect.objectContaining({ name: 'DateError' }));
  }
});

test('a zone with an offset that is not its own needs gnu', () => {
  expect(() => parseZone('PST-0700')).toThrow('not a known time zone');
  expect(parseZone('PST-0700', { gnu: true }).offsetAt(new Date(0))).toBe(-15 * 3600);
});

test('order settles numbers, even under strict', () => {
  const read = (text, order) => iso(text, { order, strict: true }).slice(0, 10);
  expect(['dmy', 'mdy', 'ymd'].map((order) => read('01/02/03', order))).toEqual([
    '2003-02-01',
    '2003-01-02',
    '2001-02-03',
  ]);
  expect(read('1.2.2020', 'dmy')).toBe('2020-02-01');
  expect(read('2020/01/02', 'dmy')).toBe('2020-01-02');
  expect(() => read('12/31/2020', 'dmy')).toThrow('impossible month: 31');
  expect(() => read('01/02/20')).toThrow(
    expect.objectContaining({ readings: ['2001-02-20', '2020-02-01', '2020-01-02'] }),
  );
});

test('milliseconds are kept, and never carry over', () => {
  for (let count = 0; count < 1000; count++) {
    const text = `1999-12-31T23:59:59.${String(count).padStart(3, '0')}`;
    expect(parseDate(`${text}999Z`, { milliseconds: true }).toISOString()).toBe(`${text}Z`);
    expect(parseDate(`${text}Z`, { milliseconds: true }).toISOString()).toBe(`${text}Z`);
  }
  expect(parseDate('@1700000000.007', { milliseconds: true }).getTime()).toBe(1700000000007);
});

test.each([
  ['2021-06-07 10:00 CST+0800', '2021-06-07T02:00:00Z'],
  ['2021-06-07 10:00 EST-5', '2021-06-07T15:00:00Z'],
  ['2021-06-07T10:00Z[+02:00]', '2021-06-07T10:00:00Z'],
  ['2021-06-07T10:00[+02:00]', '2021-06-07T08:00:00Z'],
  ['2021-06-07T10:00-00:00[Europe/Paris][_own=note]', '2021-06-07T10:00:00Z'],
  ['-000001-06-07T00:00Z', '-000001-06-07T00:00:00Z'],
  ['2021-06-07 9:5:3 -5', '2021-06-07T14:05:03Z'],
  ['2021-06-07 10:00:00 +0545 +0545 m=+0.001', '2021-06-07T04:15:00Z'],
  ['2021-03-27 12:00 Europe/Paris +1 day -2 hours', '2021-03-28T08:00:00Z'],
  ['1 hour and 30 minutes ago', '2024-03-15T10:30:00Z'],
  ['2d3h ago', '2024-03-13T09:00:00Z'],
  ['5m30s ago', '2024-03-15T11:54:30Z'],
  ['2015-W53', '2015-12-28T00:00:00Z'],
  ['2020-12-25T18,5', '2020-12-25T18:30:00Z'],
  ['25-12-2020 (10:30)', '2020-12-25T10:30:00Z'],
  ['2020-12-25 10:00 +0300 (GMT+03:00)', '2020-12-25T07:00:00Z'],
  ['10:30 +0100 (Dec 25 2020)', '2020-12-25T09:30:00Z'],
  ['2020-12-25 at 9', '2020-12-25T09:00:00Z'],
  ['an hour and a half ago', '2024-03-15T10:30:00Z'],
  ['2024-09-08 America/Santiago', '2024-09-08T04:00:00Z'],
])('%s is read, even under strict', (text, expected) => {
  expect(iso(text, { now: new Date('2024-03-15T12:00:00Z'), strict: true })).toBe(expected);
});

test.each([
  '2021-06-07T10:00+01:00[+02:00]',
  '2021-06-07T10:00Z[!unknown=thing]',
  '-000000-01-01',
  '2021-06-07 10:00 +0400 +05',
  '2011-12-30 Pacific/Apia',
  '2024-09-08 00:00 America/Santiago',
  '9:00-5pm',
  '30M ago',
  '1y2m ago',
  '1h5ms ago',
  '2 hours ago 10:30',
  '2020-12-25 +9h10',
  '2020-12-25 18,30',
  '2020-12-25 18.5',
  '2020-12-25 18.75',
  '2020-12-25T18.30',
  '2020-12-25 18:30.15',
  '10.12',
  '1.30',
  'Dec 25 10:30:00,2020',
  '10:30 PST-0700',
  '10:30 EST+5',
  '10:30 PDT DST',
  '2021-06-07 2 days ago',
])('%s is not read', (text) => {
  expect(() => parseDate(text)).toThrow(expect.objectContaining({ name: 'DateError' }));
});

test.each([
  [() => parseDate(20210607), 'the date must be a string, not number'],
  [() => parseDate('now', null), 'the options must be an object, not null'],
  [() => parseDate('now', { now: '2021' }), 'now must be a valid Date, not string'],
  [() => parseDate('now', { now: new Date(NaN) }), 'now must be a valid Date, not Invalid Date'],
  [() => parseDate('now', { zone: 2 }), 'the zone must be a string, not number'],
  [() => parseZone(), 'the zone must be a string, not undefined'],
  [() => parseStamp(null), 'the stamp must be a string, not null'],
  [() => formatDate('2021'), 'the date must be a Date, not string'],
  [() => formatDate(new Date(NaN)), 'the Date holds no time'],
  [() => formatStamp(new Date(NaN)), 'the Date holds no time'],
])('a wrong argument is named: %#', (call, message) => {
  expect(call).toThrow(message);
});

test.each([
  '20 Apr 2018 18:30 +0800 (UTC+3)',
  '20 Apr 2018 18:30 +0800 (UTC)',
  '20 Apr 2018 18:30 +0800 (+03)',
  '20 Apr 2018 18:30 +0800 (Europe/Paris)',
  '20 Apr 2018 18:30 +0800 (Monday)',
  'Fri Apr 20 2018 12:30:00 GMT+0200 (GMT+03:00)',
  'Apr 20 2018 10:30 +0800 (pm)',
  'Apr 20 2018 10:30pm +0800 (a.m.)',
])('a comment must not contradict the date: %s', (text) => {
  expect(() => parseDate(text)).toThrow(DateError);
  expect(() => parseDate(text, { strict: true })).toThrow(DateError);
});

test.each([
  '12:30 +0200 (CEST)',
  '12:30 GMT+0200 (Central European Summer Time)',
  '13:30 GMT+0300 (GMT+03:00)',
  '14:30 +0400 (+04)',
  '14:30 +0400 (Etc/GMT-4)',
  '16:15 +0545 (+0545)',
  '07:30 -0300 (UTC-3)',
  '10:30 -0000 (UTC)',
  '18:30 +0800 (CST)',
  '18:30 +0800 (pm)',
  '18:30 +0800 (Friday)',
])('a comment may agree with the date: %s', (time) => {
  expect(iso(`20 Apr 2018 ${time}`, { strict: true })).toBe('2018-04-20T10:30:00Z');
});

test('an abbreviation in a comment may have a local meaning, unless strict', () => {
  expect(iso('20 Apr 2018 20:30 +1000 (EST)')).toBe('2018-04-20T10:30:00Z');
  expect(() => parseDate('20 Apr 2018 20:30 +1000 (EST)', { strict: true })).toThrow('two zones');
});
