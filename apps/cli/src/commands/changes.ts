import { changes, type ChangesOptions } from '@commav/commands';
import { entryPoint } from '../main.js';
import { changeRows, patchOptions, type ChangeSettings } from '../options/patch-rows.js';
import { noPager, POINT_NOTE, pointRow, projectRows } from '../options/project-rows.js';
import { colorRow, json } from '../options/shared-rows.js';
import { painter } from '../terminal/color.js';
import { printPaged } from '../terminal/paged.js';
import { changeFields, printChange, printStat } from '../views/file-changes.js';
import { printJson } from '../views/json.js';
import { projectCommand, type ProjectSettings } from './project-command.js';

type ChangesSettings = ProjectSettings & ChangesOptions & ChangeSettings;

export const changesCommand = projectCommand<ChangesSettings>({
  name: 'changes',
  operands: '[PATH...]',
  summary: 'Show what changed in a project, as one patch.',
  details: [
    'Compares two points of the project under the paths, by default the current directory. Without --to it compares ' +
      'with the working files, so that with no options it shows the edits that are not saved.',
    'git apply and patch -p1 take the patch. Keywords are shown without their values, so it fits a snapshot made with -kk. ' +
      'A binary file is only named on a terminal, and is in the patch everywhere else.',
    POINT_NOTE,
  ],
  options: [
    pointRow('from', 'The earlier point. Default: what was saved last, or the revision that you have locked.'),
    pointRow('to', 'The later point. Default: the working files or, if there are none, HEAD.'),
    ...changeRows,
    json,
    colorRow('always'),
    noPager,
    ...projectRows('commits', 'dates', 'branchPath'),
  ],
  async run({ run: { terminal }, paths, options }) {
    const found = changes(paths, { ...options, ...patchOptions(options, terminal) });
    if (options.json) return printJson(terminal, found, (array, change) => array.add(changeFields(change)));
    if (!options.stat) return printPaged(terminal, found, (change) => printChange(terminal, change, options));
    await printPaged(terminal, [[...found]], (all) => printStat(terminal, all, painter(terminal, options.colorChoice)));
  },
});

export const main = entryPoint(changesCommand);
