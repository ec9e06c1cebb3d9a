// Dates that hold something which GNU RCS reads oddly, with their parts in any order.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DateError, formatDate, parseDate } from '@commav/datetime';
import { expect, onTestFinished, test } from 'vitest';
import { findGnuBin, lacks } from '../support/programs.js';
import { Random } from '../support/random.js';
import { sampleOf } from '../support/sample.js';

const gnuBin = findGnuBin();

const DAYS = [
  ...'2020-12-25|2020/12/25|20201225|20-12-25|2020-W52-5|25.12.2020|12/25/2020|2020.12.25'
    .split('|')
    .map((day) => [day]),
  ...'Dec 25|25 Dec|December 25|25-Dec|Dec. 25|Dec 25th'.split('|').map((day) => [day, '2020']),
];
const TIMES = '18.30|18,30|18.5|T18.30|18:30.15|18:30|18:30:00|8:30|8.30|8:30.15|8:30pm|8:30.15 pm'.split('|');
const ZONES = '|||Z|UTC|PST|+0100|PST-0700|CET+02|PDT DST|MET DST|CEST+0100'.split('|');

function anyDate(random: Random): string {
  const parts = [...random.pick(DAYS), random.pick(TIMES), random.pick(ZONES), random.pick(['', '', 'Fri', 'Friday'])];
  const shuffled: string[] = [];
  for (const part of parts.filter(Boolean)) shuffled.splice(random.below(shuffled.length + 1), 0, part);
  return shuffled.reduce((text, part) => text + random.pick([' ', ' ', ' ', ', ']) + part);
}

function ours(text: string, gnu: boolean): string | undefined {
  try {
    return formatDate(parseDate(text, { gnu }));
  } catch (error) {
    if (error instanceof DateError) return undefined;
    throw error;
  }
}

test.skipIf(lacks('GNU RCS', gnuBin))('odd dates are read as by co, and only those that it accepts', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'commav-dates-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const run = (program: string, ...args: string[]): string =>
    spawnSync(join(gnuBin!, program), args, { cwd, encoding: 'utf8', env: { LOGNAME: 'al' } }).stderr;
  writeFileSync(join(cwd, 'f'), '');
  run('ci', '-t-x', '-d9999-01-01', 'f');

  const random = new Random(Number(process.env.COMMAV_SEED || 1));
  const wrong: string[] = [];
  let accepted = 0;
  for (let round = sampleOf(1600); round > 0; round--) {
    const text = anyDate(random);
    const theirs = /before (.*)\./.exec(run('co', '-p', `-d${text}`, 'f'))?.[1];
    // GNU RCS takes the hour in `25 Dec 18:30` for a year, which docs/compatibility.md lists.
    if (theirs && !theirs.startsWith('2020/12/2')) continue;
    if (theirs) accepted++;
    const [actual, expected] = [ours(text, true), theirs ?? ours(text, false)];
    if (actual !== expected) wrong.push(`${text}: ${actual}, not ${expected}`);
  }
  expect(wrong).toEqual([]);
  expect(accepted).toBeGreaterThan(80);
});
