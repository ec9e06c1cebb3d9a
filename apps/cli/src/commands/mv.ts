import { move } from '@commav/commands';
import { basicRows } from '../options/shared-rows.js';
import { UsageError } from '../terminal/errors.js';
import type { Command } from './command.js';
import { entryPoint } from '../main.js';

export const mvCommand: Command = {
  name: 'mv',
  operands: 'OLD NEW',
  summary: 'Move or rename a working file with its history.',
  details: [
    "NEW is a working file's name, an RCS file's name or a directory. Unless it is named, the RCS file goes where ci would " +
      'put it: into the directory RCS if there is one, and otherwise beside the working file.',
    "After a plain mv of the working file, it takes the history along. Nothing is overwritten, and another user's lock stops the move. The content of both files stays as it is.",
    'The file has its new name in old states too, so it warns if a tag or a branch holds the file. A plain mv and rcs save --all --delete leave those as they were.',
  ],
  options: basicRows,
  hasGlobalOptions: true,
  initial: () => ({ common: {} }),
  async run([group], run) {
    const { names, settings } = group!;
    if (names.length !== 2) throw new UsageError('expected an old name and a new one');
    await run.changeProject(
      () => 'nothing was moved',
      async () => {
        const { from, to, isWorkingFileMoved } = await move(names[0]!, names[1]!, run.writingOptions(settings));
        run.terminal.tell(`${from.rcsFile}  -->  ${to.rcsFile}`);
        if (isWorkingFileMoved) run.terminal.tell(`${from.workingFile}  -->  ${to.workingFile}`);
      },
    );
  },
};

export const main = entryPoint(mvCommand);
