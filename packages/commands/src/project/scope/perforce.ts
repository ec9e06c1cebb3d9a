// A Perforce depot keeps a file's revisions in `NAME,v`, or one by one in a directory `NAME,d`, or some in each.
import { compareNumbers, describeRevisions } from '@commav/revnum';
import type { Context } from '../../archive/context.js';
import { unlessUnreachable } from '../../base/error.js';
import { withoutTrailingSeparators } from '../../files/paths.js';
import { namesIn, statusOf } from '../../files/read-file.js';
import type { Omissions } from './omissions.js';
import type { Scope } from './scope.js';

const REVISION_FILE = /^(\d+(?:\.\d+)+)(?:\.gz)?$/;

/** Empty for what is no such directory. */
function revisionsIn(directory: string, { fs }: Context): string[] {
  const names = unlessUnreachable(() => (statusOf(fs, directory)?.kind === 'folder' ? namesIn(fs, directory) : []));
  const revisions = new Set(names?.flatMap((name) => REVISION_FILE.exec(name)?.[1] ?? []));
  return [...revisions].sort(compareNumbers);
}

/** Notes those of some paths that are directories of Perforce's revisions, and those beside the files that are named. */
export function notePerforceRevisions(paths: string[], context: Context, omissions: Omissions, scope?: Scope): void {
  const besideNamed = (scope?.paths ?? []).map((path) => withoutTrailingSeparators(path).replace(/(?:,[vd])?$/, ',d'));
  const candidates = [...paths.filter((path) => path.endsWith(',d')), ...besideNamed];
  const distinct = new Map([...new Set(candidates)].map((path) => [scope?.keyOf(path) ?? path, path]));
  for (const directory of distinct.values()) {
    const file = directory.slice(0, -',d'.length);
    const names = revisionsIn(directory, context);
    if (names.length === 0 || scope?.isExcluded(directory) || scope?.isExcluded(file)) continue;
    omissions.addUrgent(
      directory,
      `it holds revisions in Perforce's own form, which is not read: ${describeRevisions(names)}`,
    );
  }
}
