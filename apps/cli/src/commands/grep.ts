import { grep, type CommonOptions, type GrepOptions, type GrepResult } from '@commav/commands';
import { decodeText, readableText } from '@commav/format-grammar';
import { entryPoint } from '../main.js';
import { takeLeadingOperand } from '../options/paths.js';
import { noPager, POINT_NOTE, pointRow, projectRows } from '../options/project-rows.js';
import { searchPattern, searchRows, type SearchSettings } from '../options/search-rows.js';
import { colorRow, flag, json } from '../options/shared-rows.js';
import { painter, type Paint } from '../terminal/color.js';
import { UsageError } from '../terminal/errors.js';
import { printPaged } from '../terminal/paged.js';
import { printable, visible } from '../terminal/printable.js';
import type { Terminal } from '../terminal/terminal.js';
import { quoted } from '../views/file-changes.js';
import { isoDate, printJson, type JsonArray } from '../views/json.js';
import { localTime } from '../views/wording.js';
import { projectCommand, type ProjectSettings } from './project-command.js';

type GrepSettings = ProjectSettings &
  GrepOptions &
  SearchSettings & { pattern?: string | undefined; namesOnly?: boolean; showsBinary?: boolean };

const SIGNS = { added: '+', removed: '-', present: '' } as const;

function printResult(
  terminal: Terminal,
  result: GrepResult,
  paint: Paint,
  options: GrepSettings & CommonOptions,
): void {
  const { path, revision, author, date, message, isBinary, lines } = result;
  const isTerminal = terminal.isTerminal(1);
  if (isTerminal && lines[0]!.change !== 'present') {
    const subject = printable(message.trimStart().split(/\r?\n/, 1)[0]!);
    terminal.out.text(
      `${localTime(date, options.zone)}  ${paint('cyan', printable(author))}  ${paint('bold', subject)}\n`,
    );
  }
  const prefix = `${paint('magenta', quoted(path))}:${paint('yellow', revision)}:`;
  if (isBinary && !options.showsBinary) return terminal.out.text(`Binary file ${quoted(path)}:${revision} matches\n`);
  for (const { change, text, number } of lines) {
    const place = number === undefined ? prefix : `${prefix}${paint('green', String(number))}:`;
    const line = SIGNS[change] + (isTerminal ? visible(decodeText(text)) : decodeText(text));
    terminal.out.text(`${place}${change === 'present' ? line : paint(change === 'added' ? 'green' : 'red', line)}\n`);
  }
}

function addFields(
  array: JsonArray,
  { path, rcsFile, revision, author, date, message, isBinary, lines }: GrepResult,
): void {
  for (const { change, text, number } of lines) {
    const fields = { path, rcsFile, revision, author, date: isoDate(date), message, change };
    array.add({ ...fields, text: readableText(text), line: number, binary: isBinary });
  }
}

export const grepCommand = projectCommand<GrepSettings>({
  name: 'grep',
  operands: 'PATTERN [PATH...]',
  summary: 'Find the revisions that added or removed a matching line.',
  details: [
    'Searches every revision, on any branch, of the files under the paths, by default the current directory. It prints ' +
      'PATH:REVISION:+LINE for a line that was added and PATH:REVISION:-LINE for one that was removed, and on a terminal ' +
      'also the date, author and log. The pattern is a basic regular expression, as for grep. Of a binary file it only says that it matches.',
    'The exit status is 0 if a line was found, 1 if none was, and 2 for trouble.',
    POINT_NOTE,
  ],
  options: [
    ...searchRows,
    {
      letter: 'e',
      long: 'regexp',
      isRepeatable: true,
      value: 'PATTERN',
      nextArgument: 'may',
      summary: 'The pattern, even if it starts with a hyphen. Can be repeated.',
      apply: (settings, value) =>
        (settings.pattern = settings.pattern === undefined ? value : `${settings.pattern}\n${value}`),
    },
    flag({ letter: 'w', long: 'word-regexp', summary: 'Match only whole words.' }, { wholeWords: true }),
    flag(
      {
        letter: 'n',
        long: 'line-number',
        summary: 'Put the number of each line before it; for a removed line, the one that it had.',
      },
      { lineNumbers: true },
    ),
    flag({ letter: 'l', long: 'files-with-matches', summary: 'Only list the files, each once.' }, { namesOnly: true }),
    flag(
      { letter: 'a', long: 'text', summary: 'Print the matching lines of binary files too.' },
      { showsBinary: true },
    ),
    pointRow('at', 'Search the files as they are at this point, and print PATH:REVISION:LINE.'),
    json,
    colorRow('always'),
    noPager,
    ...projectRows('logs', 'commits', 'dates', 'branchPath'),
  ],
  troubleStatus: 2,
  takeOperands(group) {
    group.settings.pattern ??= takeLeadingOperand(group);
    if (group.settings.pattern === undefined) throw new UsageError('expected a pattern');
  },
  async run({ run: { terminal }, paths, options }) {
    if (options.namesOnly && options.json) throw new UsageError('choose one of -l and --json');
    const paint = painter(terminal, options.colorChoice);
    const listed = new Set<string>();
    function* results(): Generator<GrepResult> {
      for (const result of grep(paths, searchPattern(options.pattern!, options, terminal), options)) {
        const isNew = !listed.has(result.path);
        listed.add(result.path);
        if (isNew || !options.namesOnly) yield result;
      }
    }
    if (options.json) printJson(terminal, results(), addFields);
    else {
      await printPaged(terminal, results(), (result) =>
        options.namesOnly
          ? terminal.out.text(`${paint('magenta', quoted(result.path))}\n`)
          : printResult(terminal, result, paint, options),
      );
    }
    if (listed.size === 0) terminal.raiseStatus(1);
  },
});

export const main = entryPoint(grepCommand);
