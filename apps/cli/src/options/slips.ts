// Catches `-m "fix typo"`, which classic RCS reads as an empty -m and a file named "fix typo".
import { findRcsFiles, nodeFileSystem } from '@commav/commands';
import { UsageError } from '../terminal/errors.js';
import { forShell, printable } from '../terminal/printable.js';
import type { OptionTable, Settings } from './table.js';
import { tokenize, type OptionToken } from './tokenize.js';

function isFileOrHistory(word: string, suffixes: string[] | undefined): boolean {
  return findRcsFiles([word], { suffixes, onEvent() {} }).length > 0 || exists(word);
}

function exists(word: string): boolean {
  try {
    return nodeFileSystem.status(word, false) !== undefined;
  } catch {
    // A long message is no valid file name.
    return false;
  }
}

/** @throws {@link UsageError} for a bare `-m`, `-r`, `-d`, `-n` or `-t` before a word that looks like its value */
export function requireNoSlip<S extends Settings>(args: string[], command: OptionTable<S>): void {
  const tokens = [...tokenize(args, command)];
  const options = tokens.filter((token): token is OptionToken<S> => typeof token !== 'string' && 'option' in token);
  const suffixes = options.findLast(({ option }) => option.long === 'suffixes')?.value.split('/');
  const makesHistory = command.name === 'frob' && options.some(({ option }) => option.letter === 'i');
  for (const token of options) {
    const { option, spelling, separateValue } = token;
    const index = tokens.indexOf(token) + 1;
    const word = tokens[index];
    const isBare = /^-[mrdnt]$/.test(spelling) && option.value !== undefined && separateValue === undefined;
    if (!isBare || typeof word !== 'string' || isFileOrHistory(word, suffixes)) continue;
    // `rcs -i -t NAME` starts a history for a file that need not exist.
    if (makesHistory && index === tokens.length - 1) continue;
    const right = `${spelling}${spelling === '-t' ? '-' : ''}${forShell(word)}`;
    throw new UsageError(
      `${spelling} takes its value without a space, and there is no file named ${forShell(word)}; nothing was changed`,
      `Write: ${printable(right)}\n`,
    );
  }
}
