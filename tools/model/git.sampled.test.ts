// Random sequences of operations, played with our commands and with Git. After each step both must answer alike.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { knownFault } from '../support/known-fault.js';
import { checkProperty } from '../support/property.js';
import { sampleOf } from '../support/sample.js';
import { OPENING, operations, save, write } from './operations.js';
import { askBoth } from './questions.js';
import { Workspace } from './workspace.js';

const LONGEST = 40;

/** An operation as a command of fast-check's. In the report of a failure it shows what it did. */
function toCommand(operation, { checksOrder }) {
  let account;
  return {
    check: () => true,
    async run(log, workspace) {
      account = '(this step failed)';
      account = await operation(workspace);
      if (!account) return;
      log.push(`${workspace.directory || '.'}: ${account}`);
      await askBoth(workspace, checksOrder);
    },
    toString: () => `\n  ${account ?? '(nothing)'}`,
  };
}

async function play(commands, log = []) {
  const workspace = new Workspace();
  try {
    for (const operation of OPENING) await operation(workspace);
    await fc.asyncModelRun(() => ({ model: log, real: workspace }), commands);
  } finally {
    workspace.remove();
  }
}

/** Returns what was done, each step after the directory that it was done in. */
async function compareWithGit(runs, rules) {
  const commands = operations(rules).map((each) => each.map((operation) => toCommand(operation, rules)));
  const sequences = fc.commands(commands, { maxCommands: LONGEST, size: 'max' });
  const log = [];
  let hasFailed = false;
  async function playIfLong(sequence) {
    // A short sequence is of use only while a failure is being shrunk.
    fc.pre(hasFailed || [...sequence].length >= LONGEST / 2);
    await play(sequence, log).catch((error) => ((hasFailed = true), Promise.reject(error)));
  }
  await checkProperty(sequences, runs, playIfLong, { unbiased: true, numRuns: sampleOf(runs) });
  return log.join('\n');
}

test('saves that are at least a second apart', async () => {
  const log = await compareWithGit(8, { hasQuickSaves: false, checksOrder: true });
  // Another seed may miss one of these by chance.
  if (process.env.COMMAV_SEED) return;
  const steps = [
    /save -m '.*' "--all"$/m,
    /save -m '.*' "--" .*"$/m,
    /freeze/,
    /restore --at=\(the id/,
    /backups: [1-9]/,
    /^[^.].*restore/m,
  ];
  for (const step of steps) expect(log, 'the sequences must take this step').toMatch(step);
});

test('several saves within a second, except for their order', async () => {
  expect(await compareWithGit(4, { hasQuickSaves: true, checksOrder: false })).toMatch(/: 0 s later/);
});

// Once this holds, the test above can check the order too, and `checksOrder` can go.
knownFault('saves within a second keep their order', /the order of the timeline/, () => {
  const steps = [write('z', 'one\n'), save('all', 1), write('y', 'one\n'), save('all', 0)];
  return play(steps.map((operation) => toCommand(operation, { checksOrder: true })));
});
