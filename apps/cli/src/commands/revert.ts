import { revert, type RevertOptions } from '@commav/commands';
import { entryPoint } from '../main.js';
import { POINT_NOTE, wholeProjectRows } from '../options/project-rows.js';
import { projectCommand, type ProjectSettings } from './project-command.js';
import { changeWorkingFiles, CONFLICT_NOTE, dryRunRow, nextAfter, takeOnlyOperand } from './working-files-command.js';

export const revertCommand = projectCommand<ProjectSettings & RevertOptions & { point?: string }>({
  name: 'revert',
  operands: 'POINT',
  summary: 'Undo the changes of one commit in the working files.',
  details: [
    'Undoes one commit, also an old one, in the whole project, and keeps the later changes. It stores no revision. The next rcs save ' +
      'records the result whole, with its additions and removals. To undo the unsaved edits of a file, use rcs restore.',
    CONFLICT_NOTE,
    POINT_NOTE,
  ],
  options: [dryRunRow, ...wholeProjectRows('commits', 'dates', 'keywords')],
  takeOperands: (group) => void (group.settings.point = takeOnlyOperand(group, 'a commit')),
  run: (job) =>
    changeWorkingFiles(job, (options) => revert('.', options.point!, options), nextAfter('revert', job.options.dryRun)),
});

export const main = entryPoint(revertCommand);
