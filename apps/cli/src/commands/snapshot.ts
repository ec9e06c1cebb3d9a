import { snapshot, type SnapshotOptions } from '@commav/commands';
import { entryPoint } from '../main.js';
import { POINT_NOTE, pointRow, projectRows } from '../options/project-rows.js';
import { keywordMode, outputName } from '../options/shared-rows.js';
import { UsageError } from '../terminal/errors.js';
import { printable } from '../terminal/printable.js';
import { readersNote, WINDOWS_NOTE } from '../views/privacy.js';
import { counted } from '../views/wording.js';
import { projectCommand, type ProjectSettings } from './project-command.js';

export const snapshotCommand = projectCommand<ProjectSettings & SnapshotOptions & { output?: string }>({
  name: 'snapshot',
  operands: '--output=OUT [PATH...]',
  summary: 'Write out a project as it was at a tag, branch, date or commit.',
  details: [
    'Writes the files under the paths, by default the current directory, as cvs export would: without removed files, ' +
      'and without RCS or Attic in their paths. It overwrites nothing. On Unix, what comes from an RCS file that not everyone may ' +
      `read is private to you. ${WINDOWS_NOTE}`,
    POINT_NOTE,
  ],
  options: [
    pointRow('at', 'The state to write. Default: HEAD.'),
    {
      letter: 'o',
      long: 'output',
      value: 'OUT',
      nextArgument: 'may',
      summary: 'A new or empty directory, or a new file that ends in .tar.gz or .zip.',
      apply: (settings, name) => (settings.output = outputName('--output', name)),
    },
    keywordMode,
    ...projectRows('commits', 'dates', 'keywords', 'branchPath'),
  ],
  async run({ run, paths, options }) {
    const { output } = options;
    if (output === undefined) throw new UsageError('--output is needed: a new directory, a .tar.gz or a .zip');
    await run.changeProject(
      () => 'nothing was written',
      async () => {
        const { files, isPrivate } = await snapshot(paths, output, { ...options, signal: run.interruption.watch() });
        const note = readersNote(
          isPrivate,
          'not everyone may read the RCS files, so what comes from those is private to you',
        );
        run.terminal.tell(`${printable(output)}: ${counted(files, 'file')}${note}`);
      },
    );
  },
});

export const main = entryPoint(snapshotCommand);
