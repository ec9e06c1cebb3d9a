import { expect, test } from 'vitest';
import { DateError, tryParseDate, type DateOrder, type ParseDateOptions } from '../src/index.js';

const now = new Date('2026-03-18T15:04:05Z');

function read(text: string, options: ParseDateOptions): string {
  const result = tryParseDate(text, { now, ...options });
  return result instanceof DateError ? 'refused' : result.toISOString().replace(/T00:00:00|(:00)?\.000Z/g, '');
}

const accepted = (texts: string[]): string[] => texts.filter((text) => read(text, { strict: true }) !== 'refused');

test('strict refuses a range of times, with any day and any dash', () => {
  const days = ['', 'tomorrow', 'today at', 'March 20', 'March 20,', 'March 20, 2026', '20 March', '20 Mar 2026'];
  days.push('2026-03-20', '20.03.2026', '20260320', 'Wed', 'this Friday', 'tonight', '2026-W12-5', 'tomorrow @');
  const ranges =
    '9:00 10:00|09:00 10:00|22:00 06:00|11:30 1:00|9 10|10 11|09 10|9am 10am|9 10am|9am 10|9:30 10|9 10:30';
  const more = '0900 1000|1400 1500|2200 0600|9.00 10.00|10.30 11.30|9h 10h|9h00 10h00|09:00:00 10:00:00|9pm 11:00';
  const texts = `${ranges}|${more}`
    .split('|')
    .flatMap((range) => ['-', '–', ' - ', ' – ', '- ', '—'].map((dash) => range.replace(' ', dash)))
    .flatMap((range) => days.flatMap((day) => [`${day} ${range}`, `${range} ${day}`, `${day} ${range} UTC`]));
  expect(accepted([...texts, 'tomorrow 9:00 -10:00', '9:00-10:00 --0320'])).toEqual([]);
});

test.each([
  '2018-04-20T05:30-05:00',
  '20180420T0530-0500',
  '2018-04-20 05:30:00-05',
  '2018-04-20 05:30:00-05:00',
  '2018-04-20 03:30:00.000 -07:00',
  '2018-04-20 06:30 -04:00',
  '2018-04-20 06:30-0400',
  '2018-04-20 12:30+02:00',
  '2018-04-20 03:30 GMT-07:00',
  'Fri, 20 Apr 2018 03:30 -0700',
  'Fri Apr 20 03:30:00 2018 -0700',
])('strict reads the offset in %s', (text) => expect(read(text, { strict: true })).toBe('2018-04-20T10:30'));

test('strict makes no date of a zone, and no year of a padded number or a time', () => {
  expect(accepted(['UTC', 'Z', 'cat', 'Europe/Paris', 'GMT+2', '+02:00', '-0500', 'at EST', 'LT'])).toEqual([]);
  expect(
    accepted(['0930', '007', '0042', '0099', '0765', '20 Mar 0930', 'March 0800', '03040112', '0930/1/2']),
  ).toEqual([]);
  expect(accepted(['1530', '20 March 1030', 'Mar 20 1530', 'Mar 20 at 2030', '3042026', '@1773735330123'])).toEqual([]);
  expect(read('0930-01-02', { strict: true })).toBe('0930-01-02');
  expect(read('June 18, 1815', { strict: true })).toBe('1815-06-18');
});

test('strict makes up no day between a month or a year and a time', () => {
  expect(accepted(['March 10:30', '2026 10:30', 'March 2026 9am', 'Sunday March', 'Thursday 2026'])).toEqual([]);
});

test.each<[DateOrder, string[]]>([
  [
    'dmy',
    [
      '030426',
      '03042026',
      '03/04',
      '3.4.',
      '3.4',
      '03.04',
      '3-4',
      '03 04 26',
      '3/4/26',
      'Fri 03/04',
      '03/04, 2026',
      '3.4. 2026',
    ],
  ],
  ['mdy', ['040326', '04032026', '04/03', '4.3.', '04.03', '4-3', '04 03 26', '4/3/2026']],
  ['ymd', ['260403', '04/03', '26.04.03', '26 04 03']],
])('the order %s holds for every all-number form', (order, texts) => {
  for (const strict of [false, true]) {
    for (const text of [...texts, '2026-04-03', '20260403']) {
      expect(read(text, { order, strict }), text).toBe('2026-04-03');
      expect(read(`${text} 10:30`, { order, strict }), text).toBe('2026-04-03T10:30');
      expect(read(`10:30 ${text}`, { order, strict }), text).toBe('2026-04-03T10:30');
    }
  }
});

