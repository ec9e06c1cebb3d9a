// Help, completions and complaints about long options' values, all made by yargs from the option tables.
import { needsLongValue, optionGroups, spellings, type CommandRow, type OptionRow } from '@commav/command-line';
import yargs, { type Argv, type Options } from 'yargs';
import { EXAMPLES } from './examples.js';

function parser(name: string): Argv {
  return yargs([])
    .scriptName(name)
    .locale('en')
    .help(false)
    .version(false)
    .exitProcess(false)
    .wrap(Math.min(process.stdout.columns ?? 100, 100))
    .parserConfiguration({ 'boolean-negation': false, 'camel-case-expansion': false });
}

function declare(target: Argv, options: readonly OptionRow[]): Argv {
  for (const option of options) {
    const { long, value, choices, summary } = option;
    const declaration: Options =
      value === undefined
        ? { type: 'boolean', nargs: 0 }
        : { type: 'string', choices, requiresArg: needsLongValue(option) };
    if (long) target.option(long, { ...declaration, describe: summary, hidden: option.isHidden ?? false });
  }
  return target;
}

function parse(target: Argv, args: string[]): Promise<{ error: Error | undefined; output: string }> {
  return new Promise((resolve) => void target.parse(args, {}, (error, _, output) => resolve({ error, output })));
}

/** yargs has no notation for a value that abuts its letter, so the options go in as its two-column examples. */
function withRows(target: Argv, heading: string, rows: [string, string][]): Argv {
  return target.updateStrings({ 'Examples:': `${heading}:` }).example(rows);
}

export async function helpText(command: CommandRow, program: string): Promise<string> {
  const isOwnExecutable = program === command.executable || program === 'rcs';
  const usage = `Usage: ${isOwnExecutable ? '' : 'rcs '}${program} [options] ${command.operands}`.trim();
  const sections = [
    await parser(program)
      .usage([usage, command.summary, ...command.details].join('\n\n'))
      .getHelp(),
  ];
  const examples = EXAMPLES[command.name];
  if (examples) sections.push(await withRows(parser(program), 'Examples', examples).getHelp());
  for (const [heading, options] of optionGroups(command.options).filter(([, rows]) => rows.length > 0)) {
    const rows = options.map((option): [string, string] => [
      spellings(option),
      option.summary + (option.choices ? ` One of: ${option.choices.join(', ')}.` : ''),
    ]);
    sections.push(await withRows(parser(program), heading, rows).getHelp());
  }
  return `${sections.map((section) => section.trim()).join('\n\n')}\n`;
}

/** The commands by task. Any that is not listed goes under the last heading. */
const TASKS: [heading: string, commands: string][] = [
  ['Track your files', 'save status changes restore mv'],
  ['Work with others, and on branches', 'update tag branch switch join revert'],
  ['Look at the history', 'timeline show cat tags grep blame snapshot browse'],
  ['Work file by file, as in classic RCS', 'ci co diff log merge clean frob merge-files ident'],
  ['Look after an archive', 'freeze fsck export'],
  ['Other commands', ''],
];

export async function overviewText(commands: CommandRow[]): Promise<string> {
  const sections = [
    'Usage: rcs COMMAND [options] FILE...',
    'To start: rcs save -m "First version" FILE\nWith an option in place of COMMAND, rcs is rcs frob.',
  ];
  const left = new Map(commands.map(({ name, summary }) => [name, summary]));
  const width = Math.max(...commands.map(({ name }) => name.length));
  for (const [heading, names] of TASKS) {
    const listed = names ? names.split(' ') : [...left.keys()];
    const rows = listed.map((name): [string, string] => [`rcs ${name.padEnd(width)}`, left.get(name)!]);
    for (const name of listed) left.delete(name);
    sections.push(`${heading}:\n${rows.map((row) => `  ${row.join('  ')}`).join('\n')}`);
  }
  const rows: [string, string][] = [
    ['--help [COMMAND]', 'Show help. For locks, names and the like, see --help frob.'],
    ['--commands', 'List the commands.'],
    ['--aliases', 'List their other names.'],
    ['--version', 'Show the version.'],
  ];
  sections.push((await withRows(parser('rcs'), 'Options', rows).getHelp()).trim());
  return `${sections.join('\n\n')}\n`;
}

/** Says what is wrong with a long option's value. */
export async function explain(command: CommandRow, argument: string): Promise<string> {
  const { error } = await parse(declare(parser(command.name), command.options), [argument]);
  return error?.message.replace(/\n\s*/g, ' ') ?? `bad value for option: ${argument}`;
}

/** What may follow the words typed after `rcs`. Nothing makes the shell offer file names. */
export async function completions(
  commands: CommandRow[],
  command: CommandRow | undefined,
  words: string[],
): Promise<string> {
  const target = parser('rcs');
  if (command) declare(target, command.options);
  else for (const { name, summary } of commands) target.command(name, summary);
  const mayBeOption = words.slice(-2).some((word) => word.startsWith('--'));
  const offered = !command || mayBeOption ? ((await target.getCompletion(words)) as unknown as string[]) : [];
  const fitting = offered.filter((offer) => !offer.startsWith('-') || words.at(-1)!.startsWith('-'));
  return fitting.map((offer) => `${offer}\n`).join('');
}
