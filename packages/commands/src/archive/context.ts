import { parseZone, type Zone } from '@commav/datetime';
import { RcsError, toRcsError } from '../base/error.js';
import type { Question, RcsEvent, WarningCode, WarningFacts } from '../base/events.js';
import {
  BOOLEAN,
  checked,
  DATE,
  FUNCTION,
  listOf,
  NUMBER,
  objectWith,
  oneOf,
  STRING,
  type Shape,
} from '../base/option-types.js';
import { checkedIdentifier } from '../base/user-text.js';
import type { Batch } from '../files/changing/batch.js';
import { withDirectoriesFor } from '../files/changing/directories.js';
import { SafeChanges } from '../files/changing/policy.js';
import type { FileSystem } from '../files/file-system.js';
import { nextTurn, nodeFileSystem, processUser } from '../files/host.js';
import type { LongTextSizes } from '../files/long-text.js';
import { DEFAULT_SUFFIXES } from '../files/pairing.js';
import type { BranchPath } from '../history/branch-path.js';
import { takeTurn } from './turns.js';

/** The options that every operation takes. */
export interface CommonOptions {
  /** Where the files are. Default: the real file system. */
  fs?: FileSystem | undefined;
  /** Who is acting. Default: `LOGNAME`, `USER` or the process's user. */
  user?: string | undefined;
  /** Their numeric id, which decides if they own a file. Default: the process's. */
  uid?: number | undefined;
  /** The present moment. Default: the system clock. */
  now?: Date | undefined;
  /** The zone in which dates are shown. Default: UTC, in the traditional form. */
  zone?: string | undefined;
  /** The endings of RCS files' names. The empty one stands for any file in an `RCS` directory. Default: `,v` and empty. */
  suffixes?: string[] | undefined;
  /** Behave as this version of RCS did. Default: 5. */
  version?: 3 | 4 | 5 | undefined;
  /** A search path of default branches. */
  branchPath?: BranchPath | undefined;
  /** Where the RCS file is a symbolic link, replace the link and leave its target alone. */
  replaceSymlink?: boolean | undefined;
  /** Called with progress and warnings. */
  onEvent?: ((event: RcsEvent) => void) | undefined;
  /** Asked before anything that needs consent. Default: no. */
  confirm?: ((question: Question) => boolean | Promise<boolean>) | undefined;
  /** Shares the syncs of directories with other operations; see {@link inBatch}. */
  batch?: Batch | undefined;
  /** Stops an operation that has not yet changed anything. It then fails with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** If another process is writing the RCS file, keep trying for so many milliseconds before failing with `in-use`. */
  wait?: number | undefined;
  /** A revision number must exist as such. By default `1.99` stands for the latest revision up to that, as in RCS. */
  exact?: boolean | undefined;
  /** @internal The process has nothing else to do, so calls need not let the event loop run. */
  ownsProcess?: boolean | undefined;
  /**
   * @internal The caller is our command line. A missing directory is then an error, as in GNU RCS, and the options may hold
   * settings of the command line's own.
   */
  isCommandLine?: boolean | undefined;
  /** @internal Other values of keywords in a binary file count as a change, as they do not in GNU RCS. */
  exactBinaries?: boolean | undefined;
  /**
   * @internal The project commands set this, and the classic ones do not. It gives the current branch of the working copy that a
   * file belongs to, or undefined if that has never been switched.
   */
  currentBranch?: ((workingFile: string) => string | undefined) | undefined;
  /** @internal */
  longTextSizes?: LongTextSizes | undefined;
}

/** In milliseconds. */
const LONGEST_PAUSE = 50;

const STRINGS = listOf(STRING);

const COMMON: Shape<CommonOptions> = {
  fs: objectWith('a FileSystem', { status: FUNCTION, read: FUNCTION }),
  user: STRING,
  uid: NUMBER,
  now: DATE,
  zone: STRING,
  suffixes: STRINGS,
  version: oneOf(3, 4, 5),
  branchPath: objectWith('a BranchPath', {}, { branches: STRINGS, readOnly: STRINGS, required: BOOLEAN }),
  replaceSymlink: BOOLEAN,
  onEvent: FUNCTION,
  confirm: FUNCTION,
  batch: objectWith('what inBatch gives', { syncSoon: FUNCTION }),
  signal: objectWith('an AbortSignal', { throwIfAborted: FUNCTION }),
  wait: NUMBER,
  exact: BOOLEAN,
  ownsProcess: BOOLEAN,
  isCommandLine: BOOLEAN,
  exactBinaries: BOOLEAN,
  currentBranch: FUNCTION,
  longTextSizes: objectWith('sizes', { smallestFile: NUMBER, latestStart: NUMBER, window: NUMBER }),
};

