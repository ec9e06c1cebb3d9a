import type { SubstitutionMode } from '@commav/keywords';
import type { CommonOptions } from '../../archive/context.js';
import {
  BOOLEAN,
  DATE,
  either,
  FUNCTION,
  KEYWORD_MODE,
  listOf,
  objectWith,
  oneOf,
  STRING,
  TEXT,
  type Shape,
} from '../../base/option-types.js';
import type { FilesUsed } from '../../files/locate.js';
import type { Text, TextSource } from '../../base/user-text.js';

/** A symbolic name to give to a revision. */
export interface SymbolRequest {
  /** The name. */
  name: string;
  /** Move the name if it is bound to another revision. */
  force?: boolean | undefined;
}

/** The options of {@link checkIn}. */
export interface CheckInOptions extends CommonOptions {
  /** The text to check in. The working file is then neither read nor touched. */
  content?: Text | undefined;
  /** The revision or branch to add to. Default: after the user's lock, or on the default branch. */
  revision?: string | undefined;
  /**
   * The revision that the text was made from, or `null` if there was none or the latest was `dead`. If the branch has moved
   * on since, fail with `out-of-date`. Together with `content` it changes the defaults to those that a server needs:
   * `takeLock`, `clampDate` unless there is a `date`, a `wait` of five seconds, and with `null` the keyword mode `o`.
   */
  parent?: string | null | undefined;
  /** The keyword mode, for a new RCS file. With `o` or `b`, text such as `$Date$` is only text. Default: `kv`. */
  keywordMode?: SubstitutionMode | undefined;
  /** The log message. */
  message?: Text | undefined;
  /** Asked for a log message if one is needed and `message` is absent. When amending, it is given the old one. */
  askMessage?: ((current?: Uint8Array) => Text | Promise<Text>) | undefined;
  /** The description, for a new RCS file. */
  description?: TextSource | undefined;
  /** The revision's date; `modified` for the working file's time. Default: now. */
  date?: Date | 'modified' | undefined;
  /** If the date lies before that of the previous revision, as when a clock is behind, use that one and do not fail. */
  clampDate?: boolean | undefined;
  /** Default: the user. */
  author?: string | undefined;
  /** Default: `Exp`. */
  state?: string | undefined;
  /** Names for the revision. */
  symbols?: SymbolRequest[] | undefined;
  /** Keep the working file, checked out anew. Default: remove it. */
  keep?: 'locked' | 'unlocked' | undefined;
  /** Add a revision even if the text is unchanged. */
  force?: boolean | undefined;
  /** Fail unless the RCS file is `new`, or unless it is `existing`. */
  expect?: 'new' | 'existing' | undefined;
  /** Take number, date, author and state from the text's keywords. */
  fromKeywords?: boolean | undefined;
  /** Lock the tip of the default branch first, unless someone else has: a check-in in one step. */
  takeLock?: boolean | undefined;
  /** If the user has several locks, use the one that the text's keywords name. */
  lockFromKeywords?: boolean | undefined;
  /** Redo the newest revision of a branch rather than add one. */
  amend?: boolean | undefined;
  /** Give the kept working file the revision's date. */
  setWorkingTime?: boolean | undefined;
  /** Leave the RCS file's time as it is, unless the new revision's date is later. */
  preserveTime?: boolean | undefined;
}

export const CHECK_IN_SHAPE: Shape<CheckInOptions, CommonOptions> = {
  content: TEXT,
  revision: STRING,
  parent: either(STRING, oneOf(null)),
  keywordMode: KEYWORD_MODE,
  message: TEXT,
  askMessage: FUNCTION,
  description: either(TEXT, FUNCTION),
  date: either(DATE, oneOf('modified')),
  clampDate: BOOLEAN,
  author: STRING,
  state: STRING,
  symbols: listOf(objectWith('{ name, force }', { name: STRING }, { force: BOOLEAN })),
  keep: oneOf('locked', 'unlocked'),
  force: BOOLEAN,
  expect: oneOf('new', 'existing'),
  fromKeywords: BOOLEAN,
  takeLock: BOOLEAN,
  lockFromKeywords: BOOLEAN,
  amend: BOOLEAN,
  setWorkingTime: BOOLEAN,
  preserveTime: BOOLEAN,
};

/** What {@link checkIn} did. */
export interface CheckInResult extends FilesUsed {
  /** `unchanged` if the text was that of the previous revision, so that none was added. */
  outcome: 'added' | 'amended' | 'unchanged';
  /** The revision that now holds the text. */
  revision: string;
}

/** In milliseconds. */
const WAIT_FOR_OTHER_WRITERS = 5000;

/** A caller that gives a text and its parent guards against lost updates by the parent, and holds no lock between calls. */
export function withDefaults(options: CheckInOptions): CheckInOptions {
  if (options.content === undefined || options.parent === undefined || options.amend) return options;
  const { takeLock = true, clampDate = options.date === undefined, wait = WAIT_FOR_OTHER_WRITERS } = options;
  return { ...options, takeLock, clampDate, wait };
}
