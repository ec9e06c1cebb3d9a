import type { KeywordOptions } from '../archive/expansion.js';
import { BOOLEAN, FUNCTION, KEYWORD_MODE, listOf, objectWith, STRING, type Shape } from '../base/option-types.js';
import type { ProjectOptions } from '../project/options.js';
import type { GitAuthor } from './authors.js';

/** The options of {@link exportToGit}. A revision marked binary is never expanded, whatever `keywordMode` says. */
export interface ExportOptions extends ProjectOptions, KeywordOptions {
  /** Who each login is; see {@link parseAuthors}. */
  authors?: ReadonlyMap<string, GitAuthor> | undefined;
  /** The name of the main branch. Default: `master`. */
  mainBranch?: string | undefined;
  /** Export what can be rebuilt of damaged files, and list the rest. */
  skipDamaged?: boolean | undefined;
  /** Turn each `.cvsignore` into a `.gitignore`. */
  gitignore?: boolean | undefined;
  /** Patterns of tags and branches to leave out. */
  excludeSymbols?: string[] | undefined;
  /** Patterns of the only tags and branches to export. */
  onlySymbols?: string[] | undefined;
  /** In histories that expand keywords, leave each without a value, and take out the blocks that `$Log$` has inserted. */
  stripKeywords?: boolean | undefined;
  /** Leave out all tags and branches. */
  trunkOnly?: boolean | undefined;
  /** A file to write with a line for each revision: path, number and commit id, split by tabs. */
  revisionMap?: string | undefined;
}

export const EXPORT_SHAPE: Shape<ExportOptions, ProjectOptions> = {
  keywordMode: KEYWORD_MODE,
  authors: objectWith('a Map', { get: FUNCTION }),
  mainBranch: STRING,
  skipDamaged: BOOLEAN,
  gitignore: BOOLEAN,
  excludeSymbols: listOf(STRING),
  onlySymbols: listOf(STRING),
  stripKeywords: BOOLEAN,
  trunkOnly: BOOLEAN,
  revisionMap: STRING,
};

/** What an export came to. */
export interface ExportSummary {
  /** How many RCS files went in. */
  files: number;
  /** How many commits there are. */
  commits: number;
  /** How many of them stand for no check-in, but give a tag or a branch just its files. */
  madeUpCommits: number;
  /** How many of them bring an import into the main branch. */
  mergeCommits: number;
  /** How many branches there are, the main one included. */
  branches: number;
  /** How many tags there are. */
  tags: number;
  /** The RCS files that are not marked binary but hold NUL bytes, and whose keywords were left alone for that. */
  unmarkedBinaries: string[];
  /** Not everyone may read the RCS files. A new repository is then private to the user, and a stream should be kept so. After a graft it means that the repository is as private as they are. It is false on Windows. */
  isPrivate: boolean;
  /** What was left out unasked, wholly or in part. Each was a warning too. */
  skipped: { file: string; reason: string }[];
}