/** The common options with their defaults filled in. */
export class Context {
  readonly options: CommonOptions;
  readonly fs: FileSystem;
  readonly suffixes: string[];
  readonly version: 3 | 4 | 5;
  readonly zone: Zone | undefined;

  constructor(given: CommonOptions) {
    const options = (this.options = checked(given, COMMON));
    options.signal?.throwIfAborted();
    this.fs = options.fs ?? nodeFileSystem;
    this.suffixes = options.suffixes ?? DEFAULT_SUFFIXES;
    this.version = options.version ?? 5;
    try {
      this.zone = options.zone ? parseZone(options.zone, { gnu: true }) : undefined;
    } catch (error) {
      throw toRcsError(error);
    }
    const warning = (this.version < 5 ? parseZone('LT') : undefined)?.warning ?? this.zone?.warning;
    if (warning) this.emit({ type: 'warning', message: warning, isUrgent: true });
  }

  /** For reading a file again, when its warnings have been given or will be. */
  get silent(): Context {
    return new Context({ ...this.options, onEvent: undefined });
  }

  get changes(): SafeChanges {
    return new SafeChanges(this.fs, this, this.options.batch);
  }

  /** Whether a file can be made in a directory that does not exist yet. */
  get allowsNewDirectories(): boolean {
    return this.fs.hasImplicitFolders || (!this.options.isCommandLine && this.fs.makeDirectory !== undefined);
  }

  /** Runs work that creates a file, after making the directories above the file if that is needed and allowed. */
  withDirectoriesFor<T>(file: string, work: () => Promise<T>): Promise<T> {
    return this.allowsNewDirectories && !this.fs.hasImplicitFolders ? withDirectoriesFor(this.fs, file, work) : work();
  }

  /** Looked up only when needed: reading a file must work for a user without a usable name. */
  get login(): string {
    return checkedIdentifier(this.options.user ?? processUser());
  }

  get now(): Date {
    return this.options.now ?? new Date();
  }

  emit(event: RcsEvent): void {
    this.options.onEvent?.(event);
  }

  /** @internal */
  warn(message: string, file?: string, code?: WarningCode, facts?: WarningFacts): void {
    this.emit({ type: 'warning', message, file, ...(code && { code }), ...(facts && { facts }) });
  }

  /** @internal A warning that must not be missed. */
  alert(message: string, file: string | undefined, code?: WarningCode, facts?: WarningFacts): void {
    this.emit({ type: 'warning', message, file, isUrgent: true, ...(code && { code }), ...(facts && { facts }) });
  }

  /** A failure after which the work can go on, if there is a listener. Without one, it is thrown. */
  report(error: RcsError): void {
    if (!this.options.onEvent) throw error;
    this.emit({ type: 'error', error });
  }

  /** The same for whatever was thrown while working on a file. What is no fault of the file is thrown on. */
  reportFailure(cause: unknown, file?: string): void {
    const error = toRcsError(cause, file);
    if (!(error instanceof RcsError)) throw error;
    this.report(error);
  }

  async confirm(question: Question): Promise<boolean> {
    return (await this.unlessAborted(this.options.confirm?.(question))) ?? false;
  }

  /** Waits for something that may take any time, such as a person's answer. */
  async unlessAborted<T>(waiting: T | Promise<T>): Promise<T> {
    const { signal } = this.options;
    if (!signal || !(waiting instanceof Promise)) return waiting;
    let stop = (): void => {};
    const stopped = new Promise<never>((_, reject) => (stop = () => reject(signal.reason)));
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    try {
      return await Promise.race([stopped, waiting]);
    } finally {
      signal.removeEventListener('abort', stop);
    }
  }

  /** Repeats an attempt that finds an RCS file in use, for as long as the option `wait` allows. */
  async patiently<T>(attempt: () => T): Promise<T> {
    const deadline = Date.now() + (this.options.wait ?? 0);
    for (let pause = 2; ; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
      try {
        return attempt();
      } catch (error) {
        const left = deadline - Date.now();
        if (!(error instanceof RcsError && error.semaphore !== undefined && left > 0)) throw error;
        // At random, so that two that wait do not keep meeting.
        await this.unlessAborted(new Promise((resolve) => setTimeout(resolve, Math.min(left, pause * Math.random()))));
      }
    }
  }

  /** Runs one call's work, after giving the event loop a turn if other calls have kept it waiting. */
  inTurn<T>(work: () => Promise<T>, wasQueued = false): Promise<T> {
    return this.options.ownsProcess || this.options.batch?.scheduler ? work() : takeTurn(work, wasQueued);
  }

  /** A chance to stop. Yields first, since timers and signal handlers run only between tasks. */
  async checkpoint(): Promise<void> {
    if (!this.options.signal) return;
    await nextTurn();
    this.options.signal.throwIfAborted();
  }
}
