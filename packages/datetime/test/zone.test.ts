import { beforeEach, expect, test, vi } from 'vitest';
import { DateError, formatDate, parseDate } from '../src/index.js';

beforeEach(() => void vi.stubEnv('TZ', 'America/Los_Angeles'));

const iso = (text, options) => parseDate(text, options).toISOString().replace('.000', '');

test('local time follows daylight saving', () => {
  expect(iso('2020-07-01 12:00 LT')).toBe('2020-07-01T19:00:00Z');
  expect(iso('1990-10-28 01:30', { zone: 'LT' })).toBe('1990-10-28T09:30:00Z');
  expect(iso('1880-01-01 LT')).toBe('1880-01-01T07:52:58Z');
  expect(iso('yesterday', { zone: 'Europe/Paris', now: new Date('2024-03-31T10:00:00Z') })).toBe(
    '2024-03-30T11:00:00Z',
  );
  expect(formatDate(new Date('2020-07-01T00:00:00Z'), 'Asia/Kolkata')).toBe('2020-07-01 05:30:00+05:30');
});

test('an unknown zone is refused', () => {
  expect(() => parseDate('10:30', { zone: 'Mars/Olympus' })).toThrow(new DateError('unknown-zone', 'Mars/Olympus'));
});
