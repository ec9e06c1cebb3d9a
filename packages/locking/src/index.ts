/**
 * Who may change an RCS file, and the semaphore through which it is replaced.
 *
 * @packageDocumentation
 */
export { LockError, type LockErrorCode } from './error.js';
export { insistent, type Permissions } from './insistent.js';
export { Replacement } from './replacement.js';
export {
  addLock,
  lockedBy,
  lockerOf,
  mayWorkUnlocked,
  removeLock,
  requireAccess,
  requireRightToExtend,
  soleLockOf,
  type Actor,
  type LockState,
} from './rules.js';
export { semaphorePath, takeSemaphore, type SemaphoreOptions } from './semaphore.js';
export { nodeStorage, syncDescriptor, type NewFile, type Storage } from './storage.js';
