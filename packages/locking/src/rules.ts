import { compareNumbers } from '@commav/revnum';
import { LockError } from './error.js';

/** The fields of a `,v` file that say who may do what. A parsed file has this shape. */
export interface LockState {
  /** Who may change the file; empty for everyone. */
  access: string[];
  /** The locks. */
  locks: { login: string; revision: string }[];
  /** Whether even the file's owner needs a lock to check in. */
  strict: boolean;
}

/** Who is acting. */
export interface Actor {
  /** Their login name. */
  login: string;
  /** Whether the `,v` file is theirs. */
  isOwner: boolean;
}

/**
 * Checks the access list, from which the file's owner and `root` are exempt.
 *
 * @throws {@link LockError}
 */
export function requireAccess({ access }: LockState, { login, isOwner }: Actor): void {
  if (access.length === 0 || isOwner || login === 'root' || access.includes(login)) return;
  throw new LockError('not-on-access-list', `user ${login} not on the access list`);
}

/** Who has locked a revision, if anyone. */
export function lockerOf({ locks }: LockState, revision: string): string | undefined {
  return locks.find((lock) => compareNumbers(lock.revision, revision) === 0)?.login;
}

/** The revisions that a user has locked. */
export function lockedBy({ locks }: LockState, login: string): string[] {
  return locks.filter((lock) => lock.login === login).map((lock) => lock.revision);
}

/**
 * The revision that a user means by naming none: the one they have locked, if any.
 *
 * @throws {@link LockError} if they have several
 */
export function soleLockOf(state: LockState, login: string): string | undefined {
  const [revision, another] = lockedBy(state, login);
  if (another) throw new LockError('multiple-locks', `multiple revisions locked by ${login}; please specify one`);
  return revision;
}

/**
 * Locks a revision. False if the user had locked it already.
 *
 * @throws {@link LockError} if someone else has
 */
export function addLock(state: LockState, revision: string, login: string): boolean {
  const locker = lockerOf(state, revision);
  if (locker === login) return false;
  if (locker !== undefined) {
    throw new LockError('locked-by-other', `Revision ${revision} is already locked by ${locker}.`);
  }
  state.locks.unshift({ login, revision });
  return true;
}

/** Removes the lock on a revision, whoever holds it: on another's lock this breaks it. */
export function removeLock(state: LockState, revision: string): void {
  state.locks = state.locks.filter((lock) => compareNumbers(lock.revision, revision) !== 0);
}

/** Whether a user may check in without a lock: only the file's owner, and only if locking is not strict. */
export function mayWorkUnlocked({ strict }: LockState, { isOwner }: Actor): boolean {
  return !strict && isOwner;
}

/**
 * Checks that a user may add a revision after the tip of a branch.
 *
 * @throws {@link LockError}
 */
export function requireRightToExtend(state: LockState, tip: string, actor: Actor): void {
  const locker = lockerOf(state, tip);
  if (locker === actor.login) return;
  if (locker !== undefined) throw new LockError('locked-by-other', `revision ${tip} locked by ${locker}`);
  if (!mayWorkUnlocked(state, actor)) {
    throw new LockError('no-lock', `no lock set by ${actor.login} for revision ${tip}`);
  }
}
