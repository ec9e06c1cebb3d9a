// Whether the first argument of `rcs`, which is not one of its commands, is a file or a mistyped command.
import { expandWildcards } from '@commav/command-line';
import { log, nodeFileSystem, RcsError } from '@commav/commands';
import { initialArguments } from '../terminal/environment.js';

const DIRECTORY_SEPARATOR = process.platform === 'win32' ? /[/\\]/ : /\//;

/** As in GNU RCS, a name that cannot be looked up does not count, such as a link that leads in a circle. */
function exists(name: string): boolean {
  try {
    return nodeFileSystem.status(name) !== undefined;
  } catch {
    return false;
  }
}

/** A history that cannot be read counts, so that `rcs frob` reports the cause. */
function hasHistory(name: string): Promise<boolean> {
  return log(name, { headerOnly: true }).then(
    () => true,
    (error: unknown) => !(error instanceof RcsError && error.code === 'not-found'),
  );
}

/**
 * GNU RCS takes the word for a file if it has a slash, or if something of that name exists. Our releases have also
 * accepted the name of a history with no such file, if the word ends in `,v` or `RCSINIT` is set, and any name if
 * `RCSINIT` asks to create a history.
 */
export async function isFileName(word: string): Promise<boolean> {
  if (DIRECTORY_SEPARATOR.test(word) || expandWildcards(word).some(exists)) return true;
  const initial = initialArguments();
  if (initial.some((argument) => /^-i|^--init/.test(argument))) return true;
  return (word.endsWith(',v') || initial.length > 0) && hasHistory(word);
}
