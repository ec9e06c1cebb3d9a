import type { Archive } from '../../archive/archive.js';
import { Context } from '../../archive/context.js';
import { matchesRevision } from '../../archive/expansion.js';
import { baseOf, baseVersion, revisionHolding } from '../../project/base/base.js';
import { markedTimeAfter } from '../../project/base/restore-mark.js';
import { standingOf } from '../../project/base/standing.js';
import { occupantOf, workingContent, type Occupant } from '../../project/base/working-file.js';
import { sameBytes } from '../../base/bytes.js';
import { RcsError } from '../../base/error.js';
import { BOOLEAN, checked, STRING, type Shape } from '../../base/option-types.js';
import { someOf } from '../../base/quoting.js';
import { toNanoseconds } from '../../base/stamps.js';
import { changedDuring } from '../../files/changing/in-place.js';
import { trySettingTime } from '../../files/changing/upkeep.js';
import { OWNER_WRITE } from '../../files/file-system.js';
import { linkTarget, type FilesUsed } from '../../files/locate.js';
import { readFile, statusOf, type FileContent } from '../../files/read-file.js';
import { revisionText } from '../../history/rebuild.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { Points } from '../../project/point/points.js';
import { contentOf, type Version } from '../../project/content/contents.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import type { Source } from '../../project/scope/source.js';

/** The options of {@link restore}. */
export interface RestoreOptions extends ProjectOptions {
  /** A point, as for {@link snapshot}, or for one file any name of a revision. Default: the revision that each file stands on. */
  at?: string | undefined;
  /** Also remove the tracked files that the project does not hold at that point. */
  delete?: boolean | undefined;
  /** Return what would be done, but change nothing. */
  dryRun?: boolean | undefined;
}

const SHAPE: Shape<RestoreOptions, ProjectOptions> = { at: STRING, delete: BOOLEAN, dryRun: BOOLEAN };

/** What {@link restore} did with one file. */
export interface RestoredFile extends FilesUsed {
  /** The revision whose text the file now has or, if it was removed, that it stood on. */
  revision: string;
  /** `unchanged` if it had that text already, and `created` if it was missing. Only `delete` gives `removed`. */
  outcome: 'restored' | 'created' | 'unchanged' | 'removed';
  /** Where its earlier text is kept, if that was in no revision; or the link that had its name. */
  backup: string | undefined;
}

/** One tracked file as it is found. */
interface Target {
  archive: Archive;
  occupant: Occupant;
  working: FileContent | undefined;
  isDryRun: boolean;
}

type Change = Omit<RestoredFile, keyof FilesUsed>;

function tellOfBackup({ archive, isDryRun }: Target, what: 'edits' | 'link', backup: string | undefined): void {
  const [subject, verb] = what === 'edits' ? ['its unsaved edits', 'are'] : ['the link that had its name', 'is'];
  const message = isDryRun ? `${subject} would be kept as a backup` : `${subject} ${verb} kept as ${backup}`;
  archive.context.alert(message, archive.files.workingFile, 'working-file');
}

/** Moves aside what has the file's name. A link itself is moved, and never what it leads to. */
function keepAsBackup(target: Target, what: 'edits' | 'link'): string | undefined {
  const { context, files } = target.archive;
  const backup = target.isDryRun ? undefined : context.changes.moveToBackup(files.workingFile);
  tellOfBackup(target, what, backup);
  return backup;
}

async function create(target: Target, bytes: Uint8Array): Promise<string | undefined> {
  const { context, status, files } = target.archive;
  const file = files.workingFile;
  if (target.occupant === 'directory') {
    throw new RcsError('already-exists', 'is now a directory; move that away to restore the file', { file });
  }
  const backup = target.occupant === 'link' ? keepAsBackup(target, 'link') : undefined;
  if (target.isDryRun) return undefined;
  const content = { bytes, mode: (status!.mode & 0o555) | OWNER_WRITE, owner: status };
  const guard = { seen: undefined, isExpendable: (): boolean => false };
  // Any link that is still there was saved by name.
  if (await context.changes.replace(linkTarget(context.fs, file), content, guard)) return backup;
  throw changedDuring('restore', file);
}

async function rewrite(target: Target, working: FileContent, bytes: Uint8Array): Promise<string | undefined> {
  const { archive, isDryRun } = target;
  const keepsOriginal = !revisionHolding(archive, working.bytes);
  const backup = isDryRun
    ? undefined
    : await archive.context.changes.rewrite(archive.files.workingFile, working, bytes, {
        purpose: 'restore',
        keepsOriginal,
      });
  if (keepsOriginal) tellOfBackup(target, 'edits', backup);
  return backup;
}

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

