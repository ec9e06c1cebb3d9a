import { createTag } from '@commav/commands';
import { entryPoint } from '../main.js';
import { POINT_NOTE, wholeProjectRows } from '../options/project-rows.js';
import { flag } from '../options/shared-rows.js';
import { atRow, changeName, takeName, type NameSettings } from './name-command.js';
import { projectCommand } from './project-command.js';

export const tagCommand = projectCommand<NameSettings>({
  name: 'tag',
  operands: 'NAME',
  summary: 'Give a name to a state of the whole project.',
  details: [
    'Names the revisions that the working files are based on, in the whole project, from any directory in it. Unsaved edits are not ' +
      'in the tag. All histories get the name, or none does. A name cannot hold a dot, so write v1_0 for v1.0.',
    POINT_NOTE,
  ],
  options: [
    atRow,
    flag(
      { letter: 'd', long: 'delete', summary: 'Remove the name of a tag or a branch. Its revisions stay.' },
      { deletes: true },
    ),
    flag(
      {
        letter: 'f',
        long: 'force',
        summary: 'Move a tag that exists. With --delete, also remove the name of a branch that has revisions.',
      },
      { force: true },
    ),
    ...wholeProjectRows('commits', 'dates', 'branchPath', 'writing'),
  ],
  takeOperands: takeName,
  run: (job) => changeName(job, createTag, (name, files) => `made the tag ${name} in ${files}`),
});

export const main = entryPoint(tagCommand);
