import { clean, pairFileNames, type CleanOptions, type FileName } from '@commav/commands';
import { commonRows, keywordMode, preserveTime, recursive, revisionFlag } from '../options/shared-rows.js';
import type { Group, Settings } from '../options/table.js';
import type { Run } from '../run.js';
import type { Command } from './command.js';
import { entryPoint } from '../main.js';

interface CleanSettings extends Settings, CleanOptions {
  recursive?: boolean;
}

function filesOf(group: Group<CleanSettings>, run: Run): FileName[] {
  const { settings, names, hasList } = group;
  if (!settings.recursive && (names.length > 0 || hasList)) return pairFileNames(names, settings.common.suffixes);
  return run.treeOf(group);
}

export const cleanCommand: Command<CleanSettings> = {
  name: 'clean',
  isClassic: true,
  executable: 'rcsclean',
  aliases: ['rcsclean'],
  operands: '[FILE...]',
  summary: 'Remove working files that hold no changes.',
  details: [
    'Removes each working file that equals its revision, unless it is writable and that revision is locked. ' +
      'With no file named it takes all in the current directory. It prints what it does as rcs -u and rm -f commands.',
    'Files that are missing, or have no RCS file, are passed over in silence.',
  ],
  options: [
    revisionFlag({ letter: 'r', long: 'revision', longNeedsValue: true, summary: 'Compare with this revision.' }, {}),
    revisionFlag(
      { letter: 'u', long: 'unlock', summary: 'Also unlock and remove an unchanged file that you have locked.' },
      { unlock: true },
    ),
    revisionFlag({ letter: 'n', long: 'dry-run', summary: 'Only show what would be done.' }, { dryRun: true }),
    revisionFlag({ letter: 'q', long: 'quiet', summary: 'Do not show what is done.' }, { quiet: true }),
    recursive,
    keywordMode,
    preserveTime("Keep the RCS file's time although a lock is removed."),
    ...commonRows,
  ],
  initial: () => ({ common: {}, changesWorkingFiles: true }),
  run(groups, run) {
    const { out } = run.terminal;
    const jobs = groups.flatMap((group) => filesOf(group, run).map((file) => ({ file, settings: group.settings })));
    return run.changeTree(groups, (countFile) =>
      run.each(jobs, async ({ file, settings }) => {
        const result = await clean(file, { ...settings, ...run.writingOptions(settings) });
        countFile();
        if (settings.quiet) return;
        if (result?.isUnreadable) run.terminal.hint(`${result.workingFile} is passed over: you may not read it`);
        if (result?.unlocked) out.text(`rcs -u${result.unlocked} ${result.rcsFile}\n`);
        if (result?.removed) out.text(`rm -f ${result.workingFile}\n`);
      }),
    );
  },
};

export const main = entryPoint(cleanCommand);
