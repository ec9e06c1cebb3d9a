import path from 'node:path';
import type { FileSystem } from './file-system.js';

const queues = new WeakMap<FileSystem, Map<string, Promise<unknown>>>();

/** Makes this process's writers of one file wait for each other, where the semaphore would turn them away. */
export async function inTurn<T>(fs: FileSystem, file: string, work: () => Promise<T>): Promise<T> {
  const lastInLine = queues.get(fs) ?? new Map<string, Promise<unknown>>();
  queues.set(fs, lastInLine);
  const key = path.resolve(file);
  const turn = lastInLine.get(key)?.then(work, work) ?? Promise.resolve().then(work);
  lastInLine.set(key, turn);
  try {
    return await turn;
  } finally {
    if (lastInLine.get(key) === turn) lastInLine.delete(key);
  }
}
