// The trial that a save makes of every file before it stores any.
import { Archive } from '../../../archive/archive.js';
import { Context } from '../../../archive/context.js';
import {
  differsInExecutable,
  isTooReadable,
  makePrivate,
  tryCopyingExecutable,
  type ReachCache,
} from '../../../archive/permissions.js';
import { WriteCheck } from '../../../archive/write-check.js';
import { RcsError } from '../../../base/error.js';
import type { RcsEvent } from '../../../base/events.js';
import { forShell } from '../../../base/quoting.js';
import { OWNER_EXECUTE, type FileStatus } from '../../../files/file-system.js';
import { statusOf, type FileContent } from '../../../files/read-file.js';
import { applyBranchPath } from '../../../history/branch-path.js';
import { baseOf } from '../../../project/base/base.js';
import { openTracked } from '../../../project/base/open-tracked.js';
import { explainStaleness, isAbsenceStale, standingOf } from '../../../project/base/standing.js';
import { isStoredAfter } from '../../../project/base/stored-time.js';
import { describeAbsence, entryOf, occupantOf, type Occupant } from '../../../project/base/working-file.js';
import { Scope } from '../../../project/scope/scope.js';
import { sourceOf } from '../../../project/scope/sources.js';
import { isNoLongerTracked } from '../../../project/scope/tracked.js';
import { mentionUntracked } from './new-files.js';
import type { SavedFile, SaveOptions } from './options.js';
import { readWorkingFile, record } from './record.js';
import { selectForSave, type Candidate } from './selection.js';

/** Tries the files in memory. Only a history that is too readable is put right at once. */
class Trial {
  /** The changes of mode that need no revision, and that wait until all files have passed. */
  readonly modeChanges: (() => void)[] = [];

  private readonly writeCheck: WriteCheck;
  private readonly reach: ReachCache = new Map();

  constructor(
    private readonly scope: Scope,
    private readonly options: SaveOptions,
  ) {
    this.writeCheck = new WriteCheck(scope.context);
  }

  async examine(candidate: Candidate): Promise<SavedFile | undefined> {
    const { context } = this.scope;
    const files = { rcsFile: candidate.rcs, workingFile: candidate.working };
    const { archive, working: regular } = candidate.isNew
      ? { archive: new Archive(context, files, undefined, undefined), working: undefined }
      : openTracked(candidate, context);
    if (candidate.isNew && context.options.branchPath) applyBranchPath(archive.history, context.options.branchPath);
    if (isNoLongerTracked(archive, this.scope)) return undefined;
    const entry = regular?.status ?? entryOf(archive);
    const occupant = occupantOf(archive, entry);
    const working = regular
      ? { bytes: regular.bytes, status: regular.status, isLink: false }
      : this.isToBeRead(candidate, occupant)
        ? readWorkingFile(archive, entry)
        : undefined;
    const isWanted = working
      ? this.hasNews(archive, working, candidate, occupant)
      : this.isToBeRemoved(archive, candidate, occupant);
    if (!isWanted) return undefined;
    archive.history.requireSound();
    await this.writeCheck.requireWritable(files.rcsFile);
    archive.warnOfHardLink();
    return (await record(archive, working, ''))?.[0];
  }

  /** Naming a link shows that it is wanted, and a named file that is not there is an error. With `delete` both are removals. */
  private isToBeRead({ working, isNamed, isNew }: Candidate, occupant: Occupant): boolean {
    if (occupant === 'file' || isNew) return true;
    return isNamed && !this.options.delete && statusOf(this.scope.context.fs, working)?.kind !== 'folder';
  }

  private isToBeRemoved(archive: Archive, candidate: Candidate, occupant: Occupant): boolean {
    const { context, history } = archive;
    const base = baseOf(archive);
    if (base?.state === 'dead') {
      if (occupant === 'link') context.warn('not added, since it is a link', candidate.working, 'left-out');
      return false;
    }
    if (history.head && (this.options.delete || candidate.isInTheWay)) {
      if (sourceOf(candidate, this.scope).cvsRoot) {
        throw history.error('bad-request', 'is in a CVS repository, which has no working files; use "cvs remove"');
      }
      if (this.options.force || occupant !== 'nothing' || !isAbsenceStale(archive, base!)) return true;
      const message = `not recorded as removed, since revision ${base!.number} is newer than any change to its directory here; "rcs restore ${forShell(candidate.working)}" brings it, and --force records its removal`;
      return this.leaveOut(message, candidate, candidate.isNamed);
    }
    const follow = occupant === 'link' ? ', and naming it saves what it leads to' : '';
    const advice = history.head ? `; --delete records its removal${follow}` : '';
    context.warn(
      `${describeAbsence(occupant)}; its history stays as it is${advice}`,
      candidate.working,
      'working-file',
    );
    return false;
  }

