import { DateError } from '@commav/datetime';
import { FormatError } from '@commav/format-grammar';
import { KeywordError } from '@commav/keywords';
import { LockError } from '@commav/locking';
import { SelectorError } from '@commav/revnum';

/** The kinds of failure. Later releases may add more. */
export type RcsErrorCode =
  | 'already-exists'
  | 'bad-date'
  | 'bad-keyword'
  | 'bad-name'
  | 'bad-request'
  | 'bad-revision'
  | 'concurrent-change'
  | 'conflict'
  | 'damaged'
  | 'date-order'
  | 'declined'
  | 'file-system'
  | 'has-dependents'
  | 'in-use'
  | 'locked-by-other'
  | 'multiple-locks'
  | 'no-lock'
  | 'no-such-point'
  | 'no-such-revision'
  | 'not-found'
  | 'not-on-access-list'
  | 'not-regular'
  | 'out-of-date'
  | 'program-failed'
  | 'read-only-branch'
  | 'semaphore-lost'
  | 'symbol-exists'
  | 'too-large'
  | 'unfinished'
  | 'unsupported'
  | 'verification-failed'
  | 'working-file-changed'
  | 'writable-working-file';

/** What is known about a failure besides its kind. */
export interface RcsErrorFacts {
  /** The file concerned. */
  file?: string | undefined;
  /** The line in that file, from 1. */
  line?: number | undefined;
  /** For `in-use`, the semaphore that is in the way. */
  semaphore?: string | undefined;
  /** For a point that is refused, its text. */
  point?: string | undefined;
  /** For a file that has no history since it is in a CVS working copy, where the repository is. */
  repository?: string | undefined;
  /** For `bad-name`, the login, state or symbol that is refused, and the rule that it breaks. */
  invalidName?: { kind: 'identifier' | 'symbol'; name: string; rule: string } | undefined;
  /** If this only sums up failures that were `error` events, those. */
  summarizes?: RcsError[] | undefined;
  /** The underlying error. */
  cause?: unknown;
}

/** Every failure of this package. The message is `file:line: reason`, as far as those are known. */
export class RcsError extends Error {
  /** Always `RcsError`. */
  override readonly name = 'RcsError';
  /** The file concerned. */
  readonly file: string | undefined;
  /** The line in that file, from 1. */
  readonly line: number | undefined;
  /** For `in-use`, the semaphore that is in the way. */
  readonly semaphore: string | undefined;
  /** For a point that is refused, its text. */
  declare readonly point?: RcsErrorFacts['point'];
  /** For a file that has no history since it is in a CVS working copy, where the repository is. */
  declare readonly repository?: RcsErrorFacts['repository'];
  /** For `bad-name`, the login, state or symbol that is refused, and the rule that it breaks. */
  declare readonly invalidName?: RcsErrorFacts['invalidName'];
  /** If this only sums up failures that were `error` events, those. */
  declare readonly summarizes?: RcsErrorFacts['summarizes'];

  constructor(
    /** The kind of failure. */
    readonly code: RcsErrorCode,
    /** The cause, without file and line. */
    readonly reason: string,
    { file, line, semaphore, cause, point, repository, invalidName, summarizes }: RcsErrorFacts = {},
  ) {
    super(file === undefined ? reason : `${file}${line ? `:${line}` : ''}: ${reason}`, cause ? { cause } : {});
    this.file = file;
    this.line = line;
    this.semaphore = semaphore;
    const rare = Object.entries({ point, repository, invalidName, summarizes });
    Object.assign(this, Object.fromEntries(rare.filter(([, value]) => value !== undefined)));
  }
}

/** The C library's words, which scripts may look for; Node's own differ. */
const SYSTEM_REASONS: Record<string, string> = {
  EACCES: 'Permission denied',
  EBADF: 'Bad file descriptor',
  EBUSY: 'Device or resource busy',
  EDQUOT: 'Disk quota exceeded',
  EEXIST: 'File exists',
  EFBIG: 'File too large',
  EINVAL: 'Invalid argument',
  EIO: 'Input/output error',
  EISDIR: 'Is a directory',
  ELOOP: 'Too many levels of symbolic links',
  EMFILE: 'Too many open files',
  ENAMETOOLONG: 'File name too long',
  ENOENT: 'No such file or directory',
  ENOSPC: 'No space left on device',
  ENOTDIR: 'Not a directory',
  EPERM: 'Operation not permitted',
  EPIPE: 'Broken pipe',
  EROFS: 'Read-only file system',
  ESTALE: 'Stale file handle',
  EXDEV: 'Invalid cross-device link',
  ETXTBSY: 'Text file busy',
};

