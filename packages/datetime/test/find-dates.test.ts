import { expect, test } from 'vitest';
import { findDates } from '../src/index.js';

const now = new Date('2026-03-18T15:04:05Z');

/** In each line, « and » mark the dates. */
test.each([
  '«Mar  1 10:30:00» gate sshd[2018]: Accepted key from 10.1.20.30 port 2020',
  '«Mar  1 10:30:00» 2048 started',
  '«Mar  1 10:30:00» west cron[1]: ok',
  '«Mar  1 10:30:00» CAT cron[1]: ok',
  '10.0.0.12 - - [«20/Apr/2018:03:30:00 -0700»] "GET /2018/04/20/a HTTP/1.1" 200 2018',
  '10.0.0.12 «Mar 20 10:30:00» ok',
  '«2018/04/20 10:30:00» [error] 1234#0: *5 failed',
  '«2018-04-20 10:30:00,123» INFO [main] done in 5 seconds',
  '«2018-04-20 10:30:00» 2019 rows',
  '«2018-04-20 10:30:00» - 200 OK',
  '«2018-04-20 10:30:00 UTC» error: none',
  '{"from":"«2018-04-20T10:30:00.123Z»","to":"«2018-04-20T12:30+02:00[Europe/Paris]»"}',
  'ts=«2018-04-20T03:30-07:00» id=«20180420T103000Z»',
  'Date:   «Fri Apr 20 03:30:00 2018 -0700»',
  '«Fri Apr 20 03:30:00 PDT 2018», [«Fri Apr 20 10:30:00.123456 2018»] [core:notice]',
  'Date: «Fri, 20 Apr 2018 10:30:00 +0000» (UTC)',
  '«Fri Apr 20 2018 12:30:00 GMT+0200»',
  'date: «2018/04/20 10:30:00»;  author: may;  state: Exp;  lines: +1 -1',
  '$Id: a.c,v 1.12 «2018-04-20 12:30:00+02» al Exp $',
  '«20-Apr-2018 10:30:00.123» INFO, «4/20/2018, 10:30:00 AM», «20.04.2018 10:30», «20 Apr 18»',
  '-rw-r--r-- 1 al al 4096 «Mar 20 10:30» backup_«2018-04-20».tar.gz',
  '[«10:30:00»] «2018-04-20» «2018-04-21»',
  'We met on «March 20, 2026 at 3pm». You may come «next Friday», or «tomorrow at 9».',
  'It is due by the «end of March», in «Q3 2026», or on the «4th of July 2026».',
  'Sent «3 days ago», seen «1 hour and 30 minutes ago», due «in 2 weeks», from «now-1d/d».',
  'Call at «10:30» or «5 p.m.», or «tonight at 8», then «9am on Friday»',
  'He sat «20 March 2026» out on «May 5» at 3 places.',
  'İß😀 «2018-04-20» é «April 2018».',
  '«tomorrow 9am» to 10am',
  '1,«2018-04-20»,5 «Friday the 13th» the «20th at 9am», the last Friday of it',
  'v2.10.4 1.2.3 10.12.20 5.10.1 2018.4.20-rc1 2018.04.20-rc1 pkg-2018.04.20 version 2018.04.20 1.20.04.2018',
  'Version: 2024.10.15 foo==2024.10.15 foo@1.12.2024 app 3.14.2024 to 2024.10.15, "version": "1.12.2024"',
  '«2026-03-20 10:00:00» +3 retries, «2026-03-20 10:00:00» +0.5s, «2026.03.20 10:00:00 +02», «Mar 20 10:00 +1245»',
  'on «June 3 at 7 in the evening», on «March 3rd of 2021», the last Friday of March 2025',
  '-rw-r--r-- 1 al al 12 «Jun  3  2024» a.txt',
  '«2026-06-03 10:11:12» PM2 log, «2026-06-03 10:11:12» EST1 up, at half past 3pm',
  '«2026-06-03 09:00:00» in the nightly build, «2026-06-03T09:00:00Z» in the evening report, «June 3 at 7:30 in the evening»',
  '«2026-06-03 10:11:12 +10», «2026-06-03 10:11 UTC +5:30», «2026-06-03 10:11:12» -1500 USD',
  '«2026-06-03 10:11:12» +100 points, «2026-06-03 10:11:12» -12 dBm, «2026-06-03 10:11:12» -1250 USD',
  '«2026-06-03 10:11:12» -12.5 C, «2026-06-03 10:11:12» +12%, «2026-06-03 10:11:12 UTC» +250.00',
  '«2026-06-03 10:11:12 +10» [7] LOG, «2026-06-03 10:11:12 -1000» ok, «2026-06-03 10:11 UTC -5», or later',
  '«2026-06-03 10:11:12.345 +10» LOG: ready, «2026-06-03 10:11:12 UTC» -3 dB, «2026-06-03 10:11:12 UTC» -500 USD',
  '«2026-06-03 10:11» in the evening report, «2 hours ago» in the morning meeting, «June 3» in the Evening Standard',
  'the quarter to «30 April 2026», the day of «2026-06-03», Election Day of «November 5, 2024», payday of «June 15»',
  'quarter to 5pm tomorrow, at a quarter to 3pm, from «last quarter» to «2026-06-03»',
  'Friday of next week, Tuesday of this week, the last business day of March 2025, the final day of March 2025',
  'your birthday of «3 June 1990», moved second half to «June 3, 2026», the third Wednesday of March 2025',
  '-rw-r--r-- 1 al al 12 «Jun  3 10:11» a.txt',
  '10.1.20.30:22 host:8080 fe80::10:20:30 2001:db8:10:20::1 10:20:30:40:50:60 ab:10:20:30 10:20:30:ab:cd:ef',
  'https://a.example/?d=2018-04-20 may.5@a.example 12 May Street, 10.0.0.0/24, 10-11-12-13-14-15',
  '2018 1524220200 20180420 555-12-2018 +1 202-555-0120 $10.30 a 16:9 screen, a ratio of 10:20, 3/4 cup, 24/7',
  'may march sat sun second nowhere snow cat west, you may 5 times march 10 miles, the last week of it',
  '20-22 March 2026, March 20-22, 2026, tomorrow 9:00-10:00, twenty two days ago, 1,000 days ago',
])('%s', (marked) => {
  const line = marked.replace(/[«»]/g, '');
  const found = findDates(line, { now });
  expect(found.map(({ text }) => text)).toEqual(marked.match(/(?<=«).*?(?=»)/g) ?? []);
  for (const { text, start, end } of found) expect(line.slice(start, end)).toBe(text);
});

