import { show } from '@commav/commands';
import { entryPoint } from '../main.js';
import { changeRows, patchOptions, type ChangeSettings } from '../options/patch-rows.js';
import { takeLeadingOperand } from '../options/paths.js';
import { noPager, POINT_NOTE, projectRows } from '../options/project-rows.js';
import { colorRow, json } from '../options/shared-rows.js';
import { painter } from '../terminal/color.js';
import { printPaged } from '../terminal/paged.js';
import { commitFields, heading } from '../views/commit.js';
import { printChange, printStat } from '../views/file-changes.js';
import { printJson } from '../views/json.js';
import { projectCommand, type ProjectSettings } from './project-command.js';

export const showCommand = projectCommand<ProjectSettings & ChangeSettings & { point?: string | undefined }>({
  name: 'show',
  operands: '[POINT [PATH...]]',
  summary: 'Show one commit, with its log and its patch.',
  details: [
    'Shows the commit at a point, by default the latest one, and what it changed under the paths, by default the current ' +
      'directory. The patch is as for rcs changes.',
    POINT_NOTE,
  ],
  options: [...changeRows, json, colorRow('always'), noPager, ...projectRows('logs', 'commits', 'dates', 'branchPath')],
  takeOperands: (group) => (group.settings.point = takeLeadingOperand(group)),
  async run({ run: { terminal }, paths, options }) {
    const commit = show(paths, options.point, { ...options, ...patchOptions(options, terminal) });
    if (options.json) return printJson(terminal, [commit], (array) => array.add(commitFields(commit)));
    const paint = painter(terminal, options.colorChoice);
    await printPaged(terminal, [commit], ({ files }) => {
      terminal.out.text(heading(commit, paint, options.zone) + (files.length > 0 ? '\n' : ''));
      if (options.stat) return printStat(terminal, files, paint);
      for (const change of files) if (change.patch || options.namesOnly) printChange(terminal, change, options);
    });
  },
});

export const main = entryPoint(showCommand);
