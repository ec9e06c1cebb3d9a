import type { RcsError } from './error.js';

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
  /** `isUrgent` marks one that should be shown even in quiet mode. */
  | { type: 'warning'; message: string; file?: string | undefined; isUrgent?: boolean }
  /** A failure after which the operation goes on, to find any others. */
  | { type: 'error'; error: RcsError };

/** Something an operation will do only with consent. */
export type Question =
  | { type: 'overwrite'; workingFile: string }
  | { type: 'break-lock'; rcsFile: string; revision: string; login: string }
  | { type: 'remove-all' };
