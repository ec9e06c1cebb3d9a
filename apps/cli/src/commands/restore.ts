import { restore, type RestoreOptions } from '@commav/commands';
import { entryPoint } from '../main.js';
import { POINT_NOTE, pointRow, projectRows } from '../options/project-rows.js';
import { UsageError } from '../terminal/errors.js';
import { printable } from '../terminal/printable.js';
import { projectCommand, type ProjectSettings } from './project-command.js';
import { flag } from '../options/shared-rows.js';

export const restoreCommand = projectCommand<ProjectSettings & RestoreOptions>({
  name: 'restore',
  operands: 'PATH...',
  summary: 'Bring back an earlier text of files.',
  details: [
    'Writes into each file itself, so that its owner, mode and ACL stay, and makes a missing file anew. Edits that were ' +
      'never saved are first kept as a numbered backup. It changes no history and removes no file: rcs save records the result.',
    POINT_NOTE,
  ],
  options: [
    pointRow('at', 'The state to bring back. Default: what was saved last, or the revision that you have locked.'),
    flag(
      { letter: 'n', long: 'dry-run', summary: 'Say what would be restored, and change nothing.' },
      { dryRun: true },
    ),
    ...projectRows('commits', 'dates', 'keywords', 'branchPath'),
  ],
  takeOperands({ names, hasList }) {
    if (names.length === 0 && !hasList) throw new UsageError('name the files to restore, or . for all that are here');
  },
  async run({ run: { terminal, interruption }, paths, options }) {
    const files = await restore(paths, { ...options, signal: interruption.watch() });
    const changed = files.filter(({ outcome }) => outcome !== 'unchanged');
    terminal.clearStatusLine();
    for (const { workingFile, revision } of terminal.quiet ? [] : changed) {
      terminal.out.text(`${options.dryRun ? 'would restore' : 'restored'} ${printable(workingFile)} ${revision}\n`);
    }
    if (changed.length === 0 && terminal.status === 0) terminal.tell('nothing to restore');
  },
});

export const main = entryPoint(restoreCommand);
