import type { Delta } from '@commav/format-grammar';
import { addLock, requireAccess } from '@commav/locking';
import { Archive, openArchive, withArchive } from '../../../archive/archive.js';
import { Context, type CommonOptions } from '../../../archive/context.js';
import { isTooReadable, makePrivate, savePrivately } from '../../../archive/privacy.js';
import { baseOf, classifyWorking, ownLockedRevisions } from '../../../project/base.js';
import { holdsNul } from '../../../base/bytes.js';
import { RcsError } from '../../../base/error.js';
import type { RcsEvent } from '../../../base/events.js';
import { BOOLEAN, checked, FUNCTION, listOf, STRING, TEXT, type Shape } from '../../../base/option-types.js';
import type { Text } from '../../../base/user-text.js';
import { inBatch } from '../../../files/changing/batch.js';
import { linkTarget, type FilesUsed } from '../../../files/locate.js';
import { makeDirectoryFor, requireWritableDirectory } from '../../../files/changing/upkeep.js';
import { statusOf, type FileContent } from '../../../files/read-file.js';
import { isTaken, semaphoreOf } from '../../../files/semaphore.js';
import { applyBranchPath } from '../../../history/branch-path.js';
import { isTipOfBranch } from '../../../history/placement.js';
import type { CheckInOptions } from '../../check-in/options.js';
import { addRevision } from '../../check-in/record.js';
import { gatherRequest } from '../../check-in/request.js';
import { mentionUntracked } from './new-files.js';
import { selectForSave, type Candidate } from './selection.js';
import { newSaveId } from '../../../project/save-id.js';
import { Scope } from '../../../project/scope/scope.js';
import { directoryOf } from '../../../files/paths.js';

/** The options of {@link save}. */
export interface SaveOptions extends Omit<CommonOptions, 'batch'> {
  /** The log message. */
  message?: Text | undefined;
  /** Asked for the log message if `message` is absent, once all files have been checked and if any has changed. */
  askMessage?: ((files: SavedFile[]) => Text | Promise<Text>) | undefined;
  /** Also add the files in the directories that have no history, as {@link listUntracked} lists them. */
  all?: boolean | undefined;
  /** Patterns of paths to leave out. One without a slash matches any file or directory of that name. */
  exclude?: string[] | undefined;
  /** Check everything and return what would be saved, but change nothing. */
  dryRun?: boolean | undefined;
}

const SHAPE: Shape<SaveOptions, CommonOptions> = {
  message: TEXT,
  askMessage: FUNCTION,
  all: BOOLEAN,
  exclude: listOf(STRING),
  dryRun: BOOLEAN,
};

/** One file of a save. */
export interface SavedFile extends FilesUsed {
  /** The new revision. */
  revision: string;
  /** The revision that it follows; undefined for the first. */
  previous: string | undefined;
}

/** What {@link save} did. */
export interface SaveResult {
  /** The files that got a new revision, in name order. */
  files: SavedFile[];
  /** The `commitid` that those revisions share; undefined if nothing was stored. */
  commitId: string | undefined;
}

/** Adds a revision to the history in memory, unless the text is unchanged. */
async function record(archive: Archive, working: FileContent, message: Text): Promise<[SavedFile, Delta] | undefined> {
  const { file, history, context } = archive;
  requireAccess(file, archive.actor);
  const foreign = file.locks.find(({ login }) => login !== context.login);
  if (foreign) {
    throw history.error('locked-by-other', `Revision ${foreign.revision} is already locked by ${foreign.login}.`);
  }
  if (!archive.status) Object.assign(file, { strict: false, expand: holdsNul(working.bytes) ? 'b' : 'o' });

  const [locked] = ownLockedRevisions(archive);
  const parent = baseOf(archive, working.bytes);
  if (locked && !isTipOfBranch(history, locked)) {
    context.warn(
      `your lock is on the older revision ${locked.number}, so this starts a branch`,
      archive.files.workingFile,
    );
  }
  // The check-in releases this lock again, before anything is written.
  if (parent && !locked) addLock(file, parent.number, context.login);
  const options: CheckInOptions = { message, branchPath: context.options.branchPath, keep: locked && 'locked' };
  const { outcome, delta } = await addRevision(archive, gatherRequest(archive, options, working), options);
  return outcome === 'added'
    ? [{ ...archive.files, revision: delta.number, previous: parent?.number }, delta]
    : undefined;
}

function requireWritable(rcsFile: string, context: Context): void {
  const target = context.options.replaceSymlink ? rcsFile : linkTarget(context.fs, rcsFile);
  if (isTaken(target, context)) {
    throw new RcsError('in-use', `RCS file ${target} is in use`, { semaphore: semaphoreOf(target, context) });
  }
  // The directory of a new history may have to be made.
  requireWritableDirectory(context.fs, statusOf(context.fs, directoryOf(target)) ? target : directoryOf(target));
}

