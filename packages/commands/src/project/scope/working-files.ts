// The tracked files of a scope, for the commands that work on them one by one.
import type { FilePair } from '../../files/pairing.js';
import { findWithinReach } from '../../files/walk.js';
import { workingFiles } from './histories.js';
import type { Scope } from './scope.js';
import { isUntrackedFile } from './untracked.js';

const MOST_NAMED = 5;
/** A directory with more files than this is named without being searched to its end. */
const REACH = 2000;

/** Each history once and each working file once. What cannot be read is reported, and what is left out gets a warning. */
export function trackedFiles(
  scope: Scope,
  { recursive, forSave = false }: { recursive?: boolean | undefined; forSave?: boolean },
): FilePair[] {
  const { context } = scope;
  const skipped: [directory: string, isLink: boolean][] = [];
  const histories = scope.histories({
    recursive,
    // A save starts a history for a named file that has none.
    onError: (error, path) =>
      (forSave && error.code === 'not-found' && isUntrackedFile(path, context)) || context.report(error),
    onLeftOut: (file, reason) => context.warn(`left out: ${reason}`, file, 'left-out'),
    onSkippedDirectory: (directory, isLink) => forSave || skipped.push([directory, isLink || Boolean(recursive)]),
  });
  const named = new Set(histories.flat().map(({ rcs }) => scope.keyOf(rcs)));
  const holders = skipped.filter(([directory]) => {
    if (scope.isNamed(directory)) return false;
    const found = findWithinReach(directory, context, { recursive: true, most: 1, reach: REACH });
    return !found || found.some(({ rcs }) => !named.has(scope.keyOf(rcs)));
  });
  for (const isLink of [false, true]) {
    const names = holders.filter((holder) => holder[1] === isLink).map(([directory]) => directory);
    if (names.length === 0) continue;
    const listed =
      names.slice(0, MOST_NAMED).join(', ') +
      (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '');
    const advice = isLink
      ? 'links to directories are followed only if they are named'
      : '--recursive includes subdirectories';
    context.warn(`left out any histories in ${listed}; ${advice}`, undefined, 'left-out');
  }
  return workingFiles(context, histories, forSave);
}