async function restoreFile(target: Target, version: Version, selector: string | undefined): Promise<Change> {
  const { archive, delta } = version;
  const { working } = target;
  const stored = revisionText(archive.history, delta);
  const bytes = contentOf(version, stored, { selector });
  const isSame =
    working && (sameBytes(working.bytes, bytes) || matchesRevision(archive, delta, working.bytes, {}, stored));
  const backup = isSame ? undefined : await (working ? rewrite(target, working, bytes) : create(target, bytes));
  if (!target.isDryRun && delta !== baseOf(target.archive)) markAsWanted(target.archive);
  return { revision: delta.number, outcome: isSame ? 'unchanged' : working ? 'restored' : 'created', backup };
}

function removeFile(target: Target, working: FileContent): Change {
  const { archive, isDryRun } = target;
  const { context, files } = archive;
  const removed = { revision: baseOf(archive, working.bytes)!.number, outcome: 'removed' as const };
  const isLink = statusOf(context.fs, files.workingFile, { followLinks: false })?.kind === 'link';
  if (isLink || !revisionHolding(archive, working.bytes)) {
    return { ...removed, backup: keepAsBackup(target, isLink ? 'link' : 'edits') };
  }
  if (isDryRun || context.changes.remove(files.workingFile, working)) return { ...removed, backup: undefined };
  throw changedDuring('restore', files.workingFile);
}

function tellOfLeft(files: string[], absence: string, context: Context): void {
  const message =
    files.length === 1
      ? `1 file that is ${absence} is left as it is: ${files[0]}; --delete removes it`
      : `${files.length} files that are ${absence} are left as they are: ${someOf(files)}; --delete removes them`;
  if (files.length > 0) context.alert(message, undefined, 'working-file');
}

/**
 * Brings back an earlier text of the files under some paths, as `rcs restore` does. It writes into each file itself, so
 * that its owner, mode and ACL stay, and it first keeps edits that were never saved as a numbered backup. A link that has
 * taken a file's place is moved to a backup too. It changes no history. Each file that it writes or removes is a
 * `restored` event. A file that fails is an `error` event, or throws if there is no `onEvent`.
 *
 * @example
 * ```ts
 * await restore(['/etc/hosts'], { at: 'last Tuesday' });
 * ```
 * @throws {@link RcsError}
 */
export async function restore(paths: string[], options: RestoreOptions = {}): Promise<RestoredFile[]> {
  options = checked(options, PROJECT_SHAPE, SHAPE);
  const { at, dryRun = false } = options;
  const context = new Context(options);
  const files = new ProjectFiles(paths, context, options);
  const state = new Points(files).stateAt(at);

  const absence = `not in the project at ${at ?? 'its tip'}`;
  const [restored, left] = [[] as RestoredFile[], [] as string[]];

  function find(source: Source, archive: Archive): [Target, Version | undefined][] {
    const { working: file, rcs } = source.pair;
    const occupant = occupantOf(archive);
    const working = workingContent(archive, occupant);
    archive.requireDistinct(working?.status);
    const version = at === undefined ? baseVersion(source, archive, working?.bytes) : state.versionOf(source, archive);
    // A history without revisions does not make a file tracked.
    const isSurplus = working !== undefined && archive.history.head !== undefined;
    if (version || (isSurplus && options.delete)) return [[{ archive, occupant, working, isDryRun: dryRun }, version]];
    if (!options.delete && (files.scope.isNamed(file) || files.scope.isNamed(rcs))) {
      throw new RcsError('no-such-revision', `is ${absence}${isSurplus ? '; --delete removes it' : ''}`, { file });
    }
    if (isSurplus) left.push(file);
    return [];
  }

  for (const [target, version] of files.each(find, files.visibleSources())) {
    const used = target.archive.files;
    try {
      const change = version ? await restoreFile(target, version, state.symbol) : removeFile(target, target.working!);
      restored.push({ ...used, rcsFile: version?.source.pair.rcs ?? used.rcsFile, ...change });
      const { revision, outcome } = change;
      if (outcome !== 'unchanged' && !dryRun) {
        context.emit({ type: 'restored', ...used, revision, isRemoval: outcome === 'removed' });
      }
    } catch (cause) {
      context.reportFailure(cause, used.workingFile);
    }
  }
  tellOfLeft(left, absence, context);
  return restored;
}
