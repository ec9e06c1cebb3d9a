import type { RcsError } from './error.js';

/** What a warning about a project or a call is about. Later releases may add more. */
export type WarningCode =
  /** Part of a file cannot be read, so history is missing or something had to be made up. */
  | 'damaged'
  /** A file is readable, but has something in it that may be damage. */
  | 'doubtful'
  /** A file or directory is not part of the project, such as a backup or a history without revisions. */
  | 'left-out'
  /** One history has several names, or one name has several histories. */
  | 'ambiguous-name'
  /** A file is in an `Attic` although it was not removed. */
  | 'attic'
  /** A symbol or a default branch names nothing, or is defined twice. */
  | 'bad-symbol'
  /** A log or an author is not in the expected encoding. */
  | 'encoding'
  /** A pattern in the options matches nothing. */
  | 'no-match'
  /** A working file is missing, out of date, or holds edits that are not checked in. */
  | 'working-file'
  /** A working file has a conflict that must be resolved before it can be saved. */
  | 'conflict'
  /** The working copy's record is missing, cannot be read or written, or lists histories or revisions that have gone. */
  | 'record'
  /** The clock is behind the last save, or a date that was given lies before it or in the future. */
  | 'clock'
  /** Something has been made private, or should be, since not everyone may read what it comes from. */
  | 'permissions'
  /** The output format cannot hold a name, a date or a log as it is. */
  | 'changed-for-output'
  /** An option is known, but has no effect on this call, or less than it has elsewhere. */
  | 'ignored-option'
  /** The call has an option that no function knows. */
  | 'unknown-option';

/** @internal What a reader needs to sum up warnings, or to list all that one of them only counts. */
export interface WarningFacts {
  /** Alike warnings share this. It is needed where their messages differ in more than numbers and quotations. */
  topic?: string | undefined;
  /** The symbol, ref or pattern that it concerns. */
  subject?: string | undefined;
  /** All the names of a list that the message may have cut short. */
  names?: string[] | undefined;
}

/** What an operation reports as it goes. Later releases may add types. */
export type RcsEvent =
  /** The pair of files is known, and the RCS file has been read. */
  | { type: 'opened'; rcsFile: string; workingFile: string }
  /** The revision to check out has been chosen; undefined if there are none. */
  | { type: 'selected'; revision: string | undefined }
  /** A revision is about to be added or amended. */
  | { type: 'adding'; revision: string; previous: string | undefined }
  /** The working file is unchanged, so no revision is added. */
  | { type: 'reverting'; revision: string; isLockIgnored: boolean }
  /** A file of a save is stored. */
  | {
      type: 'saved';
      rcsFile: string;
      workingFile: string;
      revision: string;
      previous: string | undefined;
      isRemoval?: boolean | undefined;
      isUnchanged?: boolean | undefined;
    }
  /** A restore has written or removed a working file. */
  | { type: 'restored'; rcsFile: string; workingFile: string; revision: string; isRemoval: boolean }
  /** An update, a switch, a join or a revert has changed a working file, or has found a conflict in it. */
  | {
      type: 'updated';
      rcsFile: string;
      workingFile: string;
      revision: string | undefined;
      outcome: 'updated' | 'merged' | 'added' | 'removed' | 'conflict';
    }
  | { type: 'locked' | 'unlocked' | 'removing' | 'retrieving'; revision: string }
  /** Another user's lock is in the way. */
  | { type: 'foreign-lock'; revision: string; login: string }
  | { type: 'comparing'; from: string; to: string | undefined }
  | { type: 'merging'; base: string; other: string }
  | { type: 'merged'; conflicts: number }
  /** An outside program now runs. A terminal's INT and QUIT are meant for it, until it has ended. */
  | { type: 'program-started' }
  /** `signal` is the one that killed it, if any. */
  | { type: 'program-ended'; signal: string | undefined }
  /** How far long work has come. */
  | { type: 'progress'; done: number; total: number; file: string }
  /** `isUrgent` marks one that should be shown even in quiet mode. Those about a project have a `code`. */
  | {
      type: 'warning';
      message: string;
      file?: string | undefined;
      isUrgent?: boolean;
      code?: WarningCode;
      /** @internal */
      facts?: WarningFacts;
    }
  /** A failure after which the operation goes on, to find any others. */
  | { type: 'error'; error: RcsError };

/** Something an operation will do only with consent. */
export type Question =
  | { type: 'overwrite'; workingFile: string }
  | { type: 'break-lock'; rcsFile: string; revision: string; login: string }
  | { type: 'remove-all' };
