import { expect, test } from 'vitest';
import { DateError, parseDate, parsePeriod, tryParseDate, type ParseDateOptions } from '../src/index.js';

/** A Wednesday. */
const now = new Date('2026-03-18T15:04:05Z');

const short = (date: Date): string => date.toISOString().replace(/T00:00:00(?=\.000)|\.000Z|Z/g, '');
const read = (text: string, options?: ParseDateOptions): string => short(parseDate(text, { now, ...options }));

function periodOf(text: string, options?: ParseDateOptions): string {
  const { start, end } = parsePeriod(text, { now, ...options });
  return `${short(start)} to ${short(end)}`;
}

test.each([
  ['2026-03-20T10:30:00', ['this Friday at 10:30am', '10:30 this Fri', 'Mar 20, 2026 @ 10:30:00', '2026-03-20@10:30']],
  ['2026-03-19T09:00:00', ['tomorrow @ 9am', 'tomorrow@9', 'tomorrow morning at 9', '9 in the morning tomorrow']],
  ['2026-03-22', ['this Sunday']],
  ['2026-03-18', ['this Wednesday', 'start of today', 'beginning of the day', 'now/d']],
  ['2026-03-01', ['this month', 'start of the month', 'the beginning of March', 'now/M', 'the current month']],
  ['2026-01-01', ['this year', 'this quarter', 'Q1', 'Q1 2026', '2026-Q1', '2026Q1', 'Q1/2026', "Q1 '26", 'now/y']],
  ['2025-07-01', ['third quarter of 2025', 'the 3rd quarter 2025', '2025 Q3', 'start of Q3 2025']],
  ['2025-10-01', ['last quarter', 'now-1Q/Q', 'fourth quarter of 2025']],
  ['2027-01-01', ['beginning of next year', 'start of 2027']],
  [
    '2026-03-31T23:59:59',
    ['end of the month', 'end of month', 'end of March', 'end of Q1 2026', 'end of this quarter'],
  ],
  ['2026-06-30T23:59:59', ['end of the second quarter', 'end of next quarter']],
  ['2026-02-28T23:59:59', ['end of last month', 'end of 2026-02']],
  ['2025-12-31T23:59:59', ['end of last year', 'end of 2025', 'end of year 2025']],
  ['2026-03-18T23:59:59', ['end of day', 'end of today', 'end of the day']],
  ['2026-03-19T23:59:59', ['end of day tomorrow', 'tomorrow end of day', 'end of 2026-03-19']],
  ['2026-03-16T23:59:59', ['end of the day before yesterday']],
  ['2026-03-28T23:59:59', ['3 days before the end of the month', 'end of month - 3 days']],
  ['2026-03-18T20:00:00', ['tonight at 8', 'tonight at 8pm', '8 tonight', 'tonight 20:00', 'this evening at 8:00']],
  ['2026-03-18T22:00:00', ['tonight at 10', '10 at night', '10pm tonight']],
  ['2026-03-19', ['tonight at midnight', 'tonight at 12']],
  ['2026-03-18T01:00:00', ['last night at 1', 'last night at 1am', 'this morning at 1']],
  ['2026-03-18T15:30:00', ['this afternoon at 3:30', '3.30 this afternoon']],
  ['2026-03-18T14:04:05', ['now-1h', 'now - 1h', 'now -60m', 'now-3600s', '-1h', 'NOW-1H', 'now-2h+1h', 'now-PT1H']],
  ['2026-03-18T04:34:05', ['now-10h30m', 'now-10h-30m', 'PT10H30M ago', '-PT10,5H']],
  ['2026-03-18T15:34:05', ['now+30m', 'now + 30m', 'in PT30M']],
  ['2026-03-11T15:04:05', ['now-7d', 'now-1w', 'P1W ago', '-P7D', 'P6DT24H ago']],
  ['2026-02-18T15:04:05', ['now-1M', 'P1M ago']],
  ['2025-03-18T15:04:05', ['now-1y', 'now-12M', '4 quarters ago']],
  ['2026-03-17', ['now-1d/d', 'now-20h/d', 'now/d-1d']],
  ['2026-03-17T08:00:00', ['now-1d/d+8h']],
  ['2026-03-18T14:00:00', ['now-1h/h', 'start of last hour']],
  ['2026-03-18T15:04:00', ['now/m']],
  ['2026-02-01', ['2026-01-01 + P1M', '2026-01-01+P1M', 'P1M after 2026-01-01', 'now-1M/M']],
  ['2026-03-17T08:15:30', ['1773735330.123', '@1773735330.123', '1773735330123.4', '1773735330.123 +0100']],
  ['2026-03-18T20:00:00', ['tonight']],
  ['2026-03-17T20:00:00', ['last night']],
  ['2026-03-18T06:00:00', ['this morning']],
  ['2026-03-16', ['start of this week']],
  ['2026-03-16', ['now/w']],
  ['2026-03-29T23:59:59', ['end of next week']],
])('%s is read, even under strict', (expected, texts) => {
  for (const text of texts) {
    expect(read(text), text).toBe(expected);
    expect(read(text, { strict: true }), text).toBe(expected);
  }
});

