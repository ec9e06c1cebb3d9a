/** Why an operation is not allowed. */
export type LockErrorCode =
  'not-on-access-list' | 'no-lock' | 'locked-by-other' | 'multiple-locks' | 'in-use' | 'semaphore-lost';

/** A refusal under the locking rules, or a semaphore that cannot be had. */
export class LockError extends Error {
  /** Always `LockError`. */
  override readonly name = 'LockError';

  constructor(
    /** The kind of refusal. */
    readonly code: LockErrorCode,
    message: string,
  ) {
    super(message);
  }
}
