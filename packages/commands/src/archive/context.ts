import { parseZone, type Zone } from '@commav/datetime';
import { RcsError, toRcsError } from '../base/error.js';
import type { Question, RcsEvent } from '../base/events.js';
import type { FileSystem } from '../files/file-system.js';
import { nodeFileSystem } from '../files/node/file-system.js';
import { DEFAULT_SUFFIXES } from '../files/pairing.js';
import { checkedIdentifier } from '../base/user-text.js';

/** Default branches to try in turn, in place of the one that a file names. */
export interface BranchPath {
  /** Symbols or numbers. The first that has a revision in a file is that file's default branch. */
  branches?: string[] | undefined;
  /** Tried after `branches`. Nothing may be checked in to these. */
  readOnly?: string[] | undefined;
  /** Fail for a file in which none is found, rather than fall back on its own default. */
  required?: boolean | undefined;
}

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
  /** The endings of RCS files' names. The empty one stands for any file in an `RCS` folder. Default: `,v` and empty. */
  suffixes?: string[] | undefined;
  /** Behave as this version of RCS did. Default: 5. */
  version?: 3 | 4 | 5 | undefined;
  /** A search path of default branches. */
  branchPath?: BranchPath | undefined;
  /** Where the RCS file is a symbolic link, replace the link and leave its target alone. */
  replaceSymlink?: boolean | undefined;
  /** Told of progress and warnings. */
  onEvent?: ((event: RcsEvent) => void) | undefined;
  /** Asked before anything that needs consent. Default: no. */
  confirm?: ((question: Question) => boolean | Promise<boolean>) | undefined;
  /** Stops an operation that has not yet changed anything. */
  signal?: AbortSignal | undefined;
}

function processUser(): string {
  return process.env.LOGNAME || process.env.USER || process.getBuiltinModule('node:os').userInfo().username;
}

/** The common options with their defaults filled in. */
export class Context {
  readonly fs: FileSystem;
  readonly suffixes: string[];
  readonly version: 3 | 4 | 5;
  readonly zone: Zone | undefined;

  constructor(readonly options: CommonOptions) {
    this.fs = options.fs ?? nodeFileSystem;
    this.suffixes = options.suffixes ?? DEFAULT_SUFFIXES;
    this.version = options.version ?? 5;
    try {
      this.zone = options.zone ? parseZone(options.zone) : undefined;
    } catch (error) {
      throw toRcsError(error);
    }
  }

  /** Looked up only when needed: reading a file must work for a user without a usable name. */
  get login(): string {
    let login: string;
    try {
      login = this.options.user ?? processUser();
    } catch (cause) {
      throw new RcsError('bad-name', 'who are you? Set LOGNAME to your login name', { cause });
    }
    return checkedIdentifier(login);
  }

  get now(): Date {
    return this.options.now ?? new Date();
  }

  emit(event: RcsEvent): void {
    this.options.onEvent?.(event);
  }

  warn(message: string, file?: string): void {
    this.emit({ type: 'warning', message, file });
  }

  async confirm(question: Question): Promise<boolean> {
    return (await this.options.confirm?.(question)) ?? false;
  }

  /** The last chance to stop. Yields first, since signal handlers run only between tasks. */
  async checkpoint(): Promise<void> {
    if (!this.options.signal) return;
    await new Promise(setImmediate);
    this.options.signal.throwIfAborted();
  }
}
