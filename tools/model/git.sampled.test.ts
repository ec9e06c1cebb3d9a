// Random sequences of operations, played with our commands and with Git. After each step both must answer alike.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkProperty } from '../support/property.js';
import { sampleOf } from '../support/sample.js';
import { OPENING, operations } from './operations.js';
import { askBoth, askExport } from './questions.js';
import { Workspace } from './workspace.js';

const LONGEST = 60;
/** After a failure, the search for a shorter sequence stops after so many milliseconds. */
const TIME_TO_SHRINK = 60_000;

/** An operation as a command of fast-check's, which keeps a log of the steps as its model. */
function toCommand(operation) {
  return {
    check: () => true,
    async run(log, workspace) {
      const step = await operation(workspace);
      if (!step) return;
      log.push(`${workspace.directory || '.'}: ${step}`);
      await askBoth(workspace);
    },
    toString: () => 'step',
  };
}

/** Returns what was done, each step after the directory that it was done in. */
async function play(commands) {
  const [workspace, log] = [new Workspace(), []];
  try {
    for (const operation of OPENING) log.push(`.: ${await operation(workspace)}`);
    await fc.asyncModelRun(() => ({ model: log, real: workspace }), commands);
    await askExport(workspace);
    return log.slice(OPENING.length);
  } catch (cause) {
    throw new Error(`The two differ after these steps, or during the next:\n${log.join('\n')}`, { cause });
  } finally {
    workspace.remove();
  }
}

async function compareWithGit(runs, rules) {
  const commands = operations(rules).map((each) => each.map(toCommand));
  const log = [];
  let failedAt;
  async function playIfUseful(sequence) {
    // A short sequence is of use only while a failure is being shrunk.
    fc.pre(failedAt ? performance.now() - failedAt < TIME_TO_SHRINK : [...sequence].length >= LONGEST / 2);
    try {
      log.push(...(await play(sequence)));
    } catch (error) {
      failedAt ??= performance.now();
      throw error;
    }
  }
  const sequences = fc.commands(commands, { maxCommands: LONGEST, size: 'max' });
  await checkProperty(sequences, runs, playIfUseful, { unbiased: true, numRuns: sampleOf(runs) });
  return log.join('\n');
}

test('saves that are at least a second apart', async () => {
  const log = await compareWithGit(12, { hasQuickSaves: false });
  expect(log).toMatch(/save -m .*; changes: [AM]/);
  // A sample of the sequences, or another seed, may miss one of these by chance.
  if (process.env.COMMAV_SEED || !process.env.COMMAV_SLOW) return;
  const steps = [
    /save -m '.*' "--all"; changes: [AM]/,
    /save -m '.*' "--" .*"; changes: [AM]/,
    /"--delete".*changes: [AM]*D/,
    /in place of the file/,
    /in place of the directory/,
    /: ln -sf/,
    /: mv "/,
    /and then rcs mv/,
    /: chmod 755/,
    /to ".*\.rcsignore"/,
    /mkdir RCS/,
    /stale copy/,
    /restore --delete.*removed: [1-9]/,
    /freeze/,
    /restore --at=\(the id/,
    /backups: [1-9]/,
    /^[^.].*restore/m,
  ];
  expect(
    steps.filter((step) => !step.test(log)),
    'the steps that no sequence has taken',
  ).toEqual([]);
});

test('several saves within a second', async () => {
  expect(await compareWithGit(4, { hasQuickSaves: true })).toMatch(/: 0 s later/);
});
