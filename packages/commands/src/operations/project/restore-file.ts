// What a restore does to one working file.
import { revisionText } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../archive/archive.js';
import { matchesRevision } from '../../archive/expansion.js';
import { sameBytes } from '../../base/bytes.js';
import { RcsError } from '../../base/error.js';
import { forShell } from '../../base/quoting.js';
import { changedDuring } from '../../files/changing/in-place.js';
import { removeEmptyDirectory, requireWritableDirectory } from '../../files/changing/upkeep.js';
import { OWNER_EXECUTE } from '../../files/file-system.js';
import { type FilesUsed } from '../../files/locate.js';
import { namesIn, statusIfPossible, type FileContent } from '../../files/read-file.js';
import { contentOf, type Version } from '../../project/content/contents.js';
import { isOwnRevision } from '../../working-copy/base.js';
import { Ownership, requireRewritable } from '../../working-copy/ownership.js';
import { revisionId } from '../../working-copy/record/format.js';
import type { WorkingCopy } from '../../working-copy/working-copy.js';
import type { Occupant, WorkingFile } from '../../working-copy/working-file.js';

/** What {@link restore} did with one file. */
export interface RestoredFile extends FilesUsed {
  /** The revision whose text the file now has or, if it was removed, the latest one. */
  revision: string;
  /** `unchanged` if it had that text already, and `created` if it was missing. Only `delete` gives `removed`. */
  outcome: 'restored' | 'created' | 'unchanged' | 'removed';
  /** Where its earlier text is kept, if that was in no revision; or the link or special file that had its name. */
  backup: string | undefined;
}

type Change = Omit<RestoredFile, keyof FilesUsed>;

/** A file that is put back to an older state undoes all revisions since, also those that the user has not seen. */
function warnOfUnseenRevision(target: WorkingFile, base: string, wanted: Version | undefined): void {
  const { archive, name, latest, recordedBase } = target;
  const alert = (message: string): void => archive.context.alert(message, name, 'working-file');
  if (!latest || latest === wanted?.delta) return;
  if (revisionId(latest) !== base) {
    return alert(
      `its history has gone on to revision ${latest.number} during the restore; restore it again before you save it`,
    );
  }
  if (latest.state === 'dead' || !recordedBase || isOwnRevision(archive, latest, {})) return;
  if (target.content ? target.compare().base === latest : recordedBase === latest) return;
  alert(`was out of date; saving it now also undoes revision ${latest.number} by ${latest.author}`);
}

/** The file is now recorded at the latest revision, so no save would notice that the backup lacks it. */
function warnOfOldBackup(target: WorkingFile, backup: string): void {
  const { archive, name, latest, recordedBase } = target;
  const base = recordedBase && recordedBase !== latest && target.compare().base;
  if (!base || base === latest || !latest || latest.state === 'dead') return;
  const merge = `"rcsmerge -r${base.number} -r${latest.number} ${forShell(name)}"`;
  const message = `lacks revision ${latest.number} by ${latest.author}; if you copy it back, run ${merge} before you save`;
  archive.context.alert(message, backup, 'working-file', { topic: 'outdated backup' });
}

/** The text to write, or undefined if the file has it already. */
function textToWrite(target: WorkingFile, version: Version, selector: string | undefined): Uint8Array | undefined {
  const [{ content: working }, { archive, delta }] = [target, version];
  const stored = revisionText(archive.history, delta);
  const bytes = contentOf(version, stored, { selector });
  const isSame =
    working && (sameBytes(working.bytes, bytes) || matchesRevision(archive, delta, working.bytes, {}, stored));
  return isSame ? undefined : bytes;
}

/** Whether a file has the text of its latest revision as wanted, and need not be remembered for another hard link. */
export function needsNothing(target: WorkingFile, version: Version, selector: string | undefined): boolean {
  if (target.content?.status.links !== 1 || version.delta !== target.latest) return false;
  return textToWrite(target, version, selector) === undefined;
}

export class FileRestorer {
  /** The files with several hard links that have their text by now. Another of their names must not overwrite it. */
  private readonly settled = new Set<string>();
  private readonly ownership: Ownership;

  constructor(
    private readonly copy: WorkingCopy,
    private readonly isDryRun: boolean,
  ) {
    this.ownership = new Ownership(copy);
  }

