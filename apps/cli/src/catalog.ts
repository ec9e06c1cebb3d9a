import { nearest, type CommandRow } from '@commav/command-line';
import { identRow } from '@commav/ident';
import { blameCommand } from './commands/blame.js';
import { branchCommand } from './commands/branch.js';
import { browseCommand } from './commands/browse.js';
import { catCommand } from './commands/cat.js';
import { ciCommand } from './commands/ci.js';
import { cleanCommand } from './commands/clean.js';
import { coCommand } from './commands/co.js';
import type { Command } from './commands/command.js';
import { diffCommand } from './commands/diff.js';
import { exportCommand } from './commands/export.js';
import { freezeCommand } from './commands/freeze.js';
import { frobCommand } from './commands/frob.js';
import { fsckCommand } from './commands/fsck.js';
import { joinCommand } from './commands/join.js';
import { logCommand } from './commands/log.js';
import { mergeCommand } from './commands/merge.js';
import { mvCommand } from './commands/mv.js';
import { rcsmergeCommand } from './commands/rcsmerge.js';
import { resolveCommand } from './commands/resolve.js';
import { restoreCommand } from './commands/restore.js';
import { revertCommand } from './commands/revert.js';
import { saveCommand } from './commands/save.js';
import { statusCommand } from './commands/status.js';
import { switchCommand } from './commands/switch.js';
import { tagCommand } from './commands/tag.js';
import { timelineCommand } from './commands/timeline.js';
import { tagsCommand } from './commands/tags.js';
import { snapshotCommand } from './commands/snapshot.js';
import { changesCommand } from './commands/changes.js';
import { grepCommand } from './commands/grep.js';
import { showCommand } from './commands/show.js';
import { updateCommand } from './commands/update.js';

/** The commands that `rcs` runs from their tables, GNU's seven first. */
export const commands = [
  ciCommand,
  coCommand,
  frobCommand,
  cleanCommand,
  diffCommand,
  rcsmergeCommand,
  logCommand,
  blameCommand,
  statusCommand,
  resolveCommand,
  freezeCommand,
  mvCommand,
  fsckCommand,
  saveCommand,
  restoreCommand,
  updateCommand,
  tagCommand,
  branchCommand,
  switchCommand,
  joinCommand,
  revertCommand,
  timelineCommand,
  showCommand,
  tagsCommand,
  snapshotCommand,
  catCommand,
  changesCommand,
  grepCommand,
  browseCommand,
  exportCommand,
  mergeCommand,
] as Command[];

const completionRow: CommandRow = {
  name: 'completion',
  operands: '',
  summary: 'Print a completion script for bash or zsh.',
  details: [
    'Prints a script for the shell that SHELL names. Append it to your ~/.bashrc or ~/.zshrc; on macOS, bash reads ~/.bash_profile.',
  ],
  options: [],
};

export const commandRows: CommandRow[] = [...commands, identRow, completionRow];

const namesOf = ({ name, aliases = [] }: CommandRow): string[] => [name, ...aliases];

export function findCommand(name: string): CommandRow | undefined {
  return commandRows.find((row) => namesOf(row).includes(name));
}

export function nearestCommand(name: string): string | undefined {
  return nearest(name, commandRows.flatMap(namesOf));
}

/** The output of `rcs --commands` and `rcs --aliases`. */
export function listing(column: 'description' | 'aliases'): string {
  const describe = (row: CommandRow): string | undefined =>
    column === 'description' ? row.summary : row.aliases?.join(', ');
  const rows = commandRows.filter(describe).map((row) => ` ${row.name.padEnd(11)} ${describe(row)}\n`);
  return `(command)   (${column})\n${rows.join('')}`;
}
