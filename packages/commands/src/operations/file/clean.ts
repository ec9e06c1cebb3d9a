import { lockerOf, removeLock, requireAccess, soleLockOf } from '@commav/locking';
import { withArchive, type Archive } from '../../archive/archive.js';
import { Context, type CommonOptions } from '../../archive/context.js';
import { RcsError, systemCode } from '../../base/error.js';
import { KEYWORD_SHAPE, matchesCheckOut, type KeywordOptions } from '../../archive/expansion.js';
import { BOOLEAN, checked, STRING, type Shape } from '../../base/option-types.js';
import { WRITE_BITS } from '../../files/file-system.js';
import { locate, type FilesUsed } from '../../files/locate.js';
import type { FileName } from '../../files/pairing.js';
import { statusOf, type FileContent } from '../../files/read-file.js';

/** The options of {@link clean}. */
export interface CleanOptions extends CommonOptions, KeywordOptions {
  /** The revision to compare with. Default: with `unlock` the user's locked one, else the latest on the default branch. */
  revision?: string | undefined;
  /** Release the user's lock on an unchanged revision. */
  unlock?: boolean | undefined;
  /** Only tell what would be done. */
  dryRun?: boolean | undefined;
  /** Leave the RCS file's time as it is. */
  preserveTime?: boolean | undefined;
}

const SHAPE: Shape<CleanOptions, CommonOptions & KeywordOptions> = {
  revision: STRING,
  unlock: BOOLEAN,
  dryRun: BOOLEAN,
  preserveTime: BOOLEAN,
};

/** What {@link clean} did, or would do. */
export interface CleanResult extends FilesUsed {
  /** The revision that was unlocked. */
  unlocked: string | undefined;
  /** Whether the working file was removed. */
  removed: boolean;
  /** The working file was skipped, since the user may not read it. */
  isUnreadable?: boolean;
}

function readUnlessClosed(archive: Archive): FileContent | undefined {
  try {
    return archive.readWorking();
  } catch (error) {
    if (error instanceof RcsError && systemCode(error.cause) === 'EACCES') return undefined;
    throw error;
  }
}

async function run(archive: Archive, options: CleanOptions): Promise<CleanResult> {
  const { file, files, history, context } = archive;
  const untouched = { ...files, unlocked: undefined, removed: false };
  const working = readUnlessClosed(archive);
  if (!working) return { ...untouched, isUnreadable: true };
  const selector = options.revision || (options.unlock ? soleLockOf(file, context.login) : undefined);
  const delta = history.head && archive.select(selector);
  const locker = delta && lockerOf(file, delta.number);
  const unlocked = options.unlock && locker === context.login ? delta!.number : undefined;
  if (locker && !unlocked && working.status.mode & WRITE_BITS) return untouched;
  if (unlocked) requireAccess(file, archive.actor);
  if (delta ? !matchesCheckOut(archive, delta, working.bytes, options) : working.bytes.length > 0) {
    return untouched;
  }
  if (options.dryRun) return { ...files, unlocked, removed: true };

  if (unlocked) {
    removeLock(file, unlocked);
    await archive.save({ modified: options.preserveTime ? archive.status!.modified : undefined });
  } else {
    await context.checkpoint();
  }
  const removed = context.changes.remove(files.workingFile, working);
  if (!removed) context.alert('changed while it was being cleaned; it is kept', files.workingFile);
  return { ...files, unlocked, removed };
}

/**
 * Removes a working file that is not being worked on, as `rcsclean` does. Undefined if it or its RCS file is missing.
 *
 * @throws {@link RcsError}
 */
export async function clean(file: FileName, options: CleanOptions = {}): Promise<CleanResult | undefined> {
  options = checked(options, KEYWORD_SHAPE, SHAPE);
  const context = new Context(options);
  try {
    const { workingFile } = locate(file, context, false);
    if (!statusOf(context.fs, workingFile)) return undefined;
  } catch (error) {
    if (error instanceof RcsError && error.code === 'not-found') return undefined;
    throw error;
  }
  return withArchive(file, options.unlock && !options.dryRun ? 'write' : 'read', options, (archive) =>
    run(archive, options),
  );
}