  /** `base` is the id of the revision that was the latest when `version` was chosen. */
  async restore(target: WorkingFile, version: Version, selector: string | undefined, base: string): Promise<Change> {
    const [{ delta }, { content: working, archive, name }] = [version, target];
    const bytes = textToWrite(target, version, selector);
    const backup = bytes && (await this.write(target, bytes));
    if (working && working.status.links > 1) this.settled.add(working.status.identity);
    warnOfUnseenRevision(target, base, version);
    const entry = target.entryAt(delta, statusIfPossible(archive.context.fs, name));
    this.copy.records.set(name, { ...entry, base, restored: entry.base === base ? undefined : entry.base });
    return { revision: delta.number, outcome: !bytes ? 'unchanged' : working ? 'restored' : 'created', backup };
  }

  /** Undefined if the file has gone since the plan was made. */
  remove(target: WorkingFile, base: string): Change | undefined {
    if (!target.content) return undefined;
    const backup = this.takeAway(target, target.content);
    warnOfUnseenRevision(target, base, undefined);
    this.copy.records.set(target.name, { ...target.entryAt(target.latest), base });
    return { revision: (target.latest ?? target.archive.history.head!).number, outcome: 'removed', backup };
  }

  /** Call this at the end. */
  tellOfUnknownOwners(): void {
    this.ownership.tellOfUnknown();
  }

  /** This and the methods that it calls return the name of the backup, if they have made one. */
  private async write(target: WorkingFile, bytes: Uint8Array): Promise<string | undefined> {
    const { archive, name, occupant, content: working } = target;
    const { context } = archive;
    if (working && !this.settled.has(working.status.identity)) return this.rewrite(target, working, bytes);
    // The text of a hard link lives on under its other name.
    const backup = working ? this.removeName(archive, working) : this.clearName(archive, occupant);
    if (this.isDryRun) return void requireWritableDirectory(context.fs, name);
    await this.ownership.create(target, bytes, 'restore');
    return backup;
  }

  private async rewrite(target: WorkingFile, working: FileContent, bytes: Uint8Array): Promise<string | undefined> {
    const [{ archive, name: file }, { status }] = [target, working];
    const { context } = archive;
    const keepsOriginal = !target.isTextStored();
    if (this.isDryRun) requireRewritable(target);
    const backup = this.isDryRun
      ? undefined
      : await context.changes.rewrite(file, working, bytes, { purpose: 'restore', keepsOriginal });
    if (keepsOriginal) this.tellOfBackup(archive, 'edits', backup);
    if (keepsOriginal && backup) warnOfOldBackup(target, backup);
    if (status.links > 1) context.alert('its other hard links change with it', file, 'working-file');
    if (archive.status!.mode & ~status.mode & OWNER_EXECUTE) {
      context.warn('keeps its mode, and so is not executable, unlike its history', file, 'permissions');
    }
    return backup;
  }

  private takeAway(target: WorkingFile, working: FileContent): string | undefined {
    const { archive, name, link } = target;
    if (this.isDryRun) requireWritableDirectory(archive.context.fs, name);
    if (link !== undefined) return this.moveToBackup(archive, 'link');
    return target.isTextStored() ? this.removeName(archive, working) : this.moveToBackup(archive, 'edits');
  }

  private removeName({ context, files }: Archive, working: FileContent): undefined {
    if (this.isDryRun || context.changes.remove(files.workingFile, working)) return undefined;
    throw changedDuring('restore', files.workingFile);
  }

  private clearName(archive: Archive, occupant: Occupant): string | undefined {
    if (occupant === 'link' || occupant === 'special file') return this.moveToBackup(archive, occupant);
    const [{ fs }, file] = [archive.context, archive.files.workingFile];
    if (occupant !== 'directory') return undefined;
    if (namesIn(fs, file).length === 0) return this.isDryRun ? undefined : void removeEmptyDirectory(fs, file);
    const reason = 'is now a directory, which stays with any histories in it; "rcs snapshot" writes the file elsewhere';
    throw new RcsError('already-exists', reason, { file });
  }

  /** A link itself is moved, and never what it leads to. */
  private moveToBackup(archive: Archive, what: 'edits' | Occupant): string | undefined {
    const backup = this.isDryRun ? undefined : archive.context.changes.moveToBackup(archive.files.workingFile);
    this.tellOfBackup(archive, what, backup);
    return backup;
  }

  private tellOfBackup({ context, files }: Archive, what: 'edits' | Occupant, backup: string | undefined): void {
    const [subject, verb] = what === 'edits' ? ['its unsaved edits', 'are'] : [`the ${what} that had its name`, 'is'];
    const message = this.isDryRun ? `${subject} would be kept as a backup` : `${subject} ${verb} kept as ${backup}`;
    context.alert(message, files.workingFile, 'working-file', { topic: `${subject} kept` });
  }
}
