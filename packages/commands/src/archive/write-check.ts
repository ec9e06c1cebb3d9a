import { RcsError } from '../base/error.js';
import { requireWritableDirectory } from '../files/changing/upkeep.js';
import { linkTarget } from '../files/locate.js';
import { directoryOf } from '../files/paths.js';
import { statusOf } from '../files/read-file.js';
import { isTaken, semaphoreOf } from '../files/semaphore.js';
import type { Context } from './context.js';
import { hasWriterInProcess } from './exclusive.js';

/** Lets a command find out whether it can write many histories before it changes any. */
export class WriteCheck {
  private readonly writableDirectories = new Set<string>();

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
    if (this.writableDirectories.has(directory)) return;
    // The directory of a new history may have to be made.
    requireWritableDirectory(context.fs, statusOf(context.fs, directory) ? target : directory);
    this.writableDirectories.add(directory);
  }
}
