import { update, type UpdateOptions } from '@commav/commands';
import { entryPoint } from '../main.js';
import { projectRows } from '../options/project-rows.js';
import { projectCommand, type ProjectSettings } from './project-command.js';
import { changeWorkingFiles, CONFLICT_NOTE, dryRunRow } from './working-files-command.js';

export const updateCommand = projectCommand<ProjectSettings & UpdateOptions>({
  name: 'update',
  operands: '[PATH...]',
  summary: 'Bring the working files to the latest revisions, and keep your edits.',
  details: [
    'Works on the files under the paths, by default the current directory. It merges the new revisions into edited files, adds new ' +
      'files, and removes those whose removal has been saved. In an empty directory with a linked RCS, it checks everything out. ' +
      'A file that you have removed stays missing unless you name it. It stores no revision.',
    CONFLICT_NOTE,
  ],
  options: [dryRunRow, ...projectRows('keywords', 'branchPath')],
  run: (job) =>
    changeWorkingFiles(
      job,
      (options) => update(job.paths, options),
      ({ files }) => (files.length === 0 ? 'nothing to update' : undefined),
    ),
});

export const main = entryPoint(updateCommand);
