// What a search has passed over although it may be taken for a history.
import type { Context } from '../../archive/context.js';
import { unlessUnreachable } from '../../base/error.js';
import { rcsSuffix, type FilePair } from '../../files/pairing.js';
import { directoryOf, splitName } from '../../files/paths.js';
import { looksLikeSemaphore } from '../../files/semaphore.js';
import { originalOfBackup, parseSideName } from '../../files/changing/side-files.js';
import { isAppleDouble, isFromRcsfreeze, whyUnread } from '../../files/strays.js';
import { findWithinReach, isBackupOfRepair, isHistoryDirectory, locateHistory } from '../../files/walk.js';
import { Omissions } from './omissions.js';
import { notePerforceRevisions } from './perforce.js';
import type { Scope } from './scope.js';

const FROM_MACOS = "it holds only a file's attributes from macOS";

/** A directory is searched for a history only as far as this many other files. */
const REACH = 2000;

/**
 * Whether a directory that a search has passed over holds a history that the search has not found.
 * Undefined if it is too large to tell.
 */
export function hasOtherHistory(
  directory: string,
  context: Context,
  isFound: (rcsFile: string) => boolean,
): boolean | undefined {
  const isWanted = ({ rcs }: FilePair): boolean => !isFound(rcs);
  const first = findWithinReach(directory, context, { recursive: true, most: 1, reach: REACH, isWanted });
  return first && first.length > 0;
}

interface Noting {
  scope?: Scope;
  omissions?: Omissions;
  looksInside?: boolean;
  /** The directories that the search has not gone into. */
  skippedDirectories?: Iterable<string>;
}

/** Notes the histories that we do not read and the companions from macOS. Returns the other files. */
export function noteUnread(
  files: string[],
  context: Context,
  { scope, omissions = new Omissions(context), looksInside, skippedDirectories = [] }: Noting = {},
): string[] {
  const isAmongHistories = (file: string): boolean =>
    rcsSuffix(file, context.suffixes) !== undefined || isHistoryDirectory(directoryOf(file), context);
  const isAccountedFor = (file: string): unknown =>
    looksLikeSemaphore(file) ||
    parseSideName(splitName(file)[1]) ||
    unlessUnreachable(() => locateHistory(file, context));

  const rest: string[] = [];
  for (const file of files) {
    // The user has been told of a repair's backup. Only an export names that of a history again, as left behind.
    if (isBackupOfRepair(file, context) && (!looksInside || looksLikeSemaphore(originalOfBackup(file)!))) continue;
    if (isFromRcsfreeze(file)) continue;
    const reason = whyUnread(file, context, looksInside);
    if (isAppleDouble(file, context)) {
      if (isAmongHistories(file) && !scope?.isExcluded(file)) omissions.add(file, FROM_MACOS);
    } else if (!reason || isAccountedFor(file)) rest.push(file);
    else if (!scope?.isExcluded(file)) omissions.add(file, reason);
  }
  const directories = files.filter((file) => file.includes(',d')).map(directoryOf);
  notePerforceRevisions([...directories, ...skippedDirectories], context, omissions, scope);
  return rest;
}
