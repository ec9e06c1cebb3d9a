// The directories around some paths in which the rest of their project may lie. Nothing marks a project's top.
import { orUndefined } from '../../base/error.js';
import { homeDirectory } from '../../files/host.js';
import { isWithin, joinParts } from '../../files/paths.js';
import { statusOf } from '../../files/read-file.js';
import { findWithinReach } from '../../files/walk.js';
import type { Scope } from './scope.js';
import type { Source } from './source.js';

const STICKY = 0o1000;

export interface Surroundings {
  /** The project's top, and then the directories that stand in for it if it is too large to search. */
  tops: string[];
  /** The current directory, if it lies above those. It may be one project, or hold several. */
  current?: string | undefined;
}

/** In a CVS repository the top is the module. Elsewhere it is the highest directory that holds histories itself. */
export function surroundingsOf({ root, resolver, context }: Scope, [first]: Source[]): Surroundings {
  if (first?.cvsRoot) {
    const parts = first.portablePath.split('/');
    const isInModule = parts.length > first.path.split('/').length;
    return { tops: isInModule ? [joinParts([...first.cvsRoot.parts, parts[0]!])] : [] };
  }
  const home = orUndefined(() => statusOf(context.fs, homeDirectory() ?? ''))?.identity;
  const tops = [...root.keys(), root.length].filter((depth) => {
    const directory = joinParts(root.slice(0, depth));
    const status = orUndefined(() => statusOf(context.fs, directory));
    // A few histories in a home directory, or in one such as /tmp, do not make all below it one project.
    if (!status || (depth < root.length && (status.identity === home || status.mode & STICKY))) return false;
    return Boolean(findWithinReach(directory, context, { recursive: false, most: 1 })?.length);
  });
  const isAbove = isWithin(root, resolver.here) && resolver.here.length < (tops[0] ?? Infinity);
  return {
    tops: tops.map((depth) => joinParts(root.slice(0, depth))),
    current: isAbove ? joinParts(resolver.here) : undefined,
  };
}
