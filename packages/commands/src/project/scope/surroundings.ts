// The directories around some paths in which the rest of their project may lie.
import { unlessUnreachable } from '../../base/error.js';
import { STICKY, type FileStatus } from '../../files/file-system.js';
import { homeDirectory } from '../../files/host.js';
import { isWithin, joinParts } from '../../files/paths.js';
import { statusOf } from '../../files/read-file.js';
import { findWithinReach, isHistoryDirectory } from '../../files/walk.js';
import { RECORD_NAME } from './record-name.js';
import type { Scope } from './scope.js';
import type { Source } from './source.js';

export interface Surroundings {
  /** The project's top, and then the directories that stand in for it if it is too large to search. */
  tops: string[];
  /** The current directory, if it lies above those. It may be one project, or hold several. */
  current?: string | undefined;
}

/** A home directory, or one such as /tmp. What lies in it does not make all below it one project. */
export function isCommonGround({ context }: Scope, directory: string[]): boolean {
  const statusAt = (path: string): FileStatus | undefined => unlessUnreachable(() => statusOf(context.fs, path));
  const status = statusAt(joinParts(directory));
  return !status || status.identity === statusAt(homeDirectory() ?? '')?.identity || (status.mode & STICKY) !== 0;
}

/** Whether a directory's `RCS` and `.rcsignore` count for the files of a scope below it. */
export function governsScope(scope: Scope, directory: string[]): boolean {
  const isInside = [scope.root, scope.resolver.here].some((start) => isWithin(directory, start));
  return isInside || !isCommonGround(scope, directory);
}

/** An `RCS` that cannot be read counts too. */
function holdsHistories({ context }: Scope, directory: string): boolean {
  let isClosed = false;
  const onUnreadable = (path: string): boolean => (isClosed ||= isHistoryDirectory(path, context));
  return Boolean(findWithinReach(directory, context, { recursive: false, most: 1, onUnreadable })?.length) || isClosed;
}

/** A record in the file system's root comes from a save of unrelated paths, and does not make everything one project. */
function marksProject(scope: Scope, directory: string[]): boolean {
  const record = unlessUnreachable(() => statusOf(scope.context.fs, joinParts([...directory, RECORD_NAME])));
  return (record !== undefined && directory.length > 0) || holdsHistories(scope, joinParts(directory));
}

/** In a CVS repository the top is the module. Elsewhere it is the highest directory that is named, or has a record or histories. */
export function surroundingsOf(scope: Scope, [first]: Source[]): Surroundings {
  const { resolver } = scope;
  if (first?.cvsRoot) {
    const parts = first.portablePath.split('/');
    const isInModule = parts.length > first.path.split('/').length;
    return { tops: isInModule ? [joinParts([...first.cvsRoot.parts, parts[0]!])] : [] };
  }
  const root = resolver.real(scope.root);
  const tops = [...root.keys(), root.length].filter((depth) => {
    const directory = root.slice(0, depth);
    if (depth < root.length) return !isCommonGround(scope, directory) && marksProject(scope, directory);
    return scope.isNamed(joinParts(scope.root)) || marksProject(scope, directory);
  });
  const isAbove = isWithin(root, resolver.here) && resolver.here.length < (tops[0] ?? Infinity);
  return {
    tops: tops.map((depth) => joinParts(root.slice(0, depth))),
    current: isAbove ? joinParts(resolver.here) : undefined,
  };
}
