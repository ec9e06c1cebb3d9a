// The trial that a save makes of each file before it stores any. It works in memory, and changes nothing on disk.
import { lineage } from '@commav/format-grammar/revisions/internal';
import { Archive } from '../../../archive/archive.js';
import { Context } from '../../../archive/context.js';
import { WriteCheck } from '../../../archive/write-check.js';
import { isPermissionError, RcsError, type RcsErrorCode } from '../../../base/error.js';
import { forShell } from '../../../base/quoting.js';
import { Leftovers } from '../../../files/leftovers.js';
import { statusOf } from '../../../files/read-file.js';
import { applyBranchPath } from '../../../history/branch-path.js';
import { currentBranchOf, isAbsentAt, TRUNK } from '../../../project/latest-revision.js';
import { sourceOf } from '../../../project/scope/sources.js';
import { explainConflict, unresolvedConflict } from '../../../working-copy/conflicts.js';
import {
  describeAbsence,
  explainStaleness,
  explainUndoing,
  explainUnfinished,
} from '../../../working-copy/messages.js';
import { doubtOfBranch } from '../../../working-copy/lost-record.js';
import { laterSave } from '../../../working-copy/record/format.js';
import type { NewEntry } from '../../../working-copy/record/records.js';
import type { WorkingCopy } from '../../../working-copy/working-copy.js';
import type { WorkingFile } from '../../../working-copy/working-file.js';
import { addSavedRevision } from './add-revision.js';
import { notBefore, saveOf } from './clock.js';
import { ModeChanges } from './mode-changes.js';
import type { SavedFile, SaveOptions } from './options.js';
import type { Candidate } from './selection.js';
import { JoinToSave } from './unsaved-join.js';

export class Trial {
  readonly modeChanges: ModeChanges;
  /** The latest date, in seconds, that a save has given to a file which is to get a revision. */
  earliestTime = -Infinity;
  /** Some file has been left out with an error. */
  hasRefused = false;
  /** The entries that a new record needs, so that `delete` can still record as removed what it could without a record. */
  readonly missingFiles = new Map<string, NewEntry>();
  /** The recorded bases that their histories no longer have, such as `1.2 of hosts`. */
  readonly lostBases: string[] = [];
  private readonly context: Context;
  private readonly writeCheck: WriteCheck;
  private readonly leftovers: Leftovers;

  constructor(
    private readonly copy: WorkingCopy,
    private readonly options: SaveOptions,
    /** The branch that the search path has chosen. */
    private readonly branch: string | undefined,
    private readonly join: JoinToSave | undefined,
  ) {
    this.context = copy.scope.context;
    this.writeCheck = new WriteCheck(this.context);
    this.leftovers = new Leftovers(this.context.fs);
    this.modeChanges = new ModeChanges(copy.scope, options.dryRun);
  }

  /** Returns what would be stored of a file, if anything. */
  async examine(candidate: Candidate): Promise<SavedFile | undefined> {
    const { context, copy } = this;
    const archive = this.open(candidate);
    if (!archive || copy.isNoLongerTracked(archive)) return undefined;
    const file = copy.fileOf(archive);
    const lostBase = copy.noteLostBase(file);
    if (lostBase) this.lostBases.push(`${lostBase} of ${file.name}`);
    if (this.isWantedByName(candidate)) file.readAnyway();
    const previous = saveOf(file.latest, context);
    copy.records.lastSave = laterSave(copy.records.lastSave, previous);
    if (file.entry?.joined) this.join?.note(file);
    if (this.isHeldBack(file)) return undefined;
    const isChanged = file.content ? this.isToBeStored(file, candidate) : this.isToBeRemoved(file, candidate);
    if (file.entry?.joined) this.join?.warnOf(file, isChanged, context);
    if (isChanged) return this.tryRevision(file);
    return this.join?.unrecorded.has(file.name)
      ? { ...(await this.tryRevision(file, true))!, isUnchanged: true }
      : undefined;
  }

