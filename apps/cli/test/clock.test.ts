// The clock of the transcripts stands still during a command. Here it moves on at every reading.
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findGnuBin, findOnPath, lacks, ROOT } from '../../../tools/support/programs.js';
import { checkProperty } from '../../../tools/support/property.js';
import { sandboxWith } from '../../../tools/support/testing.js';
import { tickingClocks } from '../../../tools/support/ticking.js';

const gnuBin = findGnuBin();

const CLASSIC = 'ci -q -l -mNext f*';
/** An option among the files starts a new group of them. GNU RCS refuses that. */
const IN_GROUPS = 'ci -q -l -mNext f1 -u f[2-9] f??';

/** So many files, each checked in once, locked and edited. */
function editedFiles(count, bin?) {
  const names = `$(seq -f f%g ${count})`;
  const fill = (text) => `for name in ${names}; do echo ${text} >$name; done`;
  return sandboxWith(`${fill('old')}; ci -q -l -t-x -d2000-01-01 ${names}; ${fill('new')}`, bin);
}

function runTicking(sandbox, { start, steps }, command) {
  const preload = `NODE_OPTIONS='--import "${path.join(ROOT, 'tools/support/fixed-clock.mjs')}"'`;
  sandbox.ok(`FIXED_CLOCK=${start} CLOCK_STEPS=${steps} ${preload} ${command}`);
}

function expectOneDate(sandbox, count) {
  const histories = sandbox.list().filter((name) => name.endsWith(',v'));
  const dates = histories.map((name) => /^1\.2\ndate\t([\d.]+);/m.exec(sandbox.read(name))?.[1]);
  expect(dates[0]).toMatch(/^200\d\./);
  expect(dates).toEqual(Array(count).fill(dates[0]));
}

test.each([CLASSIC, IN_GROUPS, 'ci -q -l -mNext --recursive .', 'rcs save -q -mNext'])(
  '%s gives all files one date, and makes one commit',
  (command) =>
    checkProperty(
      // A check-in writes 32 files in one round.
      fc.tuple(tickingClocks, fc.integer({ min: 33, max: 70 })),
      3,
      ([clock, count]) => {
        const sandbox = editedFiles(count);
        runTicking(sandbox, clock, command);
        expectOneDate(sandbox, count);
        expect(sandbox.ok('rcs timeline').match(/Next/g)).toHaveLength(1);
      },
      { endOnFailure: true, examples: [[[{ start: Date.UTC(2001, 11, 31, 23, 59, 59), steps: '1000' }, 10]]] },
    ),
);

test.skipIf(lacks('GNU RCS and faketime', gnuBin && findOnPath('faketime')))(
  'the ci of GNU RCS gives all files one date too',
  () => {
    const sandbox = editedFiles(10, gnuBin);
    sandbox.ok(`faketime -f '@2001-12-31 23:59:58 i1.0' ${CLASSIC}`);
    expectOneDate(sandbox, 10);
  },
);