export function systemCode(error: unknown): string | undefined {
  const { code } = (error ?? {}) as { code?: unknown };
  return typeof code === 'string' && /^(?:E[A-Z0-9]+|UNKNOWN|Unknown system error.*)$/.test(code) ? code : undefined;
}

/** The system's own code, such as `EACCES`, for each error that {@link systemError} has made. */
const systemCodes = new WeakMap<RcsError, string>();

export function systemError(code: string, file?: string, cause?: unknown): RcsError {
  const kind = code === 'ENOENT' ? 'not-found' : 'file-system';
  const error = new RcsError(kind, SYSTEM_REASONS[code] ?? code, { file, cause });
  systemCodes.set(error, code);
  return error;
}

/** Turns an error of the file system or of a lower package into an {@link RcsError} about a file. Others pass as they are. */
export function toRcsError(cause: unknown, file?: string): unknown {
  if (cause instanceof FormatError) {
    const code = cause.code === 'too-large' ? cause.code : cause.code === 'invalid-value' ? 'bad-name' : 'damaged';
    return new RcsError(code, cause.reason, { file, line: cause.line, cause });
  }
  if (cause instanceof SelectorError) return new RcsError('bad-revision', cause.message, { file, cause });
  if (cause instanceof DateError) return new RcsError('bad-date', cause.message, { cause });
  if (cause instanceof LockError || cause instanceof KeywordError) {
    return new RcsError(cause.code, cause.message, { file, cause });
  }
  if (cause instanceof RangeError && /allocation|Invalid (?:string|typed array|array) length/.test(cause.message)) {
    return new RcsError('too-large', 'not enough memory', { file, cause });
  }
  const code = systemCode(cause);
  return code ? systemError(code, file, cause) : cause;
}

/** Runs an action whose failures concern the given file. */
export function withFileErrors<T>(file: string | undefined, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw toRcsError(error, file);
  }
}

/** Runs an action, and returns undefined if it fails in the one way that the caller expects. Any other error is thrown. */
function unless<T>(isExpected: (error: RcsError) => boolean, action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof RcsError && isExpected(error)) return undefined;
    throw error;
  }
}

/** Returns undefined if the action fails with one of these codes. A failure of the file system is never among them. */
export function unlessCode<T>(codes: Exclude<RcsErrorCode, 'file-system'>[], action: () => T): T | undefined {
  return unless((error) => codes.some((code) => code === error.code), action);
}

/** Returns undefined if the file does not exist. */
export function unlessMissing<T>(action: () => T): T | undefined {
  return unlessCode(['not-found'], action);
}

export function isPermissionError(error: RcsError): boolean {
  return ['EACCES', 'EPERM'].includes(systemCodes.get(error) ?? '');
}

/**
 * Whether the error is a lasting fact about a path: nothing is there, the user may not go there, or it cannot lead to
 * a file. Any other failure, such as an I/O error, says nothing about the path.
 */
export function isUnreachable(error: RcsError): boolean {
  const isBadPath = ['ENOTDIR', 'ELOOP', 'ENAMETOOLONG'].includes(systemCodes.get(error) ?? '');
  return error.code === 'not-found' || error.code === 'not-regular' || isBadPath || isPermissionError(error);
}

/** Whether the system has failed, so that the same call might work the next time. */
export function isSystemFailure(error: RcsError): boolean {
  return error.code === 'file-system' && !isUnreachable(error);
}

/**
 * Returns undefined if the path {@link isUnreachable}. That does not mean that the file is absent, so use this only to
 * word a message, to look outside the named paths, or where the work that follows opens the same path and reports it.
 */
export function unlessUnreachable<T>(action: () => T): T | undefined {
  return unless(isUnreachable, action);
}

/** Adds to an {@link RcsError} how far the work had come. Any other error, such as an abort, is returned as it is. */
export function withAccount(cause: unknown, account: string): unknown {
  if (!(cause instanceof RcsError)) return cause;
  return new RcsError(cause.code, `${cause.reason.replace(/\.$/, '')}; ${account}`, { ...cause, cause });
}

/** Returns undefined if the action refuses for any lasting reason, such as damage. Only a failure of the system is thrown. */
export function unlessRefused<T>(action: () => T): T | undefined {
  return unless((error) => !isSystemFailure(error), action);
}

/** Returns undefined if the path leads through a file that is no directory, so that there is no such file either. */
export function unlessBelowFile<T>(action: () => T): T | undefined {
  return unless((error) => systemCodes.get(error) === 'ENOTDIR', action);
}
