import { mergeFiles } from '@commav/commands';
import { OBSOLETE_VERSION_WARNING } from '@commav/command-line';
import { flag, InformationRequest, informationRows, quiet } from '../options/shared-rows.js';
import { FatalError } from '../terminal/errors.js';
import type { Command } from './command.js';
import { MERGE_STATUS_NOTE, mergeRows, showMerge, type MergeSettings } from './merge-options.js';
import { entryPoint } from '../main.js';

export const mergeCommand: Command<MergeSettings & { labels: string[] }> = {
  name: 'merge-files',
  executable: 'merge',
  operands: 'MINE BASE THEIRS',
  summary: 'Merge the changes between two plain files into a third.',
  details: [
    'Carries the changes that lead from BASE to THEIRS into MINE, which is written in place behind a safety copy. ' +
      'Where both have changed the same lines, the two versions are left between <<<<<<< and >>>>>>> for you to settle.',
    MERGE_STATUS_NOTE,
  ],
  options: [
    flag(
      { letter: 'p', long: 'stdout', summary: 'Write to standard output, and leave MINE alone.' },
      { textOnly: true },
    ),
    {
      letter: 'L',
      long: 'label',
      isRepeatable: true,
      value: 'LABEL',
      nextArgument: 'must',
      summary: 'Up to three times: the name for MINE, BASE and THEIRS in conflicts. It is the next argument.',
      apply({ labels }, value) {
        if (labels.push(value) > 3) throw new FatalError('too many -L options');
      },
    },
    ...mergeRows(true),
    quiet,
    ...informationRows,
    {
      letter: 'V',
      summary: 'An old spelling of --version.',
      isCommon: true,
      apply(_settings, _value, use) {
        use.warn(OBSOLETE_VERSION_WARNING);
        throw new InformationRequest('version');
      },
    },
  ],
  hasGlobalOptions: true,
  ignoresRcsinit: true,
  troubleStatus: 2,
  initial: () => ({ common: {}, labels: [] }),
  async run([group], run) {
    const { names, settings } = group!;
    if (names.length !== 3) throw new FatalError(names.length < 3 ? 'not enough arguments' : 'too many arguments');
    const common =
      settings.textOnly && !settings.program && !settings.tool ? run.options(settings) : run.writingOptions(settings);
    showMerge(
      await mergeFiles(...(names as [string, string, string]), { ...settings, ...common }),
      settings,
      run.terminal,
    );
  },
};

export const main = entryPoint(mergeCommand);
