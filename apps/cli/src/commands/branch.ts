import { createBranch } from '@commav/commands';
import { entryPoint } from '../main.js';
import { POINT_NOTE, wholeProjectRows } from '../options/project-rows.js';
import { forShell } from '../terminal/printable.js';
import { atRow, changeName, takeName, type NameSettings } from './name-command.js';
import { projectCommand } from './project-command.js';

export const branchCommand = projectCommand<NameSettings>({
  name: 'branch',
  operands: 'NAME',
  summary: 'Start a branch of the whole project.',
  details: [
    'Starts a branch at the revisions that the working files are based on, in the whole project, from any directory in it. That ' +
      'rewrites every history. All get the name, or none does. The current branch stays as it is until you run rcs switch NAME.',
    'rcs tags lists the branches, and rcs tag --delete removes the name of one.',
    POINT_NOTE,
  ],
  options: [atRow, ...wholeProjectRows('commits', 'dates', 'branchPath', 'writing')],
  takeOperands: takeName,
  run: (job) =>
    changeName(
      job,
      createBranch,
      (name, files) => `made the branch ${name} in ${files}; "rcs switch ${forShell(name)}" goes there`,
    ),
});

export const main = entryPoint(branchCommand);
