// What `rcs update`, `rcs switch`, `rcs join` and `rcs revert` share.
import type { CommonOptions, RcsEvent, UpdatedFile, UpdateResult } from '@commav/commands';
import { takeLeadingOperand } from '../options/paths.js';
import { flag } from '../options/shared-rows.js';
import type { Group } from '../options/table.js';
import { UsageError } from '../terminal/errors.js';
import { printable } from '../terminal/printable.js';
import { counted } from '../views/wording.js';
import type { ProjectRun } from './project-command.js';

export const dryRunRow = flag<{ dryRun?: boolean | undefined }>(
  { letter: 'n', long: 'dry-run', summary: 'Say what would be done, and change nothing.' },
  { dryRun: true },
);

export const CONFLICT_NOTE =
  'A conflict gets markers in the file, and the exit status is 1. Where there can be no markers, both sides are kept and named. ' +
  'rcs status lists the conflicts, and rcs save refuses a file until its conflict is resolved.';

const VERBS: Record<UpdatedFile['outcome'], [planned: string, done: string]> = {
  updated: ['would update', 'updated'],
  merged: ['would merge', 'merged'],
  added: ['would add', 'added'],
  removed: ['would remove', 'removed'],
  conflict: ['would have a conflict in', 'conflict in'],
};

/** Takes the one operand of a command that works on the whole project. */
export function takeOnlyOperand(group: Group<unknown>, what: string): string {
  const operand = takeLeadingOperand(group);
  if (!operand) {
    throw new UsageError(
      `expected ${what}`,
      'hint: "rcs tags" lists the tags and branches, and "rcs timeline" the commits\n',
    );
  }
  if (group.names.length > 0 || group.hasList) {
    throw new UsageError(`expected only ${what}; this command works on the whole project`);
  }
  return operand;
}

/** Lists the files as they are changed. `conclusion` gives the last line, for a run without conflicts or failures. */
export async function changeWorkingFiles<S extends CommonOptions & { dryRun?: boolean | undefined }>(
  { run, options }: ProjectRun<S>,
  work: (options: S) => Promise<UpdateResult>,
  conclusion: (result: UpdateResult) => string | undefined,
): Promise<void> {
  const { terminal, interruption } = run;
  let changed = 0;

  function show({ workingFile, outcome, revision }: UpdatedFile): void {
    if (terminal.quiet) return;
    terminal.clearStatusLine();
    const verb = VERBS[outcome][options.dryRun ? 0 : 1];
    terminal.out.text(`${verb} ${printable(workingFile)}${revision === undefined ? '' : ` ${revision}`}\n`);
    // At once, so that a command that is killed has said most of what it did.
    terminal.out.flush();
  }

  function onEvent(event: RcsEvent): void {
    if (event.type !== 'updated') return options.onEvent?.(event);
    changed++;
    show(event);
  }

  const account = (): string => `it had changed ${counted(changed, 'file')}; running it again does the rest`;
  await run.changeProject(account, async () => {
    const result = await work({ ...options, onEvent, signal: interruption.watch() });
    if (options.dryRun) result.files.forEach(show);

    const [{ length }, hasFailed] = [result.conflicts, terminal.status !== 0];
    if (length > 0) {
      const [has, advice] = options.dryRun
        ? ['would have', '']
        : [length === 1 ? 'has' : 'have', '; resolve that, and then run "rcs save"'];
      terminal.fail(`${counted(length, 'file')} ${has} a conflict${advice}`);
    }
    if (hasFailed && !options.dryRun) {
      terminal.complain('some files were not changed; once the cause is mended, running it again does the rest');
    }
    const line = terminal.status === 0 ? conclusion(result) : undefined;
    if (line) terminal.tell(printable(line));
  });
}

/** The last line of a join or a revert. */
export function nextAfter(verb: 'join' | 'revert', isDryRun = false): (result: UpdateResult) => string | undefined {
  return ({ files, needsSave }) => {
    if (!needsSave) return `nothing to ${verb}`;
    if (files.length === 0) return `the files need no change; "rcs save" records the ${verb}`;
    return isDryRun ? undefined : `"rcs save" records the ${verb}`;
  };
}