test.each<[DateOrder, string[]]>([
  ['dmy', ['990403', '310226', '04/13', '04132026', '0304', '2512', '3042026', '0304 10:30', '4/13/26']],
  ['mdy', ['260403', '13/04', '13042026', '1225']],
  ['ymd', ['13/04/2026', '3/13/26', '13042026']],
])('what does not fit the order %s is read in no other', (order, texts) => {
  for (const text of texts) expect(read(text, { order }), text).toBe('refused');
});

test('an order leaves times and years alone', () => {
  expect(read('123126', { order: 'mdy' })).toBe('2026-12-31');
  expect(read('18.30', { order: 'dmy' })).toBe('2026-03-18T18:30');
  expect(read('tomorrow 10.11', { order: 'dmy' })).toBe('2026-03-19T10:11');
  expect(read('030426 101112', { order: 'dmy' })).toBe('2026-04-03T10:11:12');
  expect(read('2012', { order: 'dmy' })).toBe('2012-01-01');
});

test('an order makes no day of a time after a weekday or "at"', () => {
  expect(read('at 10.11', { order: 'dmy', strict: true })).toBe('refused');
  expect(read('Wednesday at 10.11', { order: 'dmy' })).toBe('2026-03-18T10:11');
  expect(read('at 10.30.', { order: 'mdy' })).toBe('2026-03-18T10:30');
  expect(read('Friday 10.11', { order: 'dmy' })).toBe('2026-03-13T10:11');
  expect(read('Tuesday 10.11', { order: 'dmy' })).toBe('2026-03-17T10:11');
  expect(read('Tuesday 10.11.', { order: 'dmy' })).toBe('2026-11-10');
  expect(read('0304 10:00 -0500', { order: 'dmy' })).toBe('refused');
  expect(read('at 03/04', { order: 'dmy', strict: true })).toBe('2026-04-03');
  expect(read('Sat 04/04', { order: 'dmy' })).toBe('2026-04-04');
  expect(read('Sat 03/04', { order: 'dmy' })).toBe('refused');
  expect(read('1850-110', { order: 'dmy' })).toBe('1850-04-20');
});

test.each<DateOrder>(['dmy', 'mdy'])(
  'with the order %s, a dotted time beside a weekday is read as without it',
  (order) => {
    const frames = ['W T', 'W, T', 'W. T', 'T W', 'T on W', 'W at T', 'W at T.'];
    for (const weekday of ['Mon', 'Tuesday', 'Wed', 'Thu', 'Friday', 'Sat', 'Sunday']) {
      for (const time of ['10.11', '10.30', '09.05', '20.03']) {
        for (const text of frames.map((frame) => frame.replace('T', time).replace('W', weekday))) {
          expect(read(text, { order }), text).toContain(`T${time.replace('.', ':')}`);
          expect(read(text, { order }), text).toBe(read(text, {}));
          expect(read(text, { order, strict: true }), text).toBe('refused');
        }
      }
    }
  },
);

test('a dotted number beside a weekday is a day if it cannot be the time', () => {
  for (const strict of [false, true]) {
    expect(read('Tue 24.03', { order: 'dmy', strict })).toBe('2026-03-24');
    expect(read('Fri 20.03.', { order: 'dmy', strict })).toBe('2026-03-20');
    expect(read('Fri 20.03 10:00', { order: 'dmy', strict })).toBe('2026-03-20T10:00');
    expect(read('Fri 3.20 9am', { order: 'mdy', strict })).toBe('2026-03-20T09:00');
    expect(read('Thu 20.03.', { order: 'dmy', strict })).toBe('refused');
    expect(read('Wed 24.03', { order: 'dmy', strict })).toBe('refused');
  }
});

test.each(['at 9-10', 'at 9.5', 'at 101112'])('strict with an order makes no day of %s', (text) => {
  expect(read(text, { order: 'mdy', strict: true })).toBe('refused');
});

test('strict reads a form with an offset at all hours or at none', () => {
  const hours = Array.from({ length: 24 }, (_, hour) => `2026-03-20 ${String(hour).padStart(2, '0')}:00`);
  for (const end of [' -08:00', ' -1000', '  -1000', '\t-0500', '-0800', ':00-10:00']) {
    expect(accepted(hours.map((start) => start + end)), end).toHaveLength(24);
  }
  for (const end of ['-08:00', ' -10:00', '-1000', ' -1700', ':00-17:00', ':00-10:00:00']) {
    expect(accepted(hours.map((start) => start + end)), end).toEqual([]);
  }
});
