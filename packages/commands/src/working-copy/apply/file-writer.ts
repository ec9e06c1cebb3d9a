// Carries out what has been decided for one working file.
import { differsInExecutable, withExecutableOf } from '../../archive/permissions.js';
import { sameBytes } from '../../base/bytes.js';
import { changedDuring, keepCopy } from '../../files/changing/in-place.js';
import { IF_FREE } from '../../files/changing/policy.js';
import { originalPath, revisionCopyPath, sidePath } from '../../files/changing/side-files.js';
import { removeEmptyDirectory, requireWritableDirectory, tryChangingMode } from '../../files/changing/upkeep.js';
import { type FileStatus } from '../../files/file-system.js';
import { readIfPresent, statusOf, type FileContent } from '../../files/read-file.js';
import { Ownership, requireRewritable } from '../ownership.js';
import { findRevisionWithText, LONGEST_SEARCH } from '../revision-text.js';
import { WorkingCopy } from '../working-copy.js';
import { WorkingFile } from '../working-file.js';
import { isSameText, type Decision } from './transition.js';

/** Lets a command fail before it has changed anything. */
export function requireChangeable(file: WorkingFile, { outcome, bytes }: Decision): void {
  if (outcome !== 'unchanged') requireWritableDirectory(file.archive.context.fs, file.name);
  if (bytes && file.content) requireRewritable(file);
}

export class FileWriter {
  /** The working files whose originals are to be removed once the record has been written. */
  readonly withOriginals: string[] = [];
  readonly ownership: Ownership;

  constructor(copy: WorkingCopy) {
    this.ownership = new Ownership(copy);
  }

  /** `onDisk` is another content than the file's only after a kill. Returns the path of the other side's copy, if there is one. */
  async write(
    file: WorkingFile,
    onDisk: FileContent | undefined,
    decision: Decision,
    to: string | undefined,
  ): Promise<string | undefined> {
    const { name, content } = file;
    const otherSide = decision.otherSide && (await this.keepOtherSide(file, decision.otherSide, to!));
    if (decision.outcome === 'removed') this.remove(file, onDisk!);
    else if (content) await this.rewrite(file, onDisk!, decision.bytes ?? content.bytes);
    else if (!isSameText(onDisk?.bytes, decision.bytes)) {
      if (onDisk) this.remove(file, onDisk);
      if (decision.bytes) await this.create(file, decision.bytes);
    }
    if (content && content !== onDisk) this.withOriginals.push(name);
    if (content && decision.bytes) followExecutable(file, content.status);
    return otherSide;
  }

  private async create(file: WorkingFile, bytes: Uint8Array): Promise<void> {
    if (file.occupant === 'directory') removeEmptyDirectory(file.archive.context.fs, file.name);
    await this.ownership.create(file, bytes, 'update');
  }

  private async rewrite(file: WorkingFile, onDisk: FileContent, bytes: Uint8Array): Promise<void> {
    const [{ name, content }, { context }] = [file, file.archive];
    if (sameBytes(onDisk.bytes, bytes)) return;
    if (content === onDisk) {
      await context.changes.rewrite(name, onDisk, bytes, { purpose: 'update', copyAs: originalPath(name) });
      this.withOriginals.push(name);
    } else {
      // A copy that is cut short would later pass for a text of the user's, so this one too appears only once it is whole.
      const copy = sidePath('unmerged', name);
      await context.changes.rewrite(name, onDisk, bytes, { purpose: 'update', copyAs: copy });
      if (isExpendable(file, onDisk)) context.changes.discard(copy, name);
      else tellOfBackup(file, keepCopy(context.fs, copy, name));
    }
    if (onDisk.status.links > 1) context.alert('its other hard links change with it', name, 'working-file');
  }

  private remove(file: WorkingFile, onDisk: FileContent): void {
    const [{ name, link }, { context }] = [file, file.archive];
    if (link !== undefined) {
      context.alert(
        `the link that had its name is kept as ${context.changes.moveToBackup(name)}`,
        name,
        'working-file',
        { topic: 'link kept' },
      );
    } else if (!isExpendable(file, onDisk)) tellOfBackup(file, context.changes.moveToBackup(name));
    else if (!context.changes.remove(name, onDisk)) throw changedDuring('update', name);
  }

  /** The copy is named after the revision. One that an earlier run has made is used again. */
  private async keepOtherSide(file: WorkingFile, bytes: Uint8Array, revision: string): Promise<string> {
    const { context } = file.archive;
    const path = revisionCopyPath(file.name, revision);
    const found = statusOf(context.fs, path, { followLinks: false });
    if (found?.kind === 'file' && isSameText(readIfPresent(context.fs, path)?.bytes, bytes)) return path;
    if (found) {
      context.alert(
        `is kept as ${context.changes.moveToBackup(path)}, since its name is needed`,
        path,
        'working-file',
        { topic: 'obstacle kept' },
      );
    }
    const { owner, mode } = this.ownership.forNewFile(file);
    // It must be no more readable than the history either.
    const content = { bytes, owner, mode: mode & (file.archive.status!.mode | 0o700) & 0o777 };
    if (!(await context.changes.replace(path, content, IF_FREE))) throw changedDuring('update', path);
    return path;
  }
}

/** Whether the text on disk is the one that has been merged, or is in some revision. After a kill it may be neither. */
function isExpendable({ archive, content }: WorkingFile, onDisk: FileContent): boolean {
  return (
    isSameText(onDisk.bytes, content?.bytes) ||
    findRevisionWithText(archive, onDisk, { mostBytes: LONGEST_SEARCH }) !== undefined
  );
}

function tellOfBackup({ archive, name }: WorkingFile, backup: string | undefined): void {
  const message = `was half written by an interrupted command, or has been edited since; that text is kept as ${backup}`;
  if (backup) archive.context.alert(message, name, 'working-file', { topic: 'half-written text kept' });
}

/** Brings a colleague's change of the executable bit, which the history's mode shows. The next save from here would take it back if the file kept its mode. */
function followExecutable(file: WorkingFile, status: FileStatus): void {
  const [{ archive, name, entry }, { context }] = [file, file.archive];
  if (entry?.mode === undefined || file.hasUnsavedExecutableBit || !differsInExecutable(archive.status!, status)) {
    return;
  }
  if (tryChangingMode(context.fs, name, (written) => withExecutableOf(archive.status!, written))) return;
  context.alert('cannot get the executable bits of its history; only its owner can change them', name, 'permissions');
}
