import { switchBranch, type SwitchOptions } from '@commav/commands';
import { entryPoint } from '../main.js';
import { wholeProjectRows } from '../options/project-rows.js';
import { projectCommand, type ProjectSettings } from './project-command.js';
import { changeWorkingFiles, dryRunRow, takeOnlyOperand } from './working-files-command.js';

export const switchCommand = projectCommand<ProjectSettings & SwitchOptions & { branch?: string }>({
  name: 'switch',
  operands: 'BRANCH',
  summary: 'Make a branch the current one, and bring the working files to it.',
  details: [
    'Works on the whole project, from any directory in it. The trunk is called trunk. From then on, HEAD means that branch, and ' +
      'rcs save stores its revisions there. The classic commands keep their own rules.',
    'Unsaved edits are carried over. If any would not merge cleanly, it changes nothing and says why. It stores no revision.',
  ],
  options: [dryRunRow, ...wholeProjectRows('keywords')],
  takeOperands: (group) => void (group.settings.branch = takeOnlyOperand(group, 'the name of a branch')),
  run(job) {
    const { branch, dryRun } = job.options;
    return changeWorkingFiles(
      job,
      (options) => switchBranch('.', branch!, options),
      () => `${dryRun ? 'would be' : 'now'} on ${branch}`,
    );
  },
});

export const main = entryPoint(switchCommand);
