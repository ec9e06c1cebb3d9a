import { encodeText } from '@commav/format-grammar';
import { identRow, runIdent } from '@commav/ident';
import { abbreviates, nearest, suggestOption, type CommandRow } from '@commav/command-line';
import { commandRows, commands, completionRow } from './catalog.js';
import { frobCommand } from './commands/frob.js';
import { loadHelp, main, runProcess, VERSION } from './main.js';
import { initialArguments } from './terminal/environment.js';
import { FatalError } from './terminal/errors.js';

const namesOf = ({ name, aliases = [] }: CommandRow): string[] => [name, ...aliases];

function findRow(name: string): CommandRow | undefined {
  return commandRows.find((row) => namesOf(row).includes(name));
}

function unknownCommand(name: string): FatalError {
  const match = nearest(name, commandRows.flatMap(namesOf));
  return new FatalError(`unknown command: ${name} (try --help)`, match ? `Did you mean ${match}?\n` : '');
}

function listing(heading: string, describe: (row: CommandRow) => string | undefined): string {
  const rows = commandRows.filter(describe).map((row) => ` ${row.name.padEnd(11)} ${describe(row)}\n`);
  return `(command)   (${heading})\n${rows.join('')}`;
}

/** What `rcs` answers by itself; undefined if the arguments are for a command. */
function ownAnswer([first = '', second, ...rest]: string[]): (() => string | Promise<string>) | undefined {
  const isFrobOption = frobCommand.options.some(({ long }) => first.split('=')[0] === `--${long}`);
  if (abbreviates(first, 'help') || first === 'help' || (first === 'completion' && second === '--help')) {
    const name = first === 'completion' ? first : second;
    return async () => {
      if (name === undefined) return (await loadHelp()).overviewText(commandRows);
      const row = findRow(name);
      if (!row) throw unknownCommand(name);
      return (await loadHelp()).helpText(row, name);
    };
  }
  if (first === completionRow.name) return async () => (await loadHelp()).completionScript();
  if (first === '--get-yargs-completions') {
    // The script sends the program's own name, then the words so far, the last one unfinished.
    const command = rest[0]?.startsWith('-') ? frobCommand : rest.length > 1 ? findRow(rest[0]!) : undefined;
    return async () => (await loadHelp()).completions(commandRows, command, rest);
  }
  if (isFrobOption || first === '--' || abbreviates(first, 'version')) return undefined;
  if (abbreviates(first, 'commands')) return () => listing('description', (row) => row.summary);
  if (abbreviates(first, 'aliases')) return () => listing('aliases', (row) => row.aliases?.join(', '));

  const isForFrob = first === '' || /^-(?!-)|\/|,v$/.test(first) || initialArguments().length > 0;
  if (findRow(first) || (isForFrob && !first.startsWith('--'))) return undefined;
  return () => {
    if (!first.startsWith('--')) throw unknownCommand(first);
    throw new FatalError(
      `unknown option: ${first} (try --help)`,
      suggestOption(first, [{ long: 'commands' }, { long: 'aliases' }, ...frobCommand.options]),
    );
  };
}

/** `rcs COMMAND …` runs that command; with an option or a file name first, `rcs` is `rcs frob`. */
export async function dispatch(args: string[]): Promise<void> {
  const answer = ownAnswer(args);
  if (answer) return runProcess('rcs', 1, async ({ terminal }) => terminal.out.text(await answer()));
  const [name = '', ...rest] = args;
  const row = findRow(name);
  if (row === identRow) process.exit(runIdent(rest.map(encodeText), VERSION));
  const command = commands.find((each) => each === row);
  return command ? main(command, name, rest) : main(frobCommand, 'rcs', args);
}
