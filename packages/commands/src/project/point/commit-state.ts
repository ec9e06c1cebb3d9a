// The files at a commit. Unlike a tag or a date, this needs the plan.
import { RcsError } from '../../base/error.js';
import { directoryOf, joinParts, resolvedParts } from '../../files/paths.js';
import { currentDirectory } from '../../files/read-file.js';
import { ABSENT, Trees } from '../plan/trees.js';
import { planProject } from '../plan/planned-project.js';
import { ProjectFiles } from '../read/project-files.js';
import type { Source } from '../scope/sources.js';

/** Returns the number of a file's revision, or undefined if the commit does not hold the file. */
export type CommitState = (source: Source) => string | undefined;

function stateIn(paths: string[], name: string, { context, options }: ProjectFiles): CommitState | undefined {
  // The reading that follows reports whatever is wrong with the files that it needs.
  const files = new ProjectFiles(paths, context.silent, options, { salvageFor: 'the timeline', hasKeywordMode: true });
  const { plan, ids } = planProject(files);
  const found = plan.refs.find(({ symbol }) => symbol === name)?.commit;
  const [commit, other] = found === undefined ? ids.find(name) : [found];
  if (other !== undefined) throw new RcsError('bad-request', `more than one commit has an id that starts with ${name}`);
  if (commit === undefined) return undefined;

  const here = currentDirectory(context.fs);
  const keyOf = (rcsFile: string): string => resolvedParts(here, rcsFile).join('/');
  const tree = new Trees(plan.files.length, plan.revisions, plan.commits).at(commit);
  const numbers = new Map<string, string>();
  tree.forEach(
    (id, file) => id !== ABSENT && numbers.set(keyOf(plan.files[file]!.rcsFile), plan.revisions[id]!.number),
  );
  return ({ pair }) => numbers.get(keyOf(pair.rcs));
}

/** A larger tree around the named paths: their CVS module, or else the current directory. */
function surroundings({ sources, paths, context }: ProjectFiles): string | undefined {
  const here = currentDirectory(context.fs);
  const { pair, cvsRoot } = sources[0]!;
  const parts = cvsRoot
    ? resolvedParts(here, directoryOf(pair.rcs)).slice(0, cvsRoot.depth + 1)
    : resolvedParts(here, '.');
  const named = paths.map((path) => resolvedParts(here, path));
  const areInside = named.every((each) => each.length > parts.length && parts.every((part, at) => part === each[at]));
  return areInside ? joinParts(parts) : undefined;
}

/** Finds a commit by its id, or an unnamed branch by its made-up name. It need not have touched the named paths. */
export function commitState(name: string, files: ProjectFiles): CommitState | undefined {
  const around = surroundings(files);
  return stateIn(files.paths, name, files) ?? (around === undefined ? undefined : stateIn([around], name, files));
}
