import { commandRows } from '../../apps/cli/src/catalog.js';
import type { CommandRow } from '@commav/command-line';
import { manPage, optionList, paragraphs, subsection, synopsis, taggedList } from './man-page.js';
import { EXAMPLES } from '../../apps/cli/src/help/examples.js';

const NAMING = paragraphs([
  'Name a working file, an RCS file, or both side by side. For the working file d/f the RCS file is the first there is of ' +
    'd/RCS/f,v, d/f,v and d/RCS/f. For an RCS file named alone, the working file is in the current directory.',
  'A classic value follows its letter directly, as in -r1.2. Options hold for the files after them, ' +
    'so that -r1.4 a -r1.5 b takes a different revision of each.',
]);

const ENVIRONMENT = taggedList([
  ['RCSINIT', 'Options to put before all others, split by spaces; a backslash keeps a space.'],
  ['LOGNAME, USER', 'Your login.'],
  ['TZ', 'The zone that LT stands for.'],
  ['TMPDIR, TMP, TEMP', 'Where files for an editor or an outside program go.'],
  ['VISUAL, EDITOR', 'The editor for log messages.'],
  ['PAGER', 'What shows the long output of rcs timeline, show, tags, changes and grep on a terminal.'],
  ['NO_COLOR', 'Turns colour off, unless --color=always is given.'],
  ['COMMAV_SENDMAIL', 'The program that mails the owner of a broken lock; empty for none.'],
]);

const executables = commandRows.filter((row) => row.executable);
const seeAlso = (name: string): string[] =>
  paragraphs([
    ['rcs', ...executables.map((row) => row.executable!)]
      .filter((other) => other !== name)
      .sort()
      .map((other) => `${other}(1)`)
      .join(', '),
  ]);

function commandPage(row: CommandRow, version: string): string {
  const readsRcsFiles = row.options.some((option) => option.letter === 'x');
  return manPage(row.executable!, row.summary, version, {
    SYNOPSIS: [synopsis(row.executable!, row.operands), synopsis(`rcs ${row.name}`, row.operands)],
    DESCRIPTION: paragraphs(row.details),
    OPTIONS: optionList(row),
    EXAMPLES: taggedList(EXAMPLES[row.name]!),
    'FILE NAMES': readsRcsFiles ? NAMING : [],
    ENVIRONMENT: readsRcsFiles ? ENVIRONMENT : [],
    'SEE ALSO': seeAlso(row.executable!),
  });
}

function rcsPage(version: string): string {
  const described = commandRows.filter((row) => !row.executable);
  const common = commandRows[0]!.options.filter((option) =>
    described.every((row) => row.options.length === 0 || row.options.includes(option)),
  );
  return manPage('rcs', 'Run an RCS command, or change the attributes of RCS files.', version, {
    SYNOPSIS: [synopsis('rcs COMMAND', 'FILE...'), synopsis('rcs', 'FILE...')],
    DESCRIPTION: paragraphs([
      'Runs one of the commands below. With an option first, rcs is rcs frob. ' +
        'rcs --commands and rcs --aliases list the commands, and rcs --help COMMAND explains one.',
    ]),
    COMMANDS: [
      ...taggedList(executables.map((row) => [`rcs ${row.name}`, `${row.summary} See ${row.executable}(1).`])),
      ...described.flatMap((row) => [
        subsection(`rcs ${row.name} ${row.operands}`),
        ...paragraphs(row.details),
        ...optionList({ ...row, options: row.options.filter((option) => !common.includes(option)) }),
      ]),
    ],
    'COMMON OPTIONS': optionList({ ...described[0]!, options: common }),
    EXAMPLES: taggedList(
      Object.entries(EXAMPLES).flatMap(([name, examples]) =>
        described.some((row) => row.name === name) ? examples : [],
      ),
    ),
    'FILE NAMES': NAMING,
    ENVIRONMENT,
    'SEE ALSO': seeAlso('rcs'),
  });
}

export function cliManPages(version: string): [name: string, page: string][] {
  return [
    ['rcs', rcsPage(version)],
    ...executables.map((row): [string, string] => [row.executable!, commandPage(row, version)]),
  ];
}
