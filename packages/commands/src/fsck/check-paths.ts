import { Context } from '../archive/context.js';
import { RcsError } from '../base/error.js';
import { semaphoreOf } from '../archive/exclusive.js';
import { splitName } from '../files/pairing.js';
import { findFiles } from '../files/walk.js';
import { checkFile, checkSemaphore, summarize, type CheckOptions, type CheckResult } from './check-file.js';

/**
 * Checks every RCS file under some paths, and reports semaphores left by a first check-in that never finished.
 * A file that cannot be read is an `error` event, or throws if there is no `onEvent`.
 */
export async function* checkPaths(paths: string[], options: CheckOptions = {}): AsyncGenerator<CheckResult> {
  const context = new Context(options);
  const others: string[] = [];
  const files = findFiles(paths, { ...options, recursive: true, skipFolders: ['.git'] }, (file) => others.push(file));
  const checks = files.map((file): [string, () => CheckResult | Promise<CheckResult>] => [
    file.rcs,
    () => checkFile(file, options),
  ]);
  for (const other of others) {
    const [folder, name] = splitName(other);
    const rcsFile = `${folder}${name.slice(1, -1)},v`;
    if (semaphoreOf(rcsFile, context) !== other || context.fs.status(rcsFile, false)) continue;
    checks.push([rcsFile, () => summarize(rcsFile, checkSemaphore(other, context, options))]);
  }
  for (const [done, [file, check]] of checks.entries()) {
    await context.checkpoint();
    context.emit({ type: 'progress', done, total: checks.length, file });
    try {
      yield await check();
    } catch (error) {
      if (!(error instanceof RcsError) || !options.onEvent) throw error;
      context.emit({ type: 'error', error });
    }
  }
}
