import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { lacks } from '../../../tools/support/programs.js';
import { formatDate, parseDate } from '../src/index.js';

test
  .skipIf(lacks('zone files', existsSync('/usr/share/zoneinfo/Europe/Dublin')))
  .each([
    'CET-1CEST,M3.5.0,M10.5.0/3',
    'IST-5:30',
    '<-03>3',
    '<+1030>-10:30<+11>-11,M10.1.0,M4.1.0',
    'AAA3BBB,J60/-1,300/26',
    'EST5EDT',
    'GMT+3',
    '',
    'UTC',
    ':Asia/Kolkata',
    '/usr/share/zoneinfo/Europe/Dublin',
    ':/usr/share/zoneinfo/America/Sao_Paulo',
    'posix/Australia/Sydney',
  ])('TZ=%s gives the times of the C library', (TZ) => {
  const seconds = Array.from({ length: 6000 }, (_, index) =>
    index < 3000 ? index * 1_000_003 : 1_709_000_000 + (index - 3000) * 9000,
  );
  const expected = execFileSync('date', ['-f', '-', '+%F %T'], {
    env: { TZ },
    input: seconds.map((each) => `@${each}\n`).join(''),
    encoding: 'utf8',
  });
  vi.stubEnv('TZ', TZ);
  expect(seconds.map((each) => `${formatDate(new Date(each * 1000), 'LT').slice(0, 19)}\n`).join('')).toBe(expected);
});

test.each(['Mars/Olympus', 'PST', '/dev/zero', '/etc/passwd', 'CET-1CEST,M13.5.0'])(
  'TZ=%s is UTC, with a warning',
  (TZ) => {
    vi.stubEnv('TZ', TZ);
    const warnings = [];
    expect(parseDate('2020-07-01 LT', { onWarning: (message) => warnings.push(message) })).toEqual(
      new Date('2020-07-01'),
    );
    expect(warnings).toEqual([expect.stringContaining(`TZ=${TZ} is not understood`)]);
    expect(() => parseDate('2020-07-01 LT', { strict: true })).toThrow(
      expect.objectContaining({ code: 'unknown-zone' }),
    );
  },
);