/** Tries a file's save in memory. A history that has become too readable is put right at once, changed or not. */
async function examine(candidate: Candidate, context: Context, isDryRun: boolean): Promise<SavedFile | undefined> {
  const files = { rcsFile: candidate.rcs, workingFile: candidate.working };
  const archive = candidate.isNew ? new Archive(context, files, undefined, undefined) : openArchive(candidate, context);
  const { history } = archive;
  if (context.options.branchPath) applyBranchPath(history, context.options.branchPath);
  const isRemoved = baseOf(archive)?.state === 'dead';
  if (!candidate.isNamed && !statusOf(context.fs, files.workingFile)) {
    if (!isRemoved) context.warn('is missing; its history stays as it is', files.workingFile, 'working-file');
    return undefined;
  }

  const working = archive.readWorking();
  if (isTooReadable(archive, working.status)) {
    if (!isDryRun) makePrivate(archive, working.status);
    context.warn(`${isDryRun ? 'would be ' : ''}made as private as ${files.workingFile}`, files.rcsFile, 'permissions');
  }
  const content = classifyWorking(archive, working);
  if (content === 'outdated') {
    context.alert('passed over, since it is a read-only copy of an older revision', files.workingFile, 'working-file');
  }
  if (content !== 'edited' && !(content === 'current' && isRemoved)) return undefined;
  history.requireSound();
  await context.patiently(() => requireWritable(files.rcsFile, context));
  archive.warnOfHardLink();
  return (await record(archive, working, ''))?.[0];
}

/** Checks every file, and throws if any cannot be saved. With a listener, each fault is an event. */
async function examineAll(paths: string[], options: SaveOptions): Promise<SavedFile[]> {
  const faults: RcsError[] = [];
  function onEvent(event: RcsEvent): void {
    if (event.type === 'error') faults.push(event.error);
    if (event.type !== 'adding' && event.type !== 'reverting') options.onEvent?.(event);
  }
  const context = new Context({ ...options, onEvent });
  const scope = new Scope(paths, context, options.exclude);
  const candidates = selectForSave(scope, options.all);
  const changed: SavedFile[] = [];
  for (const [done, candidate] of candidates.entries()) {
    context.emit({ type: 'progress', done, total: candidates.length, file: candidate.working });
    try {
      const file = await examine(candidate, context, options.dryRun ?? false);
      if (file) changed.push(file);
    } catch (cause) {
      context.reportFailure(cause, candidate.rcs);
    }
    if (done % 64 === 0) await context.checkpoint();
  }
  const [first] = faults;
  if (first && options.onEvent) throw new RcsError(first.code, 'nothing was saved', { cause: first, reported: faults });
  if (first) throw first;
  if (candidates.length > 0 && changed.length === 0 && !options.all) mentionUntracked(scope);
  if (candidates.length > 0) return changed;
  throw scope.noHistoriesError(
    options.all
      ? 'there is no file to save'
      : 'no file here has a history yet; name a file to start one, or add all with --all',
  );
}

function store(
  file: SavedFile,
  message: Text,
  commitId: string,
  options: CommonOptions,
): Promise<SavedFile | undefined> {
  const pair = { working: file.workingFile, rcs: file.rcsFile };
  if (!file.previous) makeDirectoryFor(new Context(options).fs, file.rcsFile);
  return withArchive(pair, file.previous ? 'write' : 'write-or-create', options, async (archive) => {
    const working = archive.readWorking();
    // Someone else may have checked in while the message was being written.
    const [saved, delta] = (await record(archive, working, message)) ?? [];
    if (!delta) return undefined;
    if (saved!.previous !== file.previous) {
      throw archive.history.error('out-of-date', 'it got a new revision meanwhile');
    }
    delta.commitId = commitId;
    await savePrivately(archive, working.status);
    return { ...saved!, rcsFile: file.rcsFile };
  });
}

function cutShort(cause: unknown, planned: SavedFile[], stored: SavedFile[], context: Context): unknown {
  const names = (files: SavedFile[]): string => files.map(({ workingFile }) => workingFile).join(', ') || 'nothing';
  const done = new Set(stored.map(({ workingFile }) => workingFile));
  const rest = planned.filter(({ workingFile }) => !done.has(workingFile));
  const account = `the save was cut short; stored: ${names(stored)}; not stored: ${names(rest)}`;
  if (cause instanceof RcsError) return new RcsError(cause.code, `${cause.reason}; ${account}`, { ...cause, cause });
  context.alert(account, undefined);
  return cause;
}

/**
 * Records the changed files under some paths as one commit, and starts a history for each named file that has none, as
 * `rcs save` does. It never touches a working file, and it checks all files before it stores any. Each file that is
 * stored is a `saved` event. If it is cut short, the error or a warning says what was stored.
 *
 * @example
 * ```ts
 * await save(['/etc/hosts'], { message: 'Add the new printer' });
 * ```
 * @throws {@link RcsError}
 */
export async function save(paths: string[], options: SaveOptions = {}): Promise<SaveResult> {
  options = checked(options, SHAPE);
  const context = new Context(options);
  const planned = await examineAll(paths, options);
  if (options.dryRun || planned.length === 0) return { files: planned, commitId: undefined };
  const message = options.message ?? (await context.unlessAborted(options.askMessage?.(planned)));
  if (message === undefined) throw new RcsError('bad-request', 'a log message is needed; nothing was saved');

  const [commitId, files] = [newSaveId(), [] as SavedFile[]];
  // The trial has given the warnings.
  const shared = { ...options, now: context.now, onEvent: undefined };
  try {
    await inBatch(async (batch) => {
      for (const file of planned) {
        const saved = await store(file, message, commitId, { ...shared, batch });
        if (!saved) continue;
        files.push(saved);
        context.emit({ type: 'saved', ...saved });
      }
    });
  } catch (error) {
    throw cutShort(error, planned, files, context);
  }
  return { files, commitId: files.length > 0 ? commitId : undefined };
}
