import { RcsError } from '../base/error.js';
import { requireNotSticky, requireWritableDirectory } from '../files/changing/upkeep.js';
import type { FileStatus } from '../files/file-system.js';
import { linkTarget } from '../files/locate.js';
import { directoryOf } from '../files/paths.js';
import { statusOf } from '../files/read-file.js';
import { isTaken, semaphoreOf } from '../files/semaphore.js';
import type { Context } from './context.js';
import { hasWriterInProcess } from './exclusive.js';

/** Lets a command find out whether it can write many histories before it changes any. */
export class WriteCheck {
  /** The directories that the user may write to. One that has yet to be made has no status. */
  private readonly writableDirectories = new Map<string, FileStatus | undefined>();

  constructor(private readonly context: Context) {}

  /** Waits for another process as long as the options allow. A writer in this one is no obstacle, since they take turns. */
  requireWritable(rcsFile: string): Promise<void> {
    return this.context.patiently(() => this.check(rcsFile));
  }

  private check(rcsFile: string): void {
    const { context } = this;
    const target = context.options.replaceSymlink ? rcsFile : linkTarget(context.fs, rcsFile);
    if (isTaken(target, context) && !hasWriterInProcess(target, context)) {
      throw new RcsError('in-use', `RCS file ${target} is in use`, { semaphore: semaphoreOf(target, context) });
    }
    const directory = directoryOf(target);
    if (!this.writableDirectories.has(directory)) {
      const status = statusOf(context.fs, directory);
      requireWritableDirectory(context.fs, status ? target : directory);
      this.writableDirectories.set(directory, status);
    }
    const status = this.writableDirectories.get(directory);
    if (status) requireNotSticky(context.fs, target, status);
  }
}