test.each([
  ['5m ago', '2026-03-18T14:59:05'],
  ['in 5m', '2026-03-18T15:09:05'],
  ['-5m', '2026-03-18T14:59:05'],
  ['this Monday', '2026-03-16'],
])('%s has a customary reading, which strict refuses', (text, expected) => {
  expect(read(text)).toBe(expected);
  expect(tryParseDate(text, { now, strict: true })).toMatchObject({ code: 'ambiguous-date' });
});

test.each([
  ...['this', 'end of', 'night', 'end of 10:30', 'this month 10:30', 'this month 2020', 'this month 2 days ago'],
  ...['end of month 2025', 'Q5', 'Q0 2026', 'Q1 March', 'Q1 2026 10:30', 'a quarter of an hour ago', 'Q1 Friday'],
  ...['tonight at 9am', 'tonight at noon', 'this morning at 3pm', '5M ago', '2m3d ago', 'now-1h30', 'now-1', 'now/x'],
  ...['P1D', 'PT1H30M', 'PT ago', 'P1H ago', '2026-01-01/P1M', 'tomorrow @', 'end of March 20 tomorrow'],
])('%s is refused', (text) => expect(tryParseDate(text, { now })).toBeInstanceOf(DateError));

test('the end of a period is its last millisecond if milliseconds are kept', () => {
  expect(read('end of the year', { milliseconds: true })).toBe('2026-12-31T23:59:59.999');
  expect(read('1773735330.123', { milliseconds: true })).toBe('2026-03-17T08:15:30.123');
});

test("periods follow the zone's calendar", () => {
  expect(periodOf('this month', { zone: 'Europe/Paris' })).toBe('2026-02-28T23:00:00 to 2026-03-31T22:00:00');
  expect(read('start of today', { zone: 'Asia/Tokyo' })).toBe('2026-03-18T15:00:00');
  expect(read('now/h', { zone: 'Asia/Kolkata' })).toBe('2026-03-18T14:30:00');
});

test.each([
  ['this week', '2026-03-16 to 2026-03-23'],
  ['this month', '2026-03-01 to 2026-04-01'],
  ['this year', '2026-01-01 to 2027-01-01'],
  ['Q3', '2026-07-01 to 2026-10-01'],
  ['last quarter', '2025-10-01 to 2026-01-01'],
  ['this Friday', '2026-03-20 to 2026-03-21'],
  ['now-1d/d', '2026-03-17 to 2026-03-18'],
  ['now/h', '2026-03-18T15:00:00 to 2026-03-18T16:00:00'],
  ['now-7d', '2026-03-11T15:04:05 to 2026-03-11T15:04:06'],
  ['this afternoon', '2026-03-18T12:00:00 to 2026-03-18T18:00:00'],
  ['end of March', '2026-03-31T23:59:59 to 2026-04-01'],
  ['last week', '2026-03-11 to 2026-03-12'],
  ['+1d +9d', '2026-03-28 to 2026-03-29'],
])('the period of %s', (text, expected) => expect(periodOf(text)).toBe(expected));

