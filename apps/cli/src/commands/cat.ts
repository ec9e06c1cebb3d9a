import { cat, type CatOptions } from '@commav/commands';
import { entryPoint } from '../main.js';
import { POINT_NOTE, pointRow, wholeProjectRows } from '../options/project-rows.js';
import { keywordMode } from '../options/shared-rows.js';
import { UsageError } from '../terminal/errors.js';
import { projectCommand, type ProjectSettings } from './project-command.js';

export const catCommand = projectCommand<ProjectSettings & CatOptions>({
  name: 'cat',
  operands: 'FILE',
  summary: 'Print one file as it was at a tag, branch, date or commit.',
  details: [
    'Prints the bytes that rcs snapshot would write for the file, which may have been removed since. It does not read the ' +
      'working file. If the project did not hold the file at that point, it fails, and says where the file can be found.',
    POINT_NOTE,
  ],
  options: [
    pointRow('at', 'The state to print. Default: HEAD.'),
    keywordMode,
    ...wholeProjectRows('commits', 'dates', 'keywords', 'branchPath'),
  ],
  takeOperands({ names }) {
    if (names.length === 1) return;
    const advice = names.length > 1 ? 'hint: a point is given as an option: rcs cat --at=POINT FILE\n' : '';
    throw new UsageError('expected one file', advice);
  },
  async run({ run: { terminal }, paths: [file], options }) {
    const { text } = cat(file!, options);
    terminal.clearStatusLine();
    terminal.out.bytes(text);
  },
});

export const main = entryPoint(catCommand);
