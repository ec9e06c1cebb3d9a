// Windows refuses to replace or remove a read-only file, which every `,v` is, or one that another program has open,
// as virus scanners and indexers do for a moment. Its shares do so on any system, so the refusal decides, not the system.
import { IS_WINDOWS } from './node.js';
import type { Storage } from './storage.js';

/** How to read and set a file's permission bits. */
export interface Permissions {
  /** Undefined if there is no such file. */
  modeOf(path: string): number | undefined;
  /** Sets the permission bits. */
  setMode(path: string, mode: number): void;
}

const OWNER_WRITE = 0o200;

/** Elsewhere a refusal is nearly always for good, and many files must not each wait long. */
const PAUSES_MS = IS_WINDOWS ? [0, 0, 5, 20, 50, 125, 300, 500, 1000] : [0, 0, 4, 10, 25];

function isRefusal(error: unknown): boolean {
  return ['EPERM', 'EACCES', 'EBUSY'].includes((error as NodeJS.ErrnoException | undefined)?.code ?? '');
}

function pause(milliseconds: number): void {
  // A page may not block, and has no other programs to wait for.
  if (globalThis.process) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** For a change of mode that is only a help. If it fails, the caller gets the error of the step that it was to help. */
function bestEffort<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Returns the mode that the file had, if it was read-only. */
function makeWritable(path: string, permissions: Permissions): number | undefined {
  const mode = permissions.modeOf(path);
  if (mode === undefined || mode & OWNER_WRITE) return undefined;
  permissions.setMode(path, mode | OWNER_WRITE);
  return mode;
}

function retry(step: () => void, victim: string, permissions: Permissions): void {
  let mode: number | undefined;
  for (let tries = 0; ; tries++) {
    try {
      return step();
    } catch (error) {
      if (!isRefusal(error) || tries === PAUSES_MS.length) {
        if (mode !== undefined) bestEffort(() => permissions.setMode(victim, mode!));
        throw error;
      }
    }
    // Only once a plain second try has failed, since the file's other hard links change with it.
    if (tries > 0) mode ??= bestEffort(() => makeWritable(victim, permissions));
    pause(PAUSES_MS[tries]!);
  }
}

/** A storage whose renames and removals get past a read-only file, and outlast a short sharing violation. */
export function insistent(storage: Storage, permissions: Permissions): Storage {
  return {
    create: (path, mode) => storage.create(path, mode),
    rename: (from, to) => retry(() => storage.rename(from, to), to, permissions),
    remove: (path) => retry(() => storage.remove(path), path, permissions),
    syncFolder: (path) => storage.syncFolder(path),
  };
}