  private hasNews(archive: Archive, working: FileContent, candidate: Candidate, occupant: Occupant): boolean {
    this.keepPrivate(archive, working.status, candidate);
    const standing = standingOf(archive, working);
    if (standing.stale && !this.options.force) {
      const message = `not saved, since it ${explainStaleness(standing, standing.stale, candidate.working)}`;
      return this.leaveOut(message, candidate, standing.content === 'edited' || candidate.isNamed);
    }
    const base = baseOf(archive);
    const isAsked = candidate.isNamed || this.options.force;
    if (base?.state === 'dead' && !isAsked && isStoredAfter(archive, base, working.status.modified)) {
      const message = `comes back with a time from before its removal in revision ${base.number}; if it is only an old copy, remove it and save with --delete`;
      archive.context.alert(message, candidate.working, 'working-file');
    }
    if (standing.content !== 'current' || occupant === 'link') return true;
    if (differsInExecutable(archive.status!, working.status)) {
      this.modeChanges.push(() => this.followExecutable(archive, working.status));
    }
    return false;
  }

  /** Leaving out work, or what was asked for, is a failure. But it does not count as a fault, so the others are still saved. */
  private leaveOut(message: string, { working: file }: Candidate, isFailure: boolean): false {
    if (isFailure) new Context(this.options).report(new RcsError('out-of-date', message, { file }));
    else this.scope.context.alert(message, file, 'working-file');
    return false;
  }

  private keepPrivate(archive: Archive, working: FileStatus, { isPlain }: Candidate): void {
    if (!isTooReadable(archive, working, isPlain ? this.reach : undefined)) return;
    const [{ context, files }, { dryRun }] = [archive, this.options];
    if (!dryRun) makePrivate(archive, working);
    context.warn(`${dryRun ? 'would be ' : ''}made as private as ${files.workingFile}`, files.rcsFile, 'permissions');
  }

  private followExecutable(archive: Archive, working: FileStatus): void {
    const [{ context, files }, { dryRun }] = [archive, this.options];
    const change = `made ${working.mode & OWNER_EXECUTE ? '' : 'not '}executable, like ${files.workingFile}`;
    if (dryRun) context.warn(`would be ${change}`, files.rcsFile, 'permissions');
    else if (tryCopyingExecutable(archive, working)) context.warn(change, files.rcsFile, 'permissions');
    else context.alert(`cannot be ${change}; only its owner can do that`, files.rcsFile, 'permissions');
  }
}

/** Checks every file, and throws if any cannot be saved. With a listener, each fault is an event. */
export async function examineAll(paths: string[], options: SaveOptions): Promise<SavedFile[]> {
  const faults: RcsError[] = [];
  function onEvent(event: RcsEvent): void {
    if (event.type === 'error') faults.push(event.error);
    if (event.type !== 'adding' && event.type !== 'reverting') options.onEvent?.(event);
  }
  const context = new Context({ ...options, onEvent });
  const scope = new Scope(paths, context, options.exclude);
  const candidates = selectForSave(scope, options);
  const trial = new Trial(scope, options);
  const changed: SavedFile[] = [];
  for (const [done, candidate] of candidates.entries()) {
    context.emit({ type: 'progress', done, total: candidates.length, file: candidate.working });
    try {
      const file = await trial.examine(candidate);
      if (file) changed.push(file);
    } catch (cause) {
      context.reportFailure(cause, candidate.rcs);
    }
    if (done % 64 === 0) await context.checkpoint();
  }
  const [first] = faults;
  if (first && options.onEvent) {
    throw new RcsError(first.code, 'nothing was saved', { cause: first, summarizes: faults });
  }
  if (first) throw first;
  for (const change of trial.modeChanges) change();
  if (candidates.length > 0 && changed.length === 0 && !options.all) {
    mentionUntracked(
      scope,
      candidates.filter(({ isNew }) => !isNew),
    );
  }
  if (candidates.length > 0) return changed;
  throw scope.noHistoriesError(
    options.all
      ? 'there is no file to save'
      : 'no file here has a history yet; name a file to start one, or add all with --all',
  );
}
