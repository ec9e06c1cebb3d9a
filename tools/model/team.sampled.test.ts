// Three users share one `RCS`, and mix our commands with GNU's at random. No update may be lost, and no good save refused.
import { expect, test } from 'vitest';
import { lacks } from '../support/programs.js';
import { giveRandomTimes } from './random-times.js';
import { playSequences } from './sequences.js';
import { EDIT_PLACES, EDIT_WAYS } from './team/edits.js';
import { OPENING, operations } from './team/operations.js';
import { askHistories, askStatus } from './team/questions.js';
import { GNU_BIN, Team } from './team/team.js';

const STEPS = [
  ...[...EDIT_PLACES, ...EDIT_WAYS].map((words) => new RegExp(`: edit .*, ${words}`)),
  /: mv f.bak/,
  /: mv k.bak/,
  /: create /,
  /: rm /,
  /: rcs save$/m,
  /: rcs save \w/,
  /: rcs save --all/,
  /: rcs save --delete$/m,
  /: rcs restore \./,
  /: rcs restore \w/,
  /: rcs restore --at/,
  /: rcs restore --delete/,
  /: rcs update \w+, cleanly.*\n.*\n.* is stored \(up to date\)/,
  /: rcs update \w+, keeping .*\n.*\n.* is stored \(up to date\)/,
  /: rcsmerge .* f, cleanly.*\n.*\n.* is stored/,
  /: rcsmerge .* f, keeping theirs/,
  /: rcsmerge .* f, keeping both.*\n.*\n.* is stored/,
  /: rcsmerge .* f, keeping mine/,
  /: rcsmerge .* k, .*\n.*\n.* is stored/,
  ...['co -r', 'co -l', 'ci -u', 'ci -l', 'rcs -l', 'rcs -u'].flatMap((command) =>
    ['f', 'k'].map((name) => new RegExp(`: ${command} ${name}`)),
  ),
];

const OUTCOMES = [
  /is stored \(new\)/,
  /is stored \(up to date\)/,
  /f is stored \(brought up to date by a classic command\)/,
  /k is stored \(brought up to date by a classic command\)/,
  /is stored \(deleted here\)/,
  /is stored with a warning \(named for removal\)/,
  /is stored with a warning \(the lock came without a check-out here\)/,
  /f is refused \(out of date\)/,
  /k is refused \(out of date\)/,
  /is refused \(removed meanwhile\)/,
  /is refused \(never had the latest revision\)/,
  /\(deleted after a classic command\)/,
  /\(an unrecorded change was overwritten\)/,
  /\(an unrecorded change was taken back\)/,
  /\(own ci from another directory\)/,
  /\(no record yet\)/,
  /\(locked by another\)/,
];

/** Returns what was done, each step after the directory that it was done in. */
async function play(steps) {
  const team = new Team();
  try {
    for (const operation of OPENING) await operation(team);
    const opening = team.log.length;
    for (const [operation, times] of steps) {
      const before = team.log.length;
      await operation(team);
      if (team.log.length === before) continue;
      giveRandomTimes(team.sandbox.directory, times);
      for (const desk of team.desks) await askStatus(desk);
    }
    askHistories(team);
    return team.log.slice(opening);
  } catch (cause) {
    throw new Error(`The commands differ from the model after these steps:\n${team.log.join('\n')}`, { cause });
  } finally {
    team.sandbox.remove();
  }
}

test.skipIf(lacks('GNU RCS', GNU_BIN))('a team loses no update, and needs no --force', async () => {
  const log = await playSequences(operations, 40, play);
  expect(log).toMatch(/is refused \(out of date\)/);
  // A sample of the sequences, or another seed, may miss one of these by chance.
  if (process.env.COMMAV_SEED || !process.env.COMMAV_SLOW) return;
  expect(
    [...STEPS, ...OUTCOMES].filter((line) => !line.test(log)),
    'what no sequence has come to',
  ).toEqual([]);
});
