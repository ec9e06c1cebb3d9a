import { grep, type GrepOptions, type GrepResult } from '@commav/commands';
import { decodeText, readableText } from '@commav/format-grammar';
import { entryPoint } from '../main.js';
import { noPager, POINT_NOTE, pointRow, projectRows } from '../options/project-rows.js';
import { searchPattern, searchRows, type SearchSettings } from '../options/search-rows.js';
import { basicRows, colorRow, json } from '../options/shared-rows.js';
import { painter, type Paint } from '../terminal/color.js';
import { UsageError } from '../terminal/errors.js';
import { printPaged } from '../terminal/paged.js';
import { printable, visible } from '../terminal/printable.js';
import type { Terminal } from '../terminal/terminal.js';
import { quoted } from '../views/file-changes.js';
import { isoDate, printJson } from '../views/json.js';
import { localTime } from '../views/wording.js';
import { projectCommand, type ProjectSettings } from './project-command.js';

type GrepSettings = ProjectSettings & GrepOptions & SearchSettings & { pattern?: string | undefined };

const SIGNS = { added: '+', removed: '-', present: '' } as const;

function printResult(terminal: Terminal, result: GrepResult, paint: Paint, zone: string | undefined): void {
  const { path, revision, author, date, message, lines } = result;
  const isTerminal = terminal.isTerminal(1);
  if (isTerminal && lines[0]!.change !== 'present') {
    const subject = printable(message.trimStart().split(/\r?\n/, 1)[0]!);
    terminal.out.text(`${localTime(date, zone)}  ${paint('cyan', printable(author))}  ${paint('bold', subject)}\n`);
  }
  const prefix = `${paint('magenta', quoted(path))}:${paint('yellow', revision)}:`;
  for (const { change, text } of lines) {
    const line = SIGNS[change] + (isTerminal ? visible(decodeText(text)) : decodeText(text));
    terminal.out.text(`${prefix}${change === 'present' ? line : paint(change === 'added' ? 'green' : 'red', line)}\n`);
  }
}

export const grepCommand = projectCommand<GrepSettings>({
  name: 'grep',
  operands: 'PATTERN [PATH...]',
  summary: 'Find the revisions that added or removed a matching line.',
  details: [
    'Searches every revision, on any branch, of the files under the paths, by default the current directory. It prints ' +
      'PATH:REVISION:+LINE for a line that was added and PATH:REVISION:-LINE for one that was removed, and on a terminal ' +
      'also the date, author and log. The pattern is a basic regular expression, as for grep.',
    'The exit status is 0 if a line was found, 1 if none was, and 2 for trouble.',
    POINT_NOTE,
  ],
  options: [
    ...searchRows,
    {
      letter: 'e',
      long: 'regexp',
      value: 'PATTERN',
      nextArgument: 'may',
      summary: 'The pattern, even if it starts with a hyphen. Can be repeated.',
      apply: (settings, value) =>
        (settings.pattern = settings.pattern === undefined ? value : `${settings.pattern}\n${value}`),
    },
    pointRow('at', 'Search the files as they are at this point, and print PATH:REVISION:LINE.'),
    json,
    colorRow('always'),
    noPager,
    ...projectRows,
    ...basicRows,
  ],
  troubleStatus: 2,
  takeOperands({ settings, names }) {
    if ((settings.pattern ??= names.shift()) === undefined) throw new UsageError('expected a pattern');
  },
  pointsOf: ({ at }) => [at],
  async run({ run: { terminal }, paths, options }) {
    const results = grep(paths, searchPattern(options.pattern!, options), options);
    const paint = painter(terminal, options.colorChoice);
    let isFound = false;
    if (options.json) {
      printJson(terminal, results, (array, { path, rcsFile, revision, author, date, message, lines }) => {
        isFound = true;
        for (const { change, text } of lines) {
          array.add({
            path,
            rcsFile,
            revision,
            author,
            date: isoDate(date),
            message,
            change,
            text: readableText(text),
          });
        }
      });
    } else {
      await printPaged(terminal, results, (result) => {
        isFound = true;
        printResult(terminal, result, paint, options.zone);
      });
    }
    if (!isFound) terminal.raiseStatus(1);
  },
});

export const main = entryPoint(grepCommand);