  private async tryRevision(file: WorkingFile, force = false): Promise<SavedFile | undefined> {
    const [{ context, options, branch }, { archive }] = [this, file];
    archive.history.requireSound();
    await this.writeCheck.requireWritable(archive.files.rcsFile);
    archive.warnOfHardLink();
    this.earliestTime = Math.max(this.earliestTime, saveOf(file.latest, context)?.time ?? -Infinity);
    const date = options.date ?? notBefore(this.earliestTime, context.now);
    return (await addSavedRevision(file, { message: '', author: options.author, date, branch, force }))?.[0];
  }

  /** A file with a conflict is not saved, and neither is one that an interrupted command has yet to change. */
  private isHeldBack(file: WorkingFile): boolean {
    const [{ name, entry }, conflict] = [file, unresolvedConflict(file)];
    if (this.options.force) {
      if (conflict) {
        this.context.alert('is saved as it is, although its conflict has not been resolved', name, 'conflict');
      }
      return false;
    }
    if (entry?.changingBy) this.leaveOut(`not saved, since it ${explainUnfinished(entry)}`, file, true, 'unfinished');
    else if (conflict) {
      this.leaveOut(
        `not saved, since it has a conflict: it ${explainConflict(name, conflict)}`,
        file,
        true,
        'conflict',
      );
    }
    return Boolean(entry?.changingBy ?? conflict);
  }

  /** A colleague's private history in a shared directory has nothing to be saved from here, and so does not stop the save. */
  private open(candidate: Candidate): Archive | undefined {
    const { context } = this;
    if (candidate.isNew) {
      const files = { rcsFile: candidate.rcs, workingFile: candidate.working };
      const archive = new Archive(context, files, undefined, undefined);
      if (context.options.branchPath) applyBranchPath(archive.history, context.options.branchPath);
      return archive;
    }
    try {
      return this.copy.openHistory(candidate);
    } catch (error) {
      const isClosed = error instanceof RcsError && isPermissionError(error) && !candidate.isNamed;
      if (!isClosed || statusOf(context.fs, candidate.working, { followLinks: false })) throw error;
      context.warn('left out: you may not read it, and it has no working file here', candidate.rcs, 'left-out');
      return undefined;
    }
  }

  /** Naming a link shows that it is wanted, and a named file that is not there is an error. With `delete` both are removals. */
  private isWantedByName({ working, isNamed, isNew }: Candidate): boolean {
    return (
      isNew ||
      (isNamed &&
        !this.options.delete &&
        !this.isJoinedRemoval(working) &&
        statusOf(this.context.fs, working)?.kind !== 'folder')
    );
  }

  private isJoinedRemoval(file: string): boolean {
    return this.copy.records.entryOf(file)?.joined === 'removal';
  }

  private isToBeRemoved(file: WorkingFile, candidate: Candidate): boolean {
    const [{ context, copy, options }, { name, latest, occupant, archive }] = [this, file];
    if (isAbsentAt(archive, latest)) {
      if (occupant === 'link') context.warn('not added, since it is a link', name, 'left-out');
      if (latest ?? file.entry) copy.records.suggest(name, file.entryAt(latest));
      return false;
    }
    const wasRemovedHere = latest !== undefined && file.wasRemovedHere;
    const restore = `"rcs restore ${forShell(name)}" brings it`;
    if (!latest || !(options.delete || candidate.isInTheWay || this.isJoinedRemoval(name))) {
      if (file.entry?.joined) {
        return this.leaveOut(
          `${describeAbsence(occupant)}; --delete records its removal, and ${restore} back`,
          file,
          true,
          'unfinished',
        );
      }
      if (wasRemovedHere && !file.hasRecord) this.missingFiles.set(name, file.entryAt(latest));
      const follow = occupant === 'link' ? ', and naming it saves what it leads to' : '';
      const advice = !latest ? '' : `; ${wasRemovedHere ? '--delete records its removal' : restore}${follow}`;
      context.warn(`${describeAbsence(occupant)}; its history stays as it is${advice}`, name, 'working-file');
      return false;
    }
    if (sourceOf(candidate, copy.scope).cvsRoot) {
      throw archive.history.error(
        'bad-request',
        'is in a CVS repository, which has no working files; use "cvs remove"',
      );
    }
    this.requireKnownBranch(file);
    if (wasRemovedHere || options.force) return true;
    if (file.entry?.joined) {
      return this.leaveOut(`is out of date; run "rcs update ${forShell(name)}" first`, file, true);
    }

    const unseen = `revision ${latest.number} by ${latest.author}, which this working copy is not known to have had`;
    if (copy.scope.isEitherNamed(archive.files)) {
      if (file.hasRecord) {
        context.alert(`its removal takes away ${unseen}`, name, 'working-file', { topic: 'removal undoes' });
      }
      return true;
    }
    if (file.mayBeSavedLink && !candidate.isInTheWay) {
      const advice = `"rcs save ${forShell(name)}" saves what it leads to, and with --delete records its removal`;
      return this.leaveOut(`is a link, and no record says whether that was saved; ${advice}`, file, false);
    }
    const message = `not recorded as removed, since its latest is ${unseen}; ${restore}, and "rcs save --delete ${forShell(name)}" records its removal`;
    // No tree can hold both this file and the directory that has its name.
    if (candidate.isInTheWay) {
      throw new RcsError('out-of-date', message.replace(`${restore}, and `, ''), { file: name });
    }
    // The user has removed a file that a colleague has changed since, which may be half of a rename.
    const wasHere = file.recordedBase !== undefined && file.recordedBase.state !== 'dead';
    return this.leaveOut(message, file, wasHere && this.involvesBranch(file));
  }

