import { Context, type CommonOptions } from '../../archive/context.js';
import { BOOLEAN, checked, listOf, requireType, STRING, type Shape } from '../../base/option-types.js';
import type { FilePair } from '../../files/pairing.js';
import { findHistories, workingFiles, type HistoryNames } from '../../project/scope/histories.js';
import { statusOf } from '../../files/read-file.js';
import { isUntrackedFile, untrackedIn } from '../../project/scope/untracked.js';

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

const SHAPE: Shape<TreeOptions, CommonOptions> = {
  recursive: BOOLEAN,
  skipFolders: listOf(STRING),
  refuseConflicts: BOOLEAN,
};

function search(paths: string[], context: Context, options: FindOptions): HistoryNames[] {
  return findHistories(paths, context, { ...checked(options, SHAPE), onError: (error) => context.report(error) });
}

/**
 * Lists the RCS files in directories, in name order, each with the working file that belongs beside it. A history that
 * links lead to more than once is listed once. A path that is not a directory stands for one file.
 * What cannot be read is an `error` event, or throws without `onEvent`.
 */
export function findRcsFiles(paths: string[], options: FindOptions = {}): FilePair[] {
  return search(paths, new Context(options), options).map(([first]) => first);
}

/**
 * Lists the files to work on in a tree, as `--recursive` does: like {@link findRcsFiles}, but with each working file
 * once too. Of working files that share a history it takes the one with changes. What it leaves out gets a warning.
 */
export function listTree(paths: string[], options: TreeOptions = {}): FilePair[] {
  const context = new Context(options);
  return workingFiles(context, search(paths, context, options), options.refuseConflicts ?? false);
}

/**
 * Lists the files that have no history, as `rcs status --untracked` does. In a directory it passes over editor backups,
 * links, special files and what belongs to other version control systems.
 */
export function listUntracked(paths: string[], options: Omit<FindOptions, 'skipFolders'> = {}): string[] {
  requireType('the paths', paths, listOf(STRING));
  const [context, { recursive }] = [new Context(options), checked(options, SHAPE)];
  return paths.flatMap((path) => {
    if (statusOf(context.fs, path)?.kind === 'folder') return [...untrackedIn(path, context, { recursive })];
    return isUntrackedFile(path, context) ? path : [];
  });
}
