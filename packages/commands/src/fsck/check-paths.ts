import { Context } from '../archive/context.js';
import { unlessUnreachable } from '../base/error.js';
import { checked, listOf, requireType, STRING } from '../base/option-types.js';
import { Leftovers } from '../files/leftovers.js';
import { splitName } from '../files/paths.js';
import { statusOf } from '../files/read-file.js';
import { looksLikeSemaphore, semaphoreOf } from '../files/semaphore.js';
import { directoriesAmong, findHistories, warnOfWorkingCopy } from '../project/scope/histories.js';
import { RECORD_LOCK_NAME } from '../project/scope/record-name.js';
import { noteUnread } from '../project/scope/unread.js';
import { CHECK_SHAPE, checkOneFile, summarize, type CheckOptions, type CheckResult } from './check-file.js';
import { describeLeftover, describeRecordLock } from './leftovers.js';
import { checkSemaphore } from './semaphores.js';

/** What a file that has no history leaves to report: a first check-in or a merge that never finished. */
function checkOther(
  file: string,
  context: Context,
  options: CheckOptions,
  leftovers: Leftovers,
  isNamed: boolean,
): CheckResult | undefined {
  const [directory, name] = splitName(file);
  if (name === RECORD_LOCK_NAME) return summarize(file, [describeRecordLock(file)]);
  const rcsFile = `${directory}${name.slice(1, -1)},v`;
  if (semaphoreOf(rcsFile, context) === file && (isNamed || !statusOf(context.fs, rcsFile, { followLinks: false }))) {
    const problems = checkSemaphore(file, context, options);
    return problems.length > 0 ? summarize(rcsFile, problems) : undefined;
  }
  const sideFiles = leftovers.of(file);
  return sideFiles.length > 0 ? summarize(file, sideFiles.map(describeLeftover)) : undefined;
}

/**
 * Checks every RCS file under some paths, and reports the semaphores and copies that killed commands have left there.
 * A path that names a semaphore stands for that alone.
 * A file that cannot be read is an `error` event, or throws if there is no `onEvent`.
 */
export async function* checkPaths(paths: string[], options: CheckOptions = {}): AsyncGenerator<CheckResult> {
  options = checked(options, CHECK_SHAPE);
  const context = new Context(options);
  const leftovers = new Leftovers(context.fs);
  requireType('the paths', paths, listOf(STRING));
  const isSemaphore = (path: string): boolean =>
    looksLikeSemaphore(path) &&
    unlessUnreachable(() => statusOf(context.fs, path, { followLinks: false }))?.kind === 'file';
  const semaphores = paths.filter(isSemaphore);
  const others = [...semaphores];
  const files = findHistories(
    paths.filter((path) => !semaphores.includes(path)),
    context,
    {
      recursive: true,
      signal: options.signal,
      onOther: (file) => others.push(file),
      onError(error, path) {
        // `merge` works on files that have no history.
        if (error.code === 'not-found' && leftovers.has(path)) others.push(path);
        else context.report(error);
      },
    },
  );
  noteUnread(others, context);
  if (files.length === 0) warnOfWorkingCopy(directoriesAmong(paths, context), context);
  async function unlessFailing<T>(check: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await check();
    } catch (error) {
      context.reportFailure(error);
      return undefined;
    }
  }

  for (const [done, [file]] of files.entries()) {
    await context.checkpoint();
    context.emit({ type: 'progress', done, total: files.length, file: file.rcs });
    const result = await unlessFailing(() => checkOneFile(file, options, leftovers));
    if (result) yield result;
  }
  for (const other of others) {
    const result = await unlessFailing(() =>
      checkOther(other, context, options, leftovers, semaphores.includes(other)),
    );
    if (result) yield result;
  }
}
