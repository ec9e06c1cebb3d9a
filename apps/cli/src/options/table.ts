import type { CommonOptions } from '@commav/commands';
import type { CommandRow, OptionRow } from '@commav/command-line';

/** What the options of every command can set. */
export interface Settings {
  quiet?: boolean;
  allWarnings?: boolean;
  interactive?: boolean;
  recursive?: boolean;
  /** The command checks in, overwrites or removes working files. */
  changesWorkingFiles?: boolean;
  common: CommonOptions;
}

/** One appearance of an option on the command line. */
export interface Use {
  /** As typed, less any value that was a separate argument. */
  spelling: string;
  /** A value that was the next argument. */
  separateValue?: string | undefined;
  /** It followed another letter in one argument, as `u` in `-wu`. */
  isClustered?: boolean;
  /** The command is one that GNU RCS has. */
  isClassic: boolean;
  /** An urgent warning is shown even in quiet mode. */
  warn(message: string, isUrgent?: boolean): void;
  /** Warns if the same thing has been defined before. */
  define(what: string): void;
}

/** A row of a command's table: it feeds the parser, help, completion and the man page. */
export interface Option<S> extends OptionRow {
  /** Whatever follows the letter is ignored, as in GNU RCS. */
  ignoresRest?: boolean;
  /** Each of its values counts. Of any other option only the last one does. */
  isRepeatable?: boolean;
  /** If the other options or the command leave it without effect, this completes the warning "OPTION is ignored ...". */
  whyIgnored?(settings: S): string | undefined;
  /** `value` is empty if there is none. */
  apply(settings: S, value: string, use: Use): void;
}

/** Files, and the options in force for them. */
export interface Group<S> {
  settings: S;
  names: string[];
  /** Whether names came from a list, which may be empty. */
  hasList: boolean;
  /** The place among the names of the first one that is not from a list. */
  firstTyped?: number | undefined;
}

/** All that is needed to read a command's arguments. */
export interface OptionTable<S extends Settings = Settings> extends CommandRow {
  options: readonly Option<S>[];
  /** GNU RCS has this command, so dates and zones keep its odd readings. */
  isClassic?: boolean;
  /** Options hold for all operands, wherever they stand. Otherwise they hold for the files after them. */
  hasGlobalOptions?: boolean;
  /** Letters without values can share one argument. */
  clustersLetters?: boolean;
  ignoresRcsinit?: boolean;
  /** Takes a long option that is not in the table. */
  otherLongOption?: Option<S>;
  initial(): S;
}
