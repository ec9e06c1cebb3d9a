import type { CommandRow } from '@commav/command-line';
import { identRow } from '@commav/ident';
import { blameCommand } from './commands/blame.js';
import { browseCommand } from './commands/browse.js';
import { ciCommand } from './commands/ci.js';
import { cleanCommand } from './commands/clean.js';
import { coCommand } from './commands/co.js';
import type { Command } from './commands/command.js';
import { diffCommand } from './commands/diff.js';
import { exportCommand } from './commands/export.js';
import { freezeCommand } from './commands/freeze.js';
import { frobCommand } from './commands/frob.js';
import { fsckCommand } from './commands/fsck.js';
import { logCommand } from './commands/log.js';
import { mergeCommand } from './commands/merge.js';
import { mvCommand } from './commands/mv.js';
import { rcsmergeCommand } from './commands/rcsmerge.js';
import { resolveCommand } from './commands/resolve.js';
import { statusCommand } from './commands/status.js';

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
  browseCommand,
  exportCommand,
  mergeCommand,
] as Command[];

export const completionRow: CommandRow = {
  name: 'completion',
  operands: '',
  summary: 'Print a completion script for bash or zsh.',
  details: ['Prints a script for the shell that SHELL names. Append it to your ~/.bashrc or ~/.zshrc.'],
  options: [],
};

export const commandRows: CommandRow[] = [...commands, identRow, completionRow];
