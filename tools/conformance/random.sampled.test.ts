import { chmodSync, statSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findGnuBin, lacks, OUR_BIN } from '../support/programs.js';
import { Random } from '../support/random.js';
import { sampleOf } from '../support/sample.js';
import { Sandbox } from '../support/sandbox.js';
import { canActAsOthers, openCopyOfCommands } from '../support/testing.js';
import { StepMaker } from './random-steps.js';
import { TINY_SIZES } from '../support/fast-path.js';
import { inProcessBin, RUNS_IN_PROCESS } from '../support/in-process/start.js';

const gnuBin = findGnuBin();
const STEPS = 45;

function observe(sandbox, step, bin) {
  const outcome = sandbox.run(step, bin);
  // Our own warnings, and the exit status for trouble: see docs/compatibility.md.
  const stderr = outcome.stderr.replace(/.*now points at nothing.*\n/g, '');
  const status = stderr.endsWith('rcsmerge aborted\n') ? 2 : outcome.status;
  return {
    step,
    stdout: outcome.stdout,
    stderr: stderr.replace('rcsmerge aborted\n', ''),
    status,
    files: sandbox.snapshot(),
    owners: sandbox.list().map((name) => statSync(sandbox.path(name)).uid),
  };
}

/** GNU RCS, given a revision by a user with several locks, complains, goes on, and forgets the lock. */
const hitsGnuDefect = ({ step, stderr }) =>
  /^co: .*multiple revisions locked/m.test(stderr) && /co [^;]*-[lu][\dA-C]/.test(step);

/** GNU's rlog leaves out some nested branches even when they are asked for. */
const hidesSelected = ({ step, stdout }) =>
  /^rlog -/.test(step) &&
  Number(/selected revisions: (\d+)/.exec(stdout)?.[1]) > (stdout.match(/^revision /gm) ?? []).length;

/** A range from an ancestor to its descendant on another branch. */
const needsOurExtension = ({ stderr }) => stderr.includes('invalid branch or revision pair');

/** After an unchanged `ci -l`, GNU RCS keeps the lock but drops the locker from the keywords. */
function withoutLocker(outcome) {
  const f = outcome.files.f?.replace(/(\$Id: (?:\S+ ){6})\w+ \$/g, '$1$').replace(/\$Locker: \w+ \$/g, '$Locker:  $');
  return { ...outcome, files: { ...outcome.files, f } };
}

/** `ways` holds, for each copy of our side, a function that chooses the executables for a step. */
function playAgainstGnu(seed, ways, hasOthers = false) {
  const [gnu, ...copies] = [gnuBin, ...ways.map(() => OUR_BIN)].map((bin) => new Sandbox(bin));
  onTestFinished(() => [gnu, ...copies].forEach((sandbox) => sandbox.remove()));
  const maker = new StepMaker(new Random(seed), hasOthers);
  for (const sandbox of [gnu, ...copies]) chmodSync(sandbox.directory, 0o777);
  let compared = 0;
  for (let index = 0; index < STEPS; index++) {
    const step =
      index === 0
        ? "{ seq 8; echo '$Id$'; } >f; ci -l -t-text -d2000-01-01 f"
        : maker.next(gnu.run('rcs log f').stdout.match(/(?<=^revision )[\d.]+/gm) ?? []);
    const expected = observe(gnu, step, gnuBin);
    if (hitsGnuDefect(expected) || hidesSelected(expected) || needsOurExtension(expected)) {
      gnu.copyFrom(copies[0]);
      continue;
    }
    const observed = copies.map((ours, way) => observe(ours, step, ways[way](index)));
    if (/ci -l/.test(step) && expected.stderr.includes('file is unchanged')) {
      for (const each of observed) expect(withoutLocker(each)).toEqual(withoutLocker(expected));
      gnu.copyFrom(copies[0]);
    } else {
      for (const each of observed) expect(each).toEqual(expected);
    }
    compared++;
  }
  expect(compared).toBeGreaterThan(STEPS / 2);
}

describe.skipIf(lacks('GNU RCS', gnuBin))('seeded command sequences', () => {
  const seeds = (first, count) => Array.from({ length: sampleOf(count) }, (_, index) => first + index);
  test.each(seeds(1, 8))('agree with GNU RCS: seed %i', (seed) => {
    const withFastPath = () => inProcessBin({ longTextSizes: TINY_SIZES });
    playAgainstGnu(seed, [() => inProcessBin(), ...(RUNS_IN_PROCESS ? [withFastPath] : [])]);
  });
  test.skipIf(lacks('root and setpriv', canActAsOthers())).each(seeds(200_001, 4))(
    'agree for users who are not root: seed %i',
    (seed) => {
      const commands = openCopyOfCommands();
      onTestFinished(() => commands.remove());
      playAgainstGnu(seed, [() => commands.path('bin')], true);
    },
  );
  test.each(seeds(100_001, 4))('leave the same file when the two take turns on it: seed %i', (seed) =>
    playAgainstGnu(seed, [(index) => (index % 2 === 0 ? inProcessBin() : gnuBin)]),
  );
});
