import { mergeRevisions, pairFileNames, type RcsEvent } from '@commav/commands';
import type { SubstitutionMode } from '@commav/keywords';
import { commonRows, ignoredPreserveTime, keywordMode } from '../options/shared-rows.js';
import type { Option } from '../options/table.js';
import { requireInput } from '../run.js';
import { FatalError, UsageError } from '../terminal/errors.js';
import type { Command } from './command.js';
import { MERGE_STATUS_NOTE, mergeRows, showMerge, type MergeSettings } from './merge-options.js';
import { entryPoint } from '../main.js';

interface RcsmergeSettings extends MergeSettings {
  revisions: string[];
  keywordMode?: SubstitutionMode | undefined;
}

function revisionRow(
  letter: string,
  long: string,
  summary: string,
  fields: Partial<RcsmergeSettings>,
): Option<RcsmergeSettings> {
  return {
    letter,
    long,
    summary,
    value: '[REV]',
    longNeedsValue: letter === 'r',
    apply(settings, value) {
      Object.assign(settings, fields);
      if ((value || letter === 'r') && settings.revisions.push(value) > 2) {
        throw new UsageError('too many revision numbers');
      }
    },
  };
}

export const rcsmergeCommand: Command<RcsmergeSettings> = {
  name: 'merge',
  isClassic: true,
  executable: 'rcsmerge',
  aliases: ['rcsmerge'],
  hintFor: (args, _lacksFiles, program) =>
    program === 'merge' && !args.some((argument) => argument.startsWith('-'))
      ? '"rcs join BRANCH" merges a whole branch into the working files'
      : undefined,
  operands: 'FILE',
  summary: 'Merge the changes between two revisions into the working file.',
  details: [
    'Carries the changes that lead from the first revision named to the second into the working file, which is written in place behind a safety copy. ' +
      'The second defaults to the latest on the default branch. Name the newer one first to undo changes.',
    'A file whose keyword mode is b is refused, unless -k names another mode.',
    MERGE_STATUS_NOTE,
  ],
  options: [
    revisionRow('r', 'revision', 'Once or twice: where the changes start, and where they end.', {}),
    revisionRow('p', 'stdout', 'Write to standard output, and leave the working file alone.', { textOnly: true }),
    revisionRow('q', 'quiet', 'Show no progress or warnings.', { quiet: true }),
    keywordMode,
    ...mergeRows(false),
    ignoredPreserveTime,
    ...commonRows,
  ],
  troubleStatus: 2,
  initial: () => ({ common: {}, revisions: [] }),
  async run(groups, run) {
    const { terminal } = run;
    if (groups[0]!.settings.revisions.length === 0) throw new FatalError('no base revision number given');
    requireInput(groups);
    for (const group of groups) {
      const [first, second] = pairFileNames(group.names, group.settings.common.suffixes);
      if (second === undefined || group.hasList) continue;
      if (!group.settings.quiet) terminal.warn('excess arguments ignored');
      group.names = typeof first === 'string' ? [first] : group.names.slice(0, 2);
    }
    await run.eachNamed(groups, async (file, settings) => {
      let workingFile = '';
      function onEvent(event: RcsEvent): void {
        if (event.type === 'opened') {
          ({ workingFile } = event);
          terminal.tell(`RCS file: ${event.rcsFile}`);
        } else if (event.type === 'retrieving') {
          terminal.tell(`retrieving revision ${event.revision}`);
        } else if (event.type === 'merging') {
          const destination = settings.textOnly ? `${workingFile}; result to stdout` : workingFile;
          terminal.tell(`Merging differences between ${event.base} and ${event.other} into ${destination}`);
        }
      }
      const [base = '', other] = settings.revisions;
      showMerge(
        await mergeRevisions(file, { ...settings, ...run.writingOptions(settings, onEvent), base, other }),
        settings,
        terminal,
      );
    });
  },
};

export const main = entryPoint(rcsmergeCommand);
