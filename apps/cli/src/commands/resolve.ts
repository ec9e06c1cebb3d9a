import { resolve } from '@commav/commands';
import { basicRows, json } from '../options/shared-rows.js';
import type { Settings } from '../options/table.js';
import { UsageError } from '../terminal/errors.js';
import { withJsonArray } from '../views/json.js';
import type { Command } from './command.js';
import { takeLeadingOperand } from '../options/paths.js';
import { entryPoint } from '../main.js';

export const resolveCommand: Command<Settings & { json?: boolean }> = {
  name: 'resolve',
  operands: 'NAME FILE...',
  summary: 'Print the revision number that a name stands for.',
  details: [
    'Prints, for each file, the number of the revision that co would give for NAME. Besides numbers and symbols, ' +
      'every command takes first, latest, BRANCH.first, BRANCH.latest, REV~N for an ancestor and REV+N for a descendant. ' +
      'A symbol of the same spelling always wins.',
  ],
  options: [json, ...basicRows],
  hasGlobalOptions: true,
  initial: () => ({ common: {} }),
  run([group], run) {
    const { out } = run.terminal;
    const name = takeLeadingOperand(group!);
    if (name === undefined || (group!.names.length === 0 && !group!.hasList)) {
      throw new UsageError('expected a name and then a file');
    }
    return withJsonArray(out, group!.settings.json, (array) =>
      run.eachNamed([group!], async (file, settings) => {
        const { workingFile, rcsFile, revision } = await resolve(file, name, run.options(settings));
        if (array) array.add({ file: workingFile, rcsFile, name, revision });
        else out.text(`${revision}\n`);
      }),
    );
  },
};

export const main = entryPoint(resolveCommand);