test.each([
  ['last week', '2026-03-09 to 2026-03-16'],
  ['2 weeks ago', '2026-03-02 to 2026-03-09'],
  ['last month', '2026-02-01 to 2026-03-01'],
  ['next year', '2027-01-01 to 2028-01-01'],
  ['1 year 2 months ago', '2025-01-01 to 2025-02-01'],
  ['3 days ago', '2026-03-15 to 2026-03-16'],
  ['last week at noon', '2026-03-11T12:00:00 to 2026-03-11T12:00:01'],
])('the whole period of %s', (text, expected) => expect(periodOf(text, { wholePeriod: true })).toBe(expected));

test.each([
  ['Dec 31 23:59:59', '2025-12-31T23:59:59', '2026-12-31T23:59:59'],
  ['Jan 5', '2026-01-05', '2027-01-05'],
  ['Mar 18', '2026-03-18', '2026-03-18'],
  ['March', '2026-03-01', '2026-03-01'],
  ['end of March', '2025-03-31T23:59:59', '2026-03-31T23:59:59'],
  ['Mar 18 9:00', '2026-03-18T09:00:00', '2027-03-18T09:00:00'],
  ['Feb 29', '2024-02-29', '2028-02-29'],
  ['Thu Mar 20', '2025-03-20', '2031-03-20'],
  ['Q4', '2025-10-01', '2026-10-01'],
  ['Friday', '2026-03-13', '2026-03-20'],
  ['Wednesday', '2026-03-18', '2026-03-18'],
  ['Wednesday 9am', '2026-03-18T09:00:00', '2026-03-25T09:00:00'],
  ['Wednesday 9pm', '2026-03-11T21:00:00', '2026-03-18T21:00:00'],
  ['this Friday', '2026-03-20', '2026-03-20'],
  ['Dec 31 2030', '2030-12-31', '2030-12-31'],
  ['9pm', '2026-03-18T21:00:00', '2026-03-18T21:00:00'],
])('prefer settles %s, even under strict', (text, past, future) => {
  expect(read(text, { prefer: 'past', strict: true })).toBe(past);
  expect(read(text, { prefer: 'future', strict: true })).toBe(future);
});

test("prefer goes by the zone's new year, and hides no error", () => {
  const options: ParseDateOptions = { now: new Date('2025-12-31T23:30:00Z'), zone: 'Europe/Paris', prefer: 'past' };
  expect(read('Dec 31 23:59:59', options)).toBe('2025-12-31T22:59:59');
  expect(read('Jan 1 00:10', options)).toBe('2025-12-31T23:10:00');
  expect(read('31/12', { ...options, order: 'dmy' })).toBe('2025-12-30T23:00:00');
  expect(() => read('Feb 30', options)).toThrow('impossible day');
  expect(() => read('Mar 30 02:30', options)).toThrow('the clocks skip it');
  expect(() => read('Friday', { prefer: 'soon' as 'past' })).toThrow(TypeError);
});

test('tryParseDate returns the date or the error', () => {
  expect(tryParseDate('2026-03-18')).toEqual(new Date('2026-03-18'));
  expect(tryParseDate('Feb 30')).toMatchObject({ code: 'impossible-date', field: 'day' });
  for (const text of [
    '',
    'Mon +999999-01-01',
    'constructor+2',
    'start of 99999999999 years ago',
    'now-99999999999y/w',
    'x'.repeat(999),
  ]) {
    expect(tryParseDate(text, { zone: 'Europe/Paris' }), text).toBeInstanceOf(DateError);
  }
});
