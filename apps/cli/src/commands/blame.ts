import { blame, type BlameOptions, type BlameResult } from '@commav/commands';
import { readableText } from '@commav/format-grammar';
import { colorRow, json, keywordMode, revisionFlag } from '../options/shared-rows.js';
import { choiceRows, chosenAuthor } from '../options/revision-choice.js';
import type { Settings } from '../options/table.js';
import { requireInput } from '../run.js';
import { painter, type ColorChoice } from '../terminal/color.js';
import { printBlame } from '../views/blame-text.js';
import { isoDate, withJsonArray } from '../views/json.js';
import type { Command } from './command.js';
import { entryPoint } from '../main.js';
import { basicRowsFor, POINT_NOTE, pointRow, windowRow } from '../options/project-rows.js';

interface BlameSettings extends Settings, BlameOptions {
  json?: boolean;
  colorChoice?: ColorChoice;
}

function* jsonLines({ text, origins }: BlameResult): Generator<object> {
  let start = 0;
  for (const [index, { revision, author, date }] of origins.entries()) {
    const newline = text.indexOf(10, start);
    const end = newline < 0 ? text.length : newline;
    yield { line: index + 1, revision, author, date: isoDate(date), text: readableText(text.subarray(start, end)) };
    start = end + 1;
  }
}

export const blameCommand: Command<BlameSettings> = {
  name: 'blame',
  aliases: ['annotate'],
  operands: 'FILE...',
  summary: 'Show the revision, author and date of each line.',
  details: [
    'Shows a revision with the origin of each line. Keywords are expanded, but $Log$ inserts no lines.',
    POINT_NOTE,
  ],
  options: [
    revisionFlag(
      {
        letter: 'r',
        long: 'revision',
        longNeedsValue: true,
        summary: 'Annotate this revision; by default the latest.',
      },
      {},
    ),
    pointRow('at', 'Annotate the file as it is at this point of its project.'),
    ...choiceRows,
    keywordMode,
    json,
    colorRow('always'),
    windowRow,
    ...basicRowsFor('dates', 'keywords', 'branchPath'),
  ],
  initial: () => ({ common: {} }),
  run(groups, run) {
    const { terminal } = run;
    requireInput(groups);
    const hasSeveral = groups.flatMap((group) => group.names).length > 1;
    return withJsonArray(
      terminal.out,
      groups.some(({ settings }) => settings.json),
      (array) =>
        run.eachNamed(groups, async (name, settings) => {
          const author = chosenAuthor(settings, run);
          const result = await blame(name, { ...settings, ...run.options(settings), author });
          const { workingFile: file, rcsFile, revision } = result;
          if (array) return array.add({ file, rcsFile, revision }, ['lines', jsonLines(result)]);
          if (hasSeveral) terminal.tell(`${file}, revision ${revision}`);
          printBlame(terminal.out, result, painter(run.terminal, settings.colorChoice));
        }),
    );
  },
};

export const main = entryPoint(blameCommand);

export { blame };
