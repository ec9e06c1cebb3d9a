// Random sequences of operations, played with our commands and with Git. After each step both must answer alike.
import { expect, test } from 'vitest';
import { OPENING, operations } from './operations.js';
import { askBoth, askExport } from './questions.js';
import { giveRandomTimes } from './random-times.js';
import { playSequences } from './sequences.js';
import { Workspace } from './workspace.js';

/** Returns what was done, each step after the directory that it was done in. */
async function play(steps) {
  const [workspace, log] = [new Workspace(), []];
  try {
    for (const operation of OPENING) log.push(`.: ${await operation(workspace)}`);
    for (const [operation, times] of steps) {
      const step = await operation(workspace);
      if (!step) continue;
      log.push(`${workspace.directory || '.'}: ${step}`);
      giveRandomTimes(workspace.ours.directory, times);
      await askBoth(workspace);
    }
    await askExport(workspace);
    return log.slice(OPENING.length);
  } catch (cause) {
    throw new Error(`The two differ after these steps, or during the next:\n${log.join('\n')}`, { cause });
  } finally {
    workspace.remove();
  }
}

const compareWithGit = (runs, rules) => playSequences(operations(rules), runs, play);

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
    /a rollback to .*changes: [AM]/,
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
