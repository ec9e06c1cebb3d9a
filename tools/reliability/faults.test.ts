import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { OUR_BIN } from '../support/programs.js';
import { sandboxWith } from '../support/testing.js';

const EDITED =
  "printf '$Revision$\\na\\nb\\n' >f; ci -q -l -t-x -d2020-01-01 f; echo c >>f; ci -q -l -mx -d2020-01-02 f; sed -i s/^a/edit/ f";
const CLEAN = `${EDITED}; co -q -f -l f`;
const THREE = "printf 'edit\\n2\\n3\\n' >f; printf '1\\n2\\n3\\n' >base; printf '1\\n2\\nc\\n' >theirs";

const CASES = [
  ['ci -q -mx -d2020-01-03 f', EDITED],
  ['ci -q -u -T -M -mx -d2020-01-03 f', EDITED],
  ['ci -q -t-x -d2020-01-03 f', 'echo edit >f'],
  ['co -q -u -f1.2 f', CLEAN],
  ['rcs -q -o1.1 -nA: f', EDITED],
  ['rcsclean -q -u f', CLEAN],
  ['merge f base theirs', THREE],
  ['rcsmerge -q -r1.2 -r1.1 -kk f', `${EDITED}; sed -i '1s/:.*/$/' f`],
];

/** Runs a command in a copy of the starting point, with one step sabotaged. */
function prepare(command, setUp) {
  const [start, sandbox, scratch] = [sandboxWith(setUp), sandboxWith(), sandboxWith()];
  function attempt(sabotage) {
    sandbox.copyFrom(start);
    const preload = `SABOTAGE=${sabotage} SABOTAGE_LOG=${scratch.path('log')} exec node --import ${path.join(import.meta.dirname, 'saboteur.mjs')}`;
    return { ...sandbox.run(`${preload} ${OUR_BIN}/${command}`), files: sandbox.snapshot() };
  }
  const after = attempt('');
  expect(after.status, after.stderr).toBe(0);
  expect(after.files).not.toEqual(start.snapshot());
  return { before: start.snapshot(), after: after.files, steps: scratch.read('log').trim().split('\n'), attempt };
}

function expectNothingLost({ files }, { before, after }, where) {
  const content = (entry) => entry?.replace(/^\d+\n/, '');
  expect([before['f,v'], after['f,v']], where).toContainEqual(files['f,v']);
  // The working file may be new, or gone, only once the history is new.
  const allowed = files['f,v'] === after['f,v'] ? [before.f, after.f] : [before.f];
  expect(allowed.map(content), where).toContainEqual(content(files.f));
}

const strays = ({ files }, { before, after }) =>
  Object.keys(files).filter((name) => !(name in before) && !(name in after));

describe.each(CASES)('%s', (command, setUp) => {
  test('a failure at any step loses nothing and leaves nothing behind', () => {
    const run = prepare(command, setUp);
    run.steps.forEach((step, index) => {
      const changesDisk = /^(?:write|fsync|rename|fchmod|unlink)|^open .*(?:,f,|commav)/.test(step);
      for (const fault of changesDisk ? ['ENOSPC', 'EIO', 'EACCES'] : ['EIO']) {
        const result = run.attempt(`${index}:${fault}`);
        const where = `${fault} at ${step}: ${result.stderr}`;
        expectNothingLost(result, run, where);
        expect(strays(result, run), where).toEqual([]);
        if (result.status === 0) expect(result.files, where).toEqual(run.after);
        else {
          expect(result.stderr, where).toMatch(
            /^\w+: [^:\n]+: (?:No space left on device|Input\/output error|Permission denied)\n$/,
          );
        }
      }
      if (step.startsWith('write')) {
        expect(run.attempt(`${index}:short`)).toMatchObject({ status: 0, files: run.after });
      }
    });
  });

  test('a signal at any step loses nothing, and only KILL leaves something behind', () => {
    const run = prepare(command, setUp);
    run.steps.forEach((step, index) => {
      if (/^(?:[lf]?stat|read|close)/.test(step)) return;
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL']) {
        const result = run.attempt(`${index}:${signal}`);
        expect(result.status, `${signal} at ${step}`).toBe(null);
        expectNothingLost(result, run, `${signal} at ${step}`);
        if (signal !== 'SIGKILL') expect(strays(result, run), `${signal} at ${step}`).toEqual([]);
      }
    });
  });
});

test.each([
  [CASES[0], ['fsync ,f,', 'rename ,f,', 'fsync .', 'unlink f']],
  [CASES[1], ['fsync ,f,', 'rename ,f,', 'fsync .', 'rename temporary']],
  [CASES[5], ['fsync ,f,', 'rename ,f,', 'fsync .', 'unlink f']],
  [CASES[6], ['fsync temporary', 'rename temporary', 'fsync .']],
  [
    ['ci -q -l -t-x f g', 'echo a >f; echo b >g'],
    ['fsync ,f,', 'rename ,f,', 'fsync ,g,', 'rename ,g,', 'fsync .'],
  ],
])('what is synced before what, case %#', ([command, setUp], expected) => {
  const { steps } = prepare(command, setUp);
  expect(
    steps
      .filter((step) => /^(?:fsync|rename|unlink)/.test(step))
      .map((step) => step.replace(/\.commav.*/, 'temporary')),
  ).toEqual(expected);
});
