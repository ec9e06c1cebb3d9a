// What a save does to the modes of histories. Nothing is changed during the trial, so a refused save changes no mode.
import type { Archive } from '../../../archive/archive.js';
import {
  differsInExecutable,
  goesToRoot,
  isShared,
  isTooReadable,
  makePrivate,
  requireRightToMakePrivate,
  startsClosedToTeam,
  tryCopyingExecutable,
  type PermissionSubject,
  type ReachCache,
} from '../../../archive/permissions.js';
import { withFileErrors } from '../../../base/error.js';
import { someOf } from '../../../base/quoting.js';
import { OWNER_EXECUTE, type FileStatus } from '../../../files/file-system.js';
import type { Scope } from '../../../project/scope/scope.js';

const subjectOf = ({ context, files, status }: Archive): PermissionSubject => ({ context, files, status });

export class ModeChanges {
  private readonly reach: ReachCache = new Map();
  private readonly waiting: (() => void)[] = [];
  /** The private working files whose texts go into shared histories that more people can read. */
  private readonly exposed: string[] = [];
  /** The new histories in shared directories that the others there cannot read. */
  private readonly closed: string[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly isDryRun = false,
  ) {}

  /** For a file that gets a revision, which sets the history's mode. `isPlain` says that neither file is a link. */
  noteStored(archive: Archive, working: FileStatus, isPlain: boolean): void {
    const [{ files }, reach] = [archive, isPlain ? this.reach : undefined];
    const isSharedHere = (): boolean => isShared(archive, this.scope.resolver);
    if (goesToRoot(archive, working) && !isSharedHere()) this.warnOfRoot(files);
    if (!archive.status) {
      if (startsClosedToTeam(archive, working, reach) && isSharedHere()) this.closed.push(files.rcsFile);
    } else if (isTooReadable(archive, working, reach)) {
      if (isSharedHere()) return void this.exposed.push(files.workingFile);
      requireRightToMakePrivate(archive);
      this.waiting.push(() => this.tellOfPrivate(files));
    }
  }

  /** For a file that gets no revision. Its history is still made as private as it is. */
  noteNotStored(archive: Archive, working: FileStatus, isPlain: boolean): void {
    const reach = isPlain ? this.reach : undefined;
    if (!isTooReadable(archive, working, reach) || isShared(archive, this.scope.resolver)) return;
    requireRightToMakePrivate(archive);
    if (goesToRoot(archive, working)) this.warnOfRoot(archive.files);
    const subject = subjectOf(archive);
    this.waiting.push(() => this.tighten(subject, working));
  }

  /** For a file that has the text of the latest revision. Returns whether its history's mode is to change. */
  noteUnchanged(archive: Archive, working: FileStatus, isPlain: boolean): boolean {
    const { length } = this.waiting;
    this.noteNotStored(archive, working, isPlain);
    if (differsInExecutable(archive.status!, working)) {
      const subject = subjectOf(archive);
      this.waiting.push(() => this.followExecutable(subject, working));
    }
    return this.waiting.length > length;
  }

  /** Call this before anything is stored. */
  warnOfSharedHistories(): void {
    const [{ context }, { exposed, closed }] = [this.scope, this];
    if (exposed.length > 0) {
      const message = `private text goes into shared histories, where more people can read it than here: ${someOf(exposed)}`;
      context.alert(message, undefined, 'permissions', { names: exposed });
    }
    if (closed.length > 0) {
      const message = `others cannot read these new histories in a shared directory, since their working files are private: ${someOf(closed)}; use "chmod go+r" on those that hold no secret`;
      context.alert(message, undefined, 'permissions', { names: closed });
    }
  }

  /** Call this once the revisions have been stored. */
  apply(): void {
    for (const change of this.waiting) change();
  }

  private warnOfRoot({ workingFile, rcsFile }: Archive['files']): void {
    const message = `goes to root, since its old revisions may be closed to the owner of ${workingFile}; chown lets that user save again`;
    this.waiting.push(() => this.scope.context.alert(message, rcsFile, 'permissions', { topic: 'goes to root' }));
  }

  private tighten(subject: PermissionSubject, working: FileStatus): void {
    if (!this.isDryRun) withFileErrors(subject.files.rcsFile, () => makePrivate(subject, working));
    this.tellOfPrivate(subject.files);
  }

  private tellOfPrivate({ workingFile, rcsFile }: Archive['files']): void {
    const message = `${this.isDryRun ? 'would be ' : ''}made as private as ${workingFile}`;
    this.scope.context.warn(message, rcsFile, 'permissions', { topic: 'made private' });
  }

  private followExecutable(subject: PermissionSubject, working: FileStatus): void {
    const { context, files } = subject;
    const topic = `made ${working.mode & OWNER_EXECUTE ? '' : 'not '}executable`;
    const change = `${topic}, like ${files.workingFile}`;
    if (this.isDryRun) context.warn(`would be ${change}`, files.rcsFile, 'permissions', { topic });
    else if (tryCopyingExecutable(subject, working)) context.warn(change, files.rcsFile, 'permissions', { topic });
    else {
      context.alert(`cannot be ${change}; only its owner can do that`, files.rcsFile, 'permissions', {
        topic: `cannot be ${topic}`,
      });
    }
  }
}
