import { expect, test, vi } from 'vitest';
import { NOW } from '../../../../../tools/support/project/index.js';
import { Context } from '../../../src/archive/context.js';
import { periodOf as secondsOf } from '../../../src/project/point/periods.js';

/** The first and the last second, in UTC. The present is Saturday 1 June 2024, at noon. */
function periodOf(text, zone = 'UTC') {
  const { first, last } = secondsOf(text, new Context({ now: NOW, zone }));
  const shown = (seconds) => new Date(seconds * 1000).toISOString().slice(0, 19).replace('T', ' ');
  return first === last ? shown(first) : `${shown(first)} to ${shown(last)}`;
}

test.each([
  ['2020', '2020-01-01 00:00:00 to 2020-12-31 23:59:59'],
  [' 1999 ', '1999-01-01 00:00:00 to 1999-12-31 23:59:59'],
  ['2020 Feb UTC', '2020-02-01 00:00:00 to 2020-02-29 23:59:59'],
  ['yesterday', '2024-05-31 00:00:00 to 2024-05-31 23:59:59'],
])('%j stands for all of itself', (text, period) => expect(periodOf(text)).toBe(period));

test.each([
  ['2020-02-28 10:30', '2020-02-28 10:30:00'],
  ['now', '2024-06-01 12:00:00'],
  ['2 hours ago', '2024-06-01 10:00:00'],
])('%s is one moment', (text, moment) => expect(periodOf(text)).toBe(moment));

test('a day is that of the zone, also when the clocks change', () => {
  expect(periodOf('2020-03-29', 'Europe/Paris')).toBe('2020-03-28 23:00:00 to 2020-03-29 21:59:59');
});

test('without a zone, a day is that of local time', () => {
  vi.stubEnv('TZ', 'JST-9');
  expect(periodOf('2020-02-28', '')).toBe('2020-02-27 15:00:00 to 2020-02-28 14:59:59');
});

test.each(['1.2', '20', '1230', '01/02/20', '20-01-02'])('%s could be read in several ways, and is refused', (text) => {
  expect(() => periodOf(text)).toThrow(expect.objectContaining({ name: 'DateError' }));
});

test.each(['25.12.2020 18.30', '2020-12-25 18.30', '2020/12/25, 18.30', '20201225 18.30 +0000'])(
  'after a full day, %s is half past six',
  (text) => {
    expect(periodOf(text)).toBe('2020-12-25 18:30:00');
  },
);

test.each(['18.30', '2020-12 18.30', '01.02.2020 18.30', '20-01-02 18.30'])(
  '%s has no sure day, and is refused',
  (text) => {
    expect(() => periodOf(text)).toThrow(expect.objectContaining({ name: 'DateError' }));
  },
);

test.each([
  ['2020-1-2 18.30', '2020-01-02T18:30'],
  [' 25.1.2020, 8.30', '2020-01-25T08:30'],
  ['2020', '2020-01-01T00:00'],
  [' 1999 ', '1999-01-01T00:00'],
])('%j, which has no letter and no colon, starts at %s', (text, start) => {
  expect(secondsOf(text, new Context({ zone: 'UTC' })).first).toBe(Date.parse(`${start}Z`) / 1000);
});

test('a year is still read where the local zone is unknown', () => {
  vi.stubEnv('TZ', 'Bogus/Zone');
  expect(periodOf('2020', '')).toBe('2020-01-01 00:00:00 to 2020-12-31 23:59:59');
});
