// A semaphore that outlived its process would block its file until someone removed it.
import type { Replacement } from '@commav/locking';
import { runAtExit } from '../host.js';
import { attempt } from './steps.js';

const held = new Set<Replacement>();

function discardAll(): void {
  for (const semaphore of held) attempt(() => semaphore.discard());
}

export function discardAtExit(semaphore: Replacement): void {
  if (held.add(semaphore).size === 1) runAtExit(discardAll, true);
}

export function forgetAtExit(semaphore: Replacement): void {
  if (held.delete(semaphore) && held.size === 0) runAtExit(discardAll, false);
}
