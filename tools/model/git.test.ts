// Random sequences of operations, played with our commands and with Git. After each step both must answer alike.
import fc from 'fast-check';
import { test } from 'vitest';
import { knownFault } from '../support/known-fault.js';
import { checkProperty } from '../support/property.js';
import { operations } from './operations.js';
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

function compareWithGit(runs, rules, parameters) {
  const commands = operations(rules).map((each) => each.map((operation) => toCommand(operation, rules)));
  return checkProperty(fc.commands(commands, { maxCommands: 40, size: 'max' }), runs, play, {
    unbiased: true,
    ...parameters,
  });
}

test('saves that are at least a second apart', () => compareWithGit(8, { hasQuickSaves: false, checksOrder: true }));

test('several saves within a second, except for their order', () =>
  compareWithGit(5, { hasQuickSaves: true, checksOrder: false }));

// Once this holds, it takes the place of the test above, and `checksOrder` can go.
knownFault('several saves within a second', /the order of the timeline/, () =>
  compareWithGit(8, { hasQuickSaves: true, checksOrder: true }, { endOnFailure: true }),
);
