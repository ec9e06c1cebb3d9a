import { restore, type RcsEvent, type RestoreOptions } from '@commav/commands';
import { entryPoint } from '../main.js';
import { POINT_NOTE, pointRow, projectRows } from '../options/project-rows.js';
import { UsageError } from '../terminal/errors.js';
import { printable } from '../terminal/printable.js';
import { counted } from '../views/wording.js';
import { projectCommand, type ProjectSettings } from './project-command.js';
import { flag } from '../options/shared-rows.js';

export const restoreCommand = projectCommand<ProjectSettings & RestoreOptions>({
  name: 'restore',
  operands: 'PATH...',
  summary: 'Bring back an earlier text of files.',
  details: [
    'Writes into each file itself, so that its owner, mode and ACL stay, and makes a missing file anew with its last owner and mode. Edits that were ' +
      'never saved are first kept as a numbered backup. It never writes through a link that has taken the place of a file. It changes no history: rcs save records the result.',
    POINT_NOTE,
  ],
  options: [
    pointRow('at', 'The state to bring back. Default: what was saved last, or the revision that you have locked.'),
    flag(
      {
        long: 'delete',
        summary: 'Also remove the tracked files that did not exist at that point. Untracked files stay.',
      },
      { delete: true },
    ),
    flag(
      { letter: 'n', long: 'dry-run', summary: 'Say what would be restored, and change nothing.' },
      { dryRun: true },
    ),
    ...projectRows('commits', 'dates', 'keywords', 'branchPath'),
  ],
  takeOperands({ names, hasList }) {
    if (names.length === 0 && !hasList) throw new UsageError('name the files to restore, or . for all that are here');
  },
  async run({ run, paths, options }) {
    const { terminal, interruption } = run;
    function show(file: string, revision: string, isRemoval: boolean): void {
      if (terminal.quiet) return;
      const [planned, done] = isRemoval ? ['remove', 'removed'] : ['restore', 'restored'];
      terminal.clearStatusLine();
      terminal.out.text(
        `${options.dryRun ? `would ${planned}` : done} ${printable(file)}${isRemoval ? '' : ` ${revision}`}\n`,
      );
      // At once, so that a restore that is killed has said most of what it did.
      terminal.out.flush();
    }
    let [written, left] = [0, 0];
    function onEvent(event: RcsEvent): void {
      if (event.type === 'progress') left = event.total - event.done;
      if (event.type !== 'restored') return options.onEvent?.(event);
      written++;
      show(event.workingFile, event.revision, event.isRemoval);
    }
    function account(): string {
      if (written === 0) return 'nothing was restored';
      return `it had restored ${counted(written, 'file')}, with ${left} to go; running it again does the rest`;
    }
    await run.changeProject(account, async () => {
      const files = await restore(paths, { ...options, onEvent, signal: interruption.watch() });
      const changed = files.filter(({ outcome }) => outcome !== 'unchanged');
      for (const { workingFile, revision, outcome } of options.dryRun ? changed : []) {
        show(workingFile, revision, outcome === 'removed');
      }
      if (changed.length === 0 && terminal.status === 0) terminal.tell('nothing to restore');
    });
  },
});

export const main = entryPoint(restoreCommand);
