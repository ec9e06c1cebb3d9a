import { join, type JoinOptions } from '@commav/commands';
import { entryPoint } from '../main.js';
import { POINT_NOTE, pointRow, wholeProjectRows } from '../options/project-rows.js';
import { projectCommand, type ProjectSettings } from './project-command.js';
import { changeWorkingFiles, CONFLICT_NOTE, dryRunRow, nextAfter, takeOnlyOperand } from './working-files-command.js';

export const joinCommand = projectCommand<ProjectSettings & JoinOptions & { point?: string }>({
  name: 'join',
  operands: 'POINT',
  summary: 'Merge the changes of another branch into the working files.',
  details: [
    'Merges in what a branch or a commit has and the current branch lacks, in the whole project. It stores no revision. The next ' +
      'rcs save records the join whole, with its additions and removals, and notes it in the log, so that a later join brings only what is new.',
    CONFLICT_NOTE,
    POINT_NOTE,
  ],
  options: [
    pointRow(
      'from',
      'Take only the changes since this point, as in --from=ID~ ID for one commit. Such a join is not noted in the log.',
    ),
    dryRunRow,
    ...wholeProjectRows('commits', 'dates', 'keywords'),
  ],
  takeOperands: (group) => void (group.settings.point = takeOnlyOperand(group, 'a branch or a commit')),
  run: (job) =>
    changeWorkingFiles(job, (options) => join('.', options.point!, options), nextAfter('join', job.options.dryRun)),
});

export const main = entryPoint(joinCommand);