test.each([
  'Feb 30 2026 10:30',
  '2026-02-30T10:30:00Z',
  '2026-03-20 25:61',
  'Mon, 20 Apr 2018 10:30:00 GMT',
  '01/02/2026 10:30:00',
  '03/04 10:30:00',
  '12/25 at 9am',
  '31 April 2026',
  'March 20 last year',
  'Friday next week',
])('no part of %s passes for a date, and the caller is told', (text) => {
  const warnings: string[] = [];
  expect(findDates(`at ${text} it ran`, { now, onWarning: (message) => warnings.push(message) })).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining(text)]);
});

test.each([
  ['June 3, 7:30 in the evening', '2026-06-03T19:30Z'],
  ['June 3, at 7 in the evening', '2026-06-03T19:00Z'],
  ['7:30 in the evening on June 3', '2026-06-03T19:30Z'],
  ['at 7:30 in the evening', '2026-03-18T19:30Z'],
  ['tomorrow 7:30 in the evening', '2026-03-19T19:30Z'],
  ['tomorrow in the evening', '2026-03-19T18:00Z'],
  ['June 3 at 07:30 in the evening we met', '2026-06-03T19:30Z'],
  ['June 3 9:00 -11 am', '2026-06-03T09:00Z'],
  ['June 3 9:00 -10:15', '2026-06-03T09:00Z'],
  ['2026-06-03 10:11 UTC -5:00', '2026-06-03T15:11Z'],
])('the first date in %j is %s', (line, moment) => {
  expect(findDates(line, { now })[0].date).toEqual(new Date(moment));
});

test('the options hold for each date', () => {
  expect(findDates('Dec 31 23:59:59 up since 01/02/2025', { now, prefer: 'past', order: 'dmy', zone: '+01' })).toEqual([
    { date: new Date('2025-12-31T22:59:59Z'), text: 'Dec 31 23:59:59', start: 0, end: 15 },
    { date: new Date('2025-01-31T23:00:00Z'), text: '01/02/2025', start: 25, end: 35 },
  ]);
  expect(() => findDates('', { zone: 'Mars' })).toThrow('not a known time zone');
});

test.each(['1', '1 ', '1d ', '1:', ' ', 'a', 'a@', 'A/b', 'Mar ', 'now-1h', 'UTC ', '1 day and ', '2018-04-20 '])(
  'a date is found after a long run of %j',
  (piece) => {
    const line = `${piece.repeat(200_000 / piece.length)}; then 2019-05-21`;
    expect(findDates(line, { now }).at(-1)).toMatchObject({ text: '2019-05-21', end: line.length });
  },
);
