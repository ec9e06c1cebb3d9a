import {
  FILE_LIST_ROWS,
  INFORMATION_ROWS,
  optionGroups,
  spellings,
  type CommandRow,
  type Example,
} from '@commav/command-line';

export const identRow: CommandRow = {
  name: 'ident',
  executable: 'ident',
  operands: '[FILE...]',
  summary: 'List the keyword strings in any files.',
  details: [
    'Finds each $keyword: value $ string in the files, or in standard input if none is named. Any keyword counts, ' +
      "and so do Subversion's fixed-width forms, $keyword:: value $ and $keyword:: value#$. Files may be binary and of any size.",
    'The exit status is 0, or 1 if a file cannot be read.',
  ],
  options: [
    { letter: 'q', long: 'quiet', summary: 'Do not warn of files without keywords.' },
    { long: 'json', summary: 'Write JSON.' },
    {
      long: 'format',
      value: 'TEMPLATE',
      summary: 'Write a line for each keyword, from {file}, {keyword}, {value} and {text}.',
    },
    ...FILE_LIST_ROWS,
    ...INFORMATION_ROWS,
    { letter: 'V', summary: 'An old spelling of --version.', isCommon: true },
  ],
};

export function identHelp(): string {
  const groups = optionGroups(identRow.options).map(
    ([heading, rows]) =>
      `\n${heading}:\n${rows.map((row) => `  ${spellings(row).padEnd(22)}${row.summary}\n`).join('')}`,
  );
  return `Usage: ident [options] ${identRow.operands}\n\n${identRow.summary}\n${groups.join('')}`;
}

export const identExamples: Example[] = [
  ['ident notes.txt', 'List the keyword strings in a file, which may be binary.'],
];
