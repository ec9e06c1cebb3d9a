// What `rcs tag` and `rcs branch` share.
import { createTag, deleteTag, type RcsEvent, type TagOptions } from '@commav/commands';
import { pointRow } from '../options/project-rows.js';
import type { Group } from '../options/table.js';
import { allowParallelSyncs } from '../parallel-syncs.js';
import { UsageError } from '../terminal/errors.js';
import { forShell, printable } from '../terminal/printable.js';
import { progressLine } from '../terminal/progress.js';
import { counted } from '../views/wording.js';
import type { ProjectRun, ProjectSettings } from './project-command.js';
import { takeOnlyOperand } from './working-files-command.js';

export type NameSettings = ProjectSettings & TagOptions & { name?: string; deletes?: boolean };

export const atRow = pointRow('at', 'The state to name. Default: the revisions that the working files are based on.');

export function takeName(group: Group<NameSettings>): void {
  const { settings } = group;
  const name = (settings.name = takeOnlyOperand(group, 'a name'));
  if (settings.deletes && settings.at !== undefined) throw new UsageError('--delete cannot go with --at');
  if (settings.deletes) return;

  const spelling = name.replace(/[\0-\x20\x7f$,.:;@]+/g, '_').replace(/^(?=\d[\d_]*$|-)/, 'v');
  if (spelling === name) return;
  const rule = 'in RCS, a name holds no white space and none of $,.:;@, and must not look like a number or an option';
  throw new UsageError(`${name} cannot be a name: ${rule}`, `hint: ${printable(forShell(spelling))} would work\n`);
}

/** `conclusion` gives the last line for a name that has been made. */
export async function changeName(
  { run, options }: ProjectRun<NameSettings>,
  create: typeof createTag,
  conclusion: (name: string, files: string) => string,
): Promise<void> {
  const [{ terminal, interruption }, name] = [run, options.name!];
  const showProgress = progressLine(terminal, options.deletes ? 'removing the name' : 'naming');
  const onEvent = (event: RcsEvent): void =>
    event.type === 'progress' ? showProgress(event) : options.onEvent?.(event);
  allowParallelSyncs();

  await run.changeProject(
    () => `no file ${options.deletes ? 'lost' : 'got'} the name`,
    async () => {
      const { length } = await (options.deletes ? deleteTag : create)('.', name, {
        ...options,
        onEvent,
        signal: interruption.watch(),
      });
      const files = counted(length, 'history', 'histories');
      terminal.tell(printable(options.deletes ? `removed the name ${name} from ${files}` : conclusion(name, files)));
    },
  );
}
