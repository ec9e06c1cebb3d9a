import type { CommonOptions } from '../archive/context.js';
import { listOf, NUMBER, STRING, type Shape } from '../base/option-types.js';

/** The options of every call that treats the files under some paths as one project. */
export interface ProjectOptions extends CommonOptions {
  /** The encoding of logs and logins, by a name that `TextDecoder` or iconv knows, or several split by commas, of which the first that fits counts. Default: UTF-8. */
  encoding?: string | undefined;
  /** The longest pause, in seconds, between the check-ins of one commit. Default: 300. */
  window?: number | undefined;
  /** Patterns of paths to leave out. One without a slash matches any file or directory of that name. */
  exclude?: string[] | undefined;
}

export const PROJECT_SHAPE: Shape<ProjectOptions, CommonOptions> = {
  encoding: STRING,
  window: NUMBER,
  exclude: listOf(STRING),
};

/** Which tags and branches to read. The default is all. */
export interface SymbolFilter {
  excludeSymbols?: string[] | undefined;
  onlySymbols?: string[] | undefined;
  trunkOnly?: boolean | undefined;
}
