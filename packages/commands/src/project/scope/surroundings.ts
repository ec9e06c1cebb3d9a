// The directories around some paths in which the rest of their project may lie. Nothing marks a project's top.
import { orUndefined } from '../../base/error.js';
import { commonStart, joinParts } from '../../files/paths.js';
import { statusOf } from '../../files/read-file.js';
import { findWithinReach } from '../../files/walk.js';
import type { Scope } from './scope.js';
import type { Source } from './source.js';

const STICKY = 0o1000;

export interface Surrounding {
  directory: string;
  /** Its histories belong to the project for certain. Those of any other may be a project of their own. */
  isCertain: boolean;
  isAboveCurrent: boolean;
}

/**
 * Outermost first. In a CVS repository that is the module. Elsewhere it is each directory above that holds histories
 * itself, which is certain on the way to the current directory, and the current directory.
 */
export function surroundingsOf({ root, resolver, context }: Scope, [first]: Source[]): Surrounding[] {
  if (first?.cvsRoot) {
    const module = [...first.cvsRoot.parts, first.portablePath.split('/')[0]!];
    const isInModule = first.portablePath.split('/').length > first.path.split('/').length;
    return isInModule ? [{ directory: joinParts(module), isCertain: true, isAboveCurrent: false }] : [];
  }
  const shared = commonStart([root, resolver.here]).length;
  const found: Surrounding[] = [];
  for (let depth = 0; depth <= root.length; depth++) {
    const directory = joinParts(root.slice(0, depth));
    const isCurrent = depth === shared && depth === resolver.here.length;
    // In a directory such as /tmp, the histories may be anyone's.
    const isPublic = (orUndefined(() => statusOf(context.fs, directory))?.mode ?? 0) & STICKY;
    if (isPublic && !isCurrent && depth < root.length) continue;
    const holdsHistories = Boolean(findWithinReach(directory, context, { recursive: false, most: 1 })?.length);
    if (!holdsHistories && !isCurrent) continue;
    found.push({ directory, isCertain: holdsHistories && depth >= shared, isAboveCurrent: depth < shared });
    if (found.at(-1)!.isCertain) break;
  }
  return found;
}
