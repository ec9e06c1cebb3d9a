import { changes, type ChangesOptions, type FileChange } from '@commav/commands';
import { entryPoint } from '../main.js';
import { patchRows } from '../options/patch-rows.js';
import { noPager, POINT_NOTE, pointRow, projectRows } from '../options/project-rows.js';
import { basicRows, colorRow, flag, json } from '../options/shared-rows.js';
import { painter, usesColor } from '../terminal/color.js';
import { UsageError } from '../terminal/errors.js';
import { printPaged } from '../terminal/paged.js';
import { changeFields, printPatch, printStat, quoted, STATUS_LETTERS } from '../views/file-changes.js';
import { printJson } from '../views/json.js';
import { projectCommand, type ProjectSettings } from './project-command.js';

type ChangesSettings = ProjectSettings & ChangesOptions & { namesOnly?: boolean };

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
    pointRow('from', 'The earlier point. Default: the tip of the trunk.'),
    pointRow('to', 'The later point. Default: the working files.'),
    flag({ long: 'stat', summary: 'Only count the changed lines of each file.' }, { stat: true }),
    flag({ long: 'name-status', summary: 'Only list the files, each after A, M or D.' }, { namesOnly: true }),
    ...patchRows,
    json,
    colorRow('always'),
    noPager,
    ...projectRows,
    ...basicRows,
  ],
  pointsOf: ({ from, to }) => [from, to],
  async run({ run: { terminal }, paths, options }) {
    const { stat, namesOnly, colorChoice } = options;
    if (stat && namesOnly) throw new UsageError('choose one of --stat and --name-status');
    const isTerminal = terminal.isTerminal(1);
    const found = changes(paths, {
      ...options,
      patch: !stat && !namesOnly,
      text: options.text || !(isTerminal || options.json),
    });
    const paint = painter(terminal, colorChoice);
    if (options.json) return printJson(terminal, found, (array, change) => array.add(changeFields(change)));
    if (stat) return printPaged(terminal, [[...found]], (all) => printStat(terminal, all, paint));
    const patchPaint = usesColor(terminal, colorChoice) ? paint : undefined;
    function print({ status, path, patch }: FileChange): void {
      if (patch) printPatch(terminal, patch, patchPaint, options.words);
      else terminal.out.text(`${STATUS_LETTERS[status]}\t${quoted(path, !isTerminal)}\n`);
    }
    await printPaged(terminal, found, print);
  },
});

export const main = entryPoint(changesCommand);
