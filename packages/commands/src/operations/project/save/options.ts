import type { CommonOptions } from '../../../archive/context.js';
import { BOOLEAN, DATE, FUNCTION, listOf, STRING, TEXT, type Shape } from '../../../base/option-types.js';
import type { Text } from '../../../base/user-text.js';
import type { FilesUsed } from '../../../files/locate.js';

/** The options of {@link save}. */
export interface SaveOptions extends Omit<CommonOptions, 'batch'> {
  /** The log message. */
  message?: Text | undefined;
  /** Asked for the log message if `message` is absent, once all files have been checked and if any has changed. */
  askMessage?: ((files: SavedFile[]) => Text | Promise<Text>) | undefined;
  /** The login that the revisions are credited to. Default: the user, whose locks and rights count in either case. */
  author?: string | undefined;
  /** The date of the revisions. Default: now, or the date of the last save if the clock is behind that. */
  date?: Date | undefined;
  /** Also add the files in the directories that have no history, as {@link listUntracked} lists them. */
  all?: boolean | undefined;
  /** Record each tracked file that is missing, or has become a directory, a link or a special file, as removed. */
  delete?: boolean | undefined;
  /** Also store the files and the removals that are out of date, and so may undo a newer revision, and those with a conflict. */
  force?: boolean | undefined;
  /** Patterns of paths to leave out. One without a slash matches any file or directory of that name. */
  exclude?: string[] | undefined;
  /** Check everything and return what would be saved, but change nothing. */
  dryRun?: boolean | undefined;
}

export const SAVE_SHAPE: Shape<SaveOptions, CommonOptions> = {
  message: TEXT,
  askMessage: FUNCTION,
  author: STRING,
  date: DATE,
  all: BOOLEAN,
  delete: BOOLEAN,
  force: BOOLEAN,
  exclude: listOf(STRING),
  dryRun: BOOLEAN,
};

/** One file of a save. */
export interface SavedFile extends FilesUsed {
  /** The new revision. */
  revision: string;
  /** The revision that it follows; undefined for the first. */
  previous: string | undefined;
  /** True if the revision records that the file was removed. */
  isRemoval?: boolean | undefined;
  /** True if the file stays as it was, and the revision only records that a join has dealt with it. */
  isUnchanged?: boolean | undefined;
}

/** What {@link save} did. */
export interface SaveResult {
  /** The files that got a new revision, in name order. */
  files: SavedFile[];
  /** The `commitid` that those revisions share; undefined if nothing was stored. */
  commitId: string | undefined;
  /** If the commit records joins or reverts, the commands that have made them, such as `rcs join MAINT`. */
  joins?: string[];
}
