// What a restore does to one working file.
import type { Archive } from '../../archive/archive.js';
import { matchesRevision } from '../../archive/expansion.js';
import { sameBytes } from '../../base/bytes.js';
import { RcsError } from '../../base/error.js';
import { toNanoseconds } from '../../base/stamps.js';
import { changedDuring } from '../../files/changing/in-place.js';
import { forAnyGroup } from '../../files/changing/steps.js';
import {
  removeEmptyDirectory,
  requireWritableDirectory,
  requireWritableFile,
  trySettingTime,
} from '../../files/changing/upkeep.js';
import { OWNER_EXECUTE, OWNER_WRITE } from '../../files/file-system.js';
import { processUid } from '../../files/host.js';
import { linkTarget, type FilesUsed } from '../../files/locate.js';
import { namesIn, readFile, statusOf, type FileContent } from '../../files/read-file.js';
import { revisionText } from '../../history/rebuild.js';
import { baseOf, revisionHolding } from '../../project/base/base.js';
import { markedTimeAfter } from '../../project/base/restore-mark.js';
import { standingOf } from '../../project/base/standing.js';
import { isLinkInDoubt, type Occupant } from '../../project/base/working-file.js';
import { contentOf, type Version } from '../../project/content/contents.js';

/** What {@link restore} did with one file. */
export interface RestoredFile extends FilesUsed {
  /** The revision whose text the file now has or, if it was removed, that it stood on. */
  revision: string;
  /** `unchanged` if it had that text already, and `created` if it was missing. Only `delete` gives `removed`. */
  outcome: 'restored' | 'created' | 'unchanged' | 'removed';
  /** Where its earlier text is kept, if that was in no revision; or the link or special file that had its name. */
  backup: string | undefined;
}

/** One tracked file as it is found. */
export interface Target {
  archive: Archive;
  occupant: Occupant;
  working: FileContent | undefined;
}

type Change = Omit<RestoredFile, keyof FilesUsed>;

/** Lets the next save tell an older text that was restored from one that is out of date. */
function markAsWanted(archive: Archive): void {
  const { context, files } = archive;
  const file = files.workingFile;
  const working = readFile(context.fs, file);
  if (!standingOf(archive, working).stale) return;
  const [{ modified }, now] = [working.status, toNanoseconds(new Date())];
  trySettingTime(context.fs, file, markedTimeAfter(archive, modified > now ? modified : now));
  if (standingOf(archive, { ...working, status: statusOf(context.fs, file)! }).stale) {
    context.alert('cannot be marked as restored, so only "rcs save --force" will record it', file, 'working-file');
  }
}

/** The user has not chosen to go back on a revision that came after the restore had begun. */
function warnOfNewBase({ context, files }: Archive, revision: string | undefined): void {
  const message = `its history has gone on to revision ${revision} during the restore; restore it again before you save it`;
  context.alert(message, files.workingFile, 'working-file');
}

/** The text to write, or undefined if the file has it already. */
function textToWrite({ working }: Target, version: Version, selector: string | undefined): Uint8Array | undefined {
  const { archive, delta } = version;
  const stored = revisionText(archive.history, delta);
  const bytes = contentOf(version, stored, { selector });
  const isSame =
    working && (sameBytes(working.bytes, bytes) || matchesRevision(archive, delta, working.bytes, {}, stored));
  return isSame ? undefined : bytes;
}

/** Whether a restore would neither write nor mark the file, nor have to remember it for another hard link. */
export function needsNothing(target: Target, version: Version, selector: string | undefined): boolean {
  if (target.working?.status.links !== 1 || version.delta !== baseOf(target.archive)) return false;
  return textToWrite(target, version, selector) === undefined;
}

export class FileRestorer {
  /** The files with several hard links that have their text by now. Another of their names must not overwrite it. */
  private readonly settled = new Set<string>();

  constructor(private readonly isDryRun: boolean) {}

