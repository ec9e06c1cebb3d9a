// Random sequences of operations, played with our commands and with Git. After each step both must answer alike.
import fc from 'fast-check';
import { test } from 'vitest';
import { knownFault } from '../support/known-fault.js';
import { checkProperty } from '../support/property.js';
import { sampleOf } from '../support/sample.js';
import { operations, save, write } from './operations.js';
import { askBoth } from './questions.js';
import { Workspace } from './workspace.js';

/** An operation as a command of fast-check's. In the report of a failure it shows what it did. */
function toCommand(operation, rules) {
  let account;
  return {
    check: () => true,
    async run(_, workspace) {
      account = '(this step failed)';
      account = await operation(workspace);
      if (account) await askBoth(workspace, rules.checksOrder);
    },
    toString: () => `\n  ${account ?? '(nothing)'}`,
  };
}

async function play(commands) {
  const workspace = new Workspace();
  try {
    await fc.asyncModelRun(() => ({ model: {}, real: workspace }), commands);
  } finally {
    workspace.remove();
  }
}

function compareWithGit(runs, rules) {
  const commands = operations(rules).map((each) => each.map((operation) => toCommand(operation, rules)));
  return checkProperty(fc.commands(commands, { maxCommands: 40, size: 'max' }), runs, play, {
    unbiased: true,
    numRuns: sampleOf(runs),
  });
}

test('saves that are at least a second apart', () => compareWithGit(12, { hasQuickSaves: false, checksOrder: true }));

test('several saves within a second, except for their order', () =>
  compareWithGit(4, { hasQuickSaves: true, checksOrder: false }));

// Once this holds, the test above can check the order too, and `checksOrder` can go.
knownFault('saves within a second keep their order', /the order of the timeline/, () => {
  const steps = [write('b', 'one\n'), save('all', 0), write('a', 'one\n'), save('all', 0)];
  return play(steps.map((operation) => toCommand(operation, { checksOrder: true })));
});
