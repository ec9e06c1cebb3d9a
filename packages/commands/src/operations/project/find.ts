import { Context, type CommonOptions } from '../../archive/context.js';
import { BOOLEAN, checked, listOf, STRING, type Shape } from '../../base/option-types.js';
import type { FilePair } from '../../files/pairing.js';
import {
  directoriesAmong,
  findHistories,
  warnOfWorkingCopy,
  type HistoryNames,
} from '../../project/scope/histories.js';
import { noteUnread } from '../../project/scope/unread.js';
import { workingFiles } from '../../working-copy/search/shared-histories.js';
import { untrackedFiles } from '../../working-copy/search/untracked.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { Scope } from '../../project/scope/scope.js';
import { trackedFiles } from '../../working-copy/search/tracked.js';

/** How {@link findRcsFiles} searches. */
export interface FindOptions extends CommonOptions {
  /** Search subdirectories too. A directory's `RCS` is always searched. */
  recursive?: boolean | undefined;
  /** Names of subdirectories to leave out. */
  skipFolders?: string[] | undefined;
}

/** The options of {@link listTree}. */
export interface TreeOptions extends FindOptions {
  /** If two working files share a history and both have changes, leave it out and report an error. */
  refuseConflicts?: boolean | undefined;
}

/** The options of {@link listTracked} and {@link listUntracked}. */
export interface ListFilesOptions extends Omit<FindOptions, 'skipFolders'>, Pick<ProjectOptions, 'exclude'> {}

const SHAPE: Shape<TreeOptions, CommonOptions> = {
  recursive: BOOLEAN,
  skipFolders: listOf(STRING),
  refuseConflicts: BOOLEAN,
};

function search(paths: string[], context: Context): HistoryNames[] {
  const others: string[] = [];
  const histories = findHistories(paths, context, {
    ...checked(context.options as FindOptions, SHAPE),
    onError: (error) => context.report(error),
    onOther: (file) => others.push(file),
  });
  noteUnread(others, context);
  return histories;
}

/**
 * Lists the RCS files in directories, in name order, each with the working file that belongs beside it. A history that
 * links lead to more than once is listed once. A path that is not a directory stands for one file.
 * What cannot be read is an `error` event, or throws without `onEvent`.
 */
export function findRcsFiles(paths: string[], options: FindOptions = {}): FilePair[] {
  return search(paths, new Context(options)).map(([first]) => first);
}

/**
 * Lists the files to work on in a tree, as `--recursive` does: like {@link findRcsFiles}, but with each working file
 * once too. Of working files that share a history it takes the one with changes. What it leaves out gets a warning.
 */
export function listTree(paths: string[], options: TreeOptions = {}): FilePair[] {
  const context = new Context(options);
  const histories = search(paths, context);
  if (histories.length === 0) warnOfWorkingCopy(directoriesAmong(paths, context), context);
  return workingFiles(context, histories, options.refuseConflicts ?? false);
}

/**
 * Lists the files of a project that have a history, as `rcs status` and `rcs freeze` do. Unlike {@link listTree}, it
 * names removed files without `Attic`, leaves out what is excluded, and warns of directories that it leaves out.
 * A CVS working copy is an `error` event, or throws without `onEvent`.
 */
export function listTracked(paths: string[], options: ListFilesOptions = {}): FilePair[] {
  options = checked(options, SHAPE, PROJECT_SHAPE);
  const { recursive, exclude } = options;
  const scope = new Scope(paths, new Context(options), exclude);
  const files = trackedFiles(scope, { recursive });
  scope.warnOfUnusedPatterns();
  return files.map(({ rcs, working }) => ({ rcs, working }));
}

/**
 * Lists the files that have no history, as `rcs status --untracked` does. In a directory it passes over editor backups,
 * links, special files, what belongs to other version control systems, and what a `.rcsignore` ignores.
 */
export function listUntracked(paths: string[], options: ListFilesOptions = {}): string[] {
  options = checked(options, SHAPE, PROJECT_SHAPE);
  const { recursive, exclude } = options;
  return untrackedFiles(new Scope(paths, new Context(options), exclude), { recursive, searchesDirectories: true });
}