  /** `plannedBase` is the revision that the file stood on when `version` was chosen. */
  async restore(
    target: Target,
    version: Version,
    selector: string | undefined,
    plannedBase: string | undefined,
  ): Promise<Change> {
    const [{ delta }, { working }] = [version, target];
    const bytes = textToWrite(target, version, selector);
    const backup = bytes && (await this.write(target, bytes));
    if (working && working.status.links > 1) this.settled.add(working.status.identity);
    const base = baseOf(target.archive);
    if (base?.number !== plannedBase) warnOfNewBase(target.archive, base?.number);
    else if (!this.isDryRun && delta !== base) markAsWanted(target.archive);
    return { revision: delta.number, outcome: !bytes ? 'unchanged' : working ? 'restored' : 'created', backup };
  }

  /** Undefined if the file has gone since the plan was made. */
  remove({ archive, working }: Target): Change | undefined {
    if (!working) return undefined;
    const backup = this.takeAway(archive, working);
    return { revision: baseOf(archive, working.bytes)!.number, outcome: 'removed', backup };
  }

  /** This and the methods that it calls return the name of the backup, if they have made one. */
  private async write({ archive, occupant, working }: Target, bytes: Uint8Array): Promise<string | undefined> {
    const { context, status, files } = archive;
    if (occupant === 'file' && isLinkInDoubt(archive) && !(working && revisionHolding(archive, working.bytes))) {
      const reason =
        'is a link, and nothing tells if it is the one that was saved; save it if it is, or else remove it';
      throw new RcsError('bad-request', reason, { file: files.workingFile });
    }
    if (working && !this.settled.has(working.status.identity)) return this.rewrite(archive, working, bytes);
    // The text of a hard link lives on under its other name.
    const backup = working ? this.removeName(archive, working) : this.clearName(archive, occupant);
    if (this.isDryRun) return void requireWritableDirectory(context.fs, files.workingFile);
    const content = { bytes, mode: (status!.mode & 0o555) | OWNER_WRITE, owner: status };
    const guard = { seen: undefined, isExpendable: (): boolean => false };
    // Any link that is still there was saved by name.
    const isDone = await context.changes.replace(linkTarget(context.fs, files.workingFile), content, guard);
    if (!isDone) throw changedDuring('restore', files.workingFile);
    const dependsOnGroup = forAnyGroup(content.mode) !== content.mode;
    if (dependsOnGroup && statusOf(context.fs, files.workingFile)?.gid !== status!.gid) {
      const message = 'cannot get the group of its history, so its own group has no more rights than everyone else';
      context.alert(message, files.workingFile, 'permissions');
    }
    return backup;
  }

  private async rewrite(archive: Archive, working: FileContent, bytes: Uint8Array): Promise<string | undefined> {
    const { context, files } = archive;
    const [file, { status }] = [files.workingFile, working];
    const keepsOriginal = !revisionHolding(archive, working.bytes);
    // Its owner may write into a read-only file too.
    if (this.isDryRun && status.uid !== (context.options.uid ?? processUid())) requireWritableFile(context.fs, file);
    const backup = this.isDryRun
      ? undefined
      : await context.changes.rewrite(file, working, bytes, { purpose: 'restore', keepsOriginal });
    if (keepsOriginal) this.tellOfBackup(archive, 'edits', backup);
    if (status.links > 1) context.alert('its other hard links change with it', file, 'working-file');
    if (archive.status!.mode & ~status.mode & OWNER_EXECUTE) {
      context.warn('keeps its mode, and so is not executable, unlike its history', file, 'permissions');
    }
    return backup;
  }

  private takeAway(archive: Archive, working: FileContent): string | undefined {
    const { context, files } = archive;
    if (this.isDryRun) requireWritableDirectory(context.fs, files.workingFile);
    const isLink = statusOf(context.fs, files.workingFile, { followLinks: false })?.kind === 'link';
    if (isLink || !revisionHolding(archive, working.bytes)) {
      return this.moveToBackup(archive, isLink ? 'link' : 'edits');
    }
    return this.removeName(archive, working);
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
    context.alert(message, files.workingFile, 'working-file');
  }
}
