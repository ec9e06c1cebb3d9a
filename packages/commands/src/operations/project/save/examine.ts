// The trial that a save makes of every file before it stores any.
import { Archive } from '../../../archive/archive.js';
import { Context } from '../../../archive/context.js';
import { WriteCheck } from '../../../archive/write-check.js';
import { isPermissionError, RcsError } from '../../../base/error.js';
import type { RcsEvent } from '../../../base/events.js';
import { forShell } from '../../../base/quoting.js';
import { Leftovers } from '../../../files/leftovers.js';
import { statusOf, type FileContent } from '../../../files/read-file.js';
import { applyBranchPath } from '../../../history/branch-path.js';
import { baseOf } from '../../../project/base/base.js';
import { openTracked, type OpenedPair } from '../../../project/base/open-tracked.js';
import { explainStaleness, isAbsenceStale, standingOf } from '../../../project/base/standing.js';
import { isStoredAfter } from '../../../project/base/stored-time.js';
import { describeAbsence, entryOf, occupantOf, type Occupant } from '../../../project/base/working-file.js';
import { Scope } from '../../../project/scope/scope.js';
import { sourceOf } from '../../../project/scope/sources.js';
import { isNoLongerTracked } from '../../../project/scope/tracked.js';
import { ModeChanges } from './mode-changes.js';
import { mentionUntracked } from './new-files.js';
import type { SavedFile, SaveOptions } from './options.js';
import { readWorkingFile, record } from './record.js';
import { selectForSave, type Candidate } from './selection.js';

/** Tries the files in memory, and changes nothing. */
class Trial {
  readonly modeChanges: ModeChanges;
  /** Some file has been left out with an error. */
  hasRefused = false;
  private readonly writeCheck: WriteCheck;
  private readonly leftovers: Leftovers;

  constructor(
    private readonly scope: Scope,
    private readonly options: SaveOptions,
  ) {
    this.writeCheck = new WriteCheck(scope.context);
    this.leftovers = new Leftovers(scope.context.fs);
    this.modeChanges = new ModeChanges(scope, options.dryRun);
  }

  async examine(candidate: Candidate): Promise<SavedFile | undefined> {
    const { context } = this.scope;
    const files = { rcsFile: candidate.rcs, workingFile: candidate.working };
    const opened = candidate.isNew
      ? { archive: new Archive(context, files, undefined, undefined), working: undefined }
      : this.open(candidate);
    if (!opened) return undefined;
    const { archive, working: regular } = opened;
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

  /** A colleague's private history in a shared directory has nothing to be saved from here, and so does not stop the save. */
  private open(candidate: Candidate): OpenedPair | undefined {
    const { context } = this.scope;
    try {
      return openTracked(candidate, context);
    } catch (error) {
      const isClosed = error instanceof RcsError && isPermissionError(error) && !candidate.isNamed;
      if (!isClosed || statusOf(context.fs, candidate.working, { followLinks: false })) throw error;
      context.warn('left out: you may not read it, and it has no working file here', candidate.rcs, 'left-out');
      return undefined;
    }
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
    const standing = standingOf(archive, working);
    if (standing.stale && !this.options.force) {
      this.modeChanges.noteNotStored(archive, working.status, candidate.isPlain);
      const message = `not saved, since it ${explainStaleness(standing, standing.stale, candidate.working)}`;
      return this.leaveOut(message, candidate, standing.content === 'edited' || candidate.isNamed);
    }
    const base = baseOf(archive);
    const isAsked = candidate.isNamed || this.options.force;
    if (base?.state === 'dead' && !isAsked && isStoredAfter(archive, base, working.status.modified)) {
      const message = `comes back with a time from before its removal in revision ${base.number}; if it is only an old copy, remove it and save with --delete`;
      archive.context.alert(message, candidate.working, 'working-file');
    }
    const isNews = standing.content !== 'current' || occupant === 'link';
    if (isNews) this.modeChanges.noteStored(archive, working.status, candidate.isPlain);
    else this.modeChanges.noteUnchanged(archive, working.status, candidate.isPlain);
    if (isNews && !candidate.isNew) this.warnIfHalfWritten(candidate.working);
    return isNews;
  }

  private warnIfHalfWritten(file: string): void {
    for (const { path } of this.leftovers.of(file).filter(({ role }) => role === 'unmerged')) {
      const message = `may be half written, since a merge or a restore has not finished; its text before that is in ${path}`;
      this.scope.context.alert(message, file, 'working-file');
    }
  }

  /** Leaving out work, or what was asked for, is a failure. But it does not count as a fault, so the others are still saved. */
  private leaveOut(message: string, { working: file }: Candidate, isFailure: boolean): false {
    this.hasRefused ||= isFailure;
    if (isFailure) new Context(this.options).report(new RcsError('out-of-date', message, { file }));
    else this.scope.context.alert(message, file, 'working-file');
    return false;
  }
}

/** What a save is to do. */
export interface SavePlan {
  files: SavedFile[];
  /** Undefined for a save that stores nothing and has refused a file. */
  modeChanges: ModeChanges | undefined;
}

/** Checks every file, and throws if any cannot be saved. With a listener, each fault is an event. */
export async function examineAll(paths: string[], options: SaveOptions): Promise<SavePlan> {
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
  trial.modeChanges.warnOfSharedHistories();
  if (candidates.length > 0 && changed.length === 0 && !options.all) {
    mentionUntracked(
      scope,
      candidates.filter(({ isNew }) => !isNew),
    );
  }
  const isRefused = trial.hasRefused && changed.length === 0;
  if (candidates.length > 0) return { files: changed, modeChanges: isRefused ? undefined : trial.modeChanges };
  throw scope.noHistoriesError(
    options.all
      ? 'there is no file to save'
      : 'no file here has a history yet; name a file to start one, or add all with --all',
  );
}
