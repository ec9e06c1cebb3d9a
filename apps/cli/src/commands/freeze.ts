import type { FreezeOptions, ListFilesOptions } from '@commav/commands';
import { freezeTree } from '@commav/commands/internal';
import { flag, recursive } from '../options/shared-rows.js';
import type { Settings } from '../options/table.js';
import { UsageError } from '../terminal/errors.js';
import type { Command } from './command.js';
import { entryPoint } from '../main.js';
import { basicRowsFor, excludeRow } from '../options/project-rows.js';
import { pathsOf, takeLeadingOperand } from '../options/paths.js';

export const freezeCommand: Command<Settings & FreezeOptions & Pick<ListFilesOptions, 'exclude'>> = {
  name: 'freeze',
  operands: 'NAME [PATH...]',
  summary: 'Give one name to the tip of a branch in many files.',
  details: [
    'Binds NAME to the latest revision of a branch in every RCS file under the paths, by default the current directory. ' +
      'All files are checked before any is changed. A file that lacks the branch symbol is left out with a warning.',
  ],
  options: [
    {
      letter: 'b',
      long: 'branch',
      value: 'BRANCH',
      summary: "The branch to freeze; by default the current branch, or else each file's default branch.",
      apply: (settings, value) => (settings.branch = value),
    },
    flag({ letter: 'f', long: 'force', summary: 'Move the name where it is in use.' }, { force: true }),
    recursive,
    excludeRow,
    ...basicRowsFor('branchPath', 'writing'),
  ],
  hasGlobalOptions: true,
  initial: () => ({ common: {} }),
  async run([group], run) {
    const { terminal } = run;
    const name = takeLeadingOperand(group!);
    if (name === undefined) throw new UsageError('expected a name');
    const options = { ...group!.settings, ...run.writingOptions(group!.settings) };
    await run.changeProject(
      () => 'no file got the name',
      async () => {
        const frozen = await freezeTree(pathsOf(group!), name, options);
        if (frozen.length === 0) throw new UsageError('no file has a revision to freeze');
        for (const { workingFile, revision } of frozen) terminal.tell(`${workingFile}: ${name} is ${revision}`);
      },
    );
  },
};

export const main = entryPoint(freezeCommand);
