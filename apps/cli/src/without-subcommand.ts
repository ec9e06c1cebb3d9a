// `rcs` with no command named. With an option or a file name first, it is `rcs frob`. Anything else is a question.
import { abbreviates, suggestOption, type EntryPoint } from '@commav/command-line';
import { decodeText } from '@commav/format-grammar';
import { frobCommand, main as frob } from './commands/frob.js';
import { loadHelp, runToEnd } from './main.js';
import { isFileName } from './options/first-word.js';
import { FatalError } from './terminal/errors.js';

const loadCatalog = (): Promise<typeof import('./catalog.js')> => import('./catalog.js');

/** What to use in place of Git's commands. */
const COUNTERPARTS = new Map([
  ['add', '"rcs save FILE" starts tracking a file, and "rcs save --all" all files here'],
  ['init', 'there is nothing to set up: "rcs save --all" starts tracking the files here'],
  ['reset', '"rcs restore FILE" brings back the text that was saved last'],
  ['pull', '"rcs update" brings the working files to the latest revisions'],
  ['fetch', 'there is nothing to fetch: "rcs update" brings the working files to the latest revisions'],
  ['push', 'there is nothing to push: a save is in the shared histories at once, and others get it with "rcs update"'],
  ['clone', 'make a directory with a link to the shared RCS, and run "rcs update" there'],
  ['rebase', '"rcs join BRANCH" merges another branch into the current one'],
  ['cherry-pick', '"rcs join --from=COMMIT~ COMMIT" picks one commit'],
]);

async function unknownCommand(name: string): Promise<never> {
  const counterpart = COUNTERPARTS.get(name);
  const match = counterpart ? undefined : (await loadCatalog()).nearestCommand(name);
  const advice = counterpart ? `hint: ${counterpart}\n` : match ? `Did you mean ${match}?\n` : '';
  throw new FatalError(`unknown command: ${name} (try --help)`, advice);
}

/** How `rcs` answers by itself, or undefined if the arguments are for `rcs frob`. */
async function ownAnswer([first, second, ...rest]: string[]): Promise<(() => Promise<string>) | undefined> {
  if (first === undefined) return undefined;
  if (abbreviates(first, 'help') || first === 'help' || (first === 'completion' && second === '--help')) {
    const name = first === 'completion' ? first : second;
    return async () => {
      const [help, { commandRows, findCommand }] = [await loadHelp(), await loadCatalog()];
      if (name === undefined) return help.overviewText(commandRows);
      const row = findCommand(name);
      return row ? help.helpText(row, name) : unknownCommand(name);
    };
  }
  if (first === 'completion') return async () => (await import('./help/completion-script.js')).completionScript();
  if (first === '--get-yargs-completions') {
    return async () => {
      const { commandRows, findCommand } = await loadCatalog();
      // The script sends the program's own name and then the words so far, of which the last is unfinished.
      const command = rest[0]?.startsWith('-') ? frobCommand : rest.length > 1 ? findCommand(rest[0]!) : undefined;
      const points = command && (await import('./help/complete-points.js')).completePoint(command, rest);
      if (points) return points.map((point) => `${point}\n`).join('');
      return (await loadHelp()).completions(commandRows, command, rest);
    };
  }

  const isFrobOption = frobCommand.options.some(({ long }) => first.split('=')[0] === `--${long}`);
  if (isFrobOption || first === '--' || abbreviates(first, 'version')) return undefined;
  if (abbreviates(first, 'commands')) return async () => (await loadCatalog()).listing('description');
  if (abbreviates(first, 'aliases')) return async () => (await loadCatalog()).listing('aliases');
  if (first.startsWith('--')) {
    const known = [{ long: 'commands' }, { long: 'aliases' }, ...frobCommand.options];
    return () => Promise.reject(new FatalError(`unknown option: ${first} (try --help)`, suggestOption(first, known)));
  }
  return first.startsWith('-') || (await isFileName(first)) ? undefined : () => unknownCommand(first);
}

export const main: EntryPoint = async (invocation) => {
  const answer = await ownAnswer(invocation.args.map(decodeText));
  if (!answer) return frob(invocation);
  return runToEnd(invocation, 1, async ({ terminal }) => terminal.out.text(await answer()));
};