  private isToBeStored(file: WorkingFile, candidate: Candidate): boolean {
    const [{ archive, name }, { status }, comparison] = [file, file.content!, file.compare()];
    this.requireKnownBranch(file);
    if (comparison.stale && !this.options.force) {
      this.modeChanges.noteNotStored(archive, status, candidate.isPlain);
      this.copy.noteOutOfDate(file);
      const message = `not saved, since it ${explainStaleness(comparison, archive)}`;
      return this.leaveOut(message, file, comparison.content === 'edited' || candidate.isNamed);
    }
    if (comparison.content === 'current') {
      const changesMode = this.modeChanges.noteUnchanged(archive, status, candidate.isPlain);
      this.copy.noteCurrent(
        name,
        file.asCurrent(comparison.latest!),
        changesMode ? undefined : archive.status,
        'suggest',
      );
      return false;
    }
    if (comparison.mayUndo && !this.options.force) {
      this.context.alert(explainUndoing(comparison), name, 'working-file', { topic: 'may undo' });
    }
    this.modeChanges.noteStored(archive, status, candidate.isPlain);
    if (!candidate.isNew) this.warnIfHalfWritten(name);
    return true;
  }

  private requireKnownBranch(file: WorkingFile): void {
    const doubt = this.options.force ? undefined : doubtOfBranch(file);
    if (doubt) throw doubt;
  }

  /** Whether the file is to be saved on a branch, or comes from one and is to be saved on the trunk. */
  private involvesBranch(file: WorkingFile): boolean {
    const current = currentBranchOf(file.archive);
    if (this.branch !== undefined || (current ?? TRUNK) !== TRUNK) return true;
    const base = current !== undefined && file.content ? file.compare().base : undefined;
    return base !== undefined && !(file.latest && lineage(file.archive.history, file.latest).includes(base));
  }

  private warnIfHalfWritten(file: string): void {
    for (const { path } of this.leftovers.of(file).filter(({ role }) => role === 'unmerged')) {
      const message = `may be half written, since a merge or a restore has not finished; its text before that is in ${path}`;
      this.context.alert(message, file, 'working-file', { topic: 'half written' });
    }
  }

  /**
   * Leaving out work, or what was asked for, is a failure. On the trunk the other files are still saved. A save on a branch
   * and the save of a join store all files or none.
   */
  private leaveOut(
    message: string,
    working: WorkingFile,
    isFailure: boolean,
    code: RcsErrorCode = 'out-of-date',
  ): false {
    const { name: file, entry } = working;
    if (entry?.joined || (isFailure && this.involvesBranch(working))) throw new RcsError(code, message, { file });
    this.hasRefused ||= isFailure;
    if (isFailure) new Context(this.options).report(new RcsError(code, message, { file }));
    else this.context.alert(message, file, 'working-file');
    return false;
  }
}
