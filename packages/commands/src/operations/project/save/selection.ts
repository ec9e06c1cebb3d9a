// Which files a save looks at.
import type { FilePair } from '../../../files/pairing.js';
import { splitName } from '../../../files/paths.js';
import { statusOf } from '../../../files/read-file.js';
import { warnOfWorkingCopy } from '../../../project/scope/histories.js';
import type { Scope } from '../../../project/scope/scope.js';
import { trackedFiles } from '../../../project/scope/tracked.js';
import { newFiles } from './new-files.js';

export interface Candidate extends FilePair {
  isNew: boolean;
  /** It was named itself, and not found in a directory. */
  isNamed: boolean;
}

/** A revision that is added in an `Attic` is not at the project's tip, so a file that has come back starts anew. */
function isRetired({ rcs, working }: FilePair): boolean {
  return /(?:^|[/\\])Attic[/\\]$/.test(splitName(rcs)[0]) && splitName(rcs)[0] !== splitName(working)[0];
}

/** Each file once, in name order. What cannot be read is reported. */
export function selectForSave(scope: Scope, all: boolean | undefined): Candidate[] {
  const { context } = scope;
  const tracked = trackedFiles(scope, { recursive: true, forSave: true });
  const found = [
    ...tracked.filter((pair) => !isRetired(pair)).map((pair) => ({ ...pair, isNew: false })),
    ...newFiles(scope, all).map((pair) => ({ ...pair, isNew: true })),
  ];
  for (const { working, rcs } of tracked.filter(isRetired)) {
    if (!statusOf(context.fs, working) || all || scope.isNamed(working)) continue;
    context.alert(
      `not saved, since its history is ${rcs}; move that out of the Attic, or name the file to start another`,
      working,
      'attic',
    );
  }
  scope.warnOfUnusedPatterns();
  const firstNew = found.find(({ isNew }) => isNew)?.working;
  if (found.length > 0) warnOfWorkingCopy([...scope.directories, ...(firstNew ? [firstNew] : [])], context);
  return found
    .map((each) => ({ ...each, isNamed: scope.isNamed(each.working) }))
    .sort((a, b) => (a.working < b.working ? -1 : 1));
}
