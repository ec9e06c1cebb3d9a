import type { Archive } from '../../archive/archive.js';
import { Context } from '../../archive/context.js';
import { matchesRevision } from '../../archive/expansion.js';
import { baseVersion, classifyWorking, restoredTime, revisionHolding, workingContent } from '../../project/base.js';
import { sameBytes } from '../../base/bytes.js';
import { RcsError } from '../../base/error.js';
import { BOOLEAN, checked, STRING, type Shape } from '../../base/option-types.js';
import { toNanoseconds } from '../../base/stamps.js';
import { changedDuring } from '../../files/changing/in-place.js';
import { trySettingTime } from '../../files/changing/upkeep.js';
import { OWNER_WRITE, WRITE_BITS } from '../../files/file-system.js';
import { linkTarget, type FilesUsed } from '../../files/locate.js';
import { readFile, readIfPresent, statusOf } from '../../files/read-file.js';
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
  /** Return what would be done, but change nothing. */
  dryRun?: boolean | undefined;
}

const SHAPE: Shape<RestoreOptions, ProjectOptions> = { at: STRING, dryRun: BOOLEAN };

/** What {@link restore} did with one file. */
export interface RestoredFile extends FilesUsed {
  /** The revision whose text the file now has. */
  revision: string;
  /** `unchanged` if it had that text already, and `created` if it was missing. */
  outcome: 'restored' | 'created' | 'unchanged';
  /** Where its earlier text is kept, if that was in no revision. */
  backup: string | undefined;
}

async function create({ context, status }: Archive, file: string, bytes: Uint8Array): Promise<void> {
  const content = { bytes, mode: (status!.mode & 0o555) | OWNER_WRITE, owner: status };
  const guard = { seen: undefined, isExpendable: (): boolean => false };
  if (!(await context.changes.replace(linkTarget(context.fs, file), content, guard))) {
    throw changedDuring('restore', file);
  }
}

/** Lets the next save tell a read-only file that was restored from one that is out of date. */
function markAsWanted(archive: Archive, file: string): void {
  const { context } = archive;
  const isOutdated = (): boolean => classifyWorking(archive, readFile(context.fs, file)) === 'outdated';
  if (statusOf(context.fs, file)!.mode & WRITE_BITS || !isOutdated()) return;
  trySettingTime(context.fs, file, restoredTime(archive, toNanoseconds(new Date())));
  if (isOutdated()) {
    context.alert('is read-only, so a save will pass it over until you make it writable', file, 'working-file');
  }
}

async function restoreFile(
  workingFile: string,
  version: Version,
  selector: string | undefined,
  isDryRun: boolean,
): Promise<RestoredFile> {
  const { source, archive, delta } = version;
  const { context, history } = archive;
  const result = { rcsFile: source.pair.rcs, workingFile, revision: delta.number, backup: undefined };
  const stored = revisionText(history, delta);
  const bytes = contentOf(version, stored, { selector });
  const working = readIfPresent(context.fs, workingFile);
  archive.requireDistinct(working?.status);
  if (!working) {
    if (!isDryRun) await create(archive, workingFile, bytes);
    return { ...result, outcome: 'created' };
  }
  const isSame = sameBytes(working.bytes, bytes) || matchesRevision(archive, delta, working.bytes, {}, stored);
  const outcome = isSame ? 'unchanged' : 'restored';
  const keepsOriginal = !isSame && !revisionHolding(archive, working.bytes);
  if (isDryRun) {
    if (keepsOriginal) context.alert('its unsaved edits would be kept as a backup', workingFile, 'working-file');
    return { ...result, outcome };
  }
  const backup = isSame
    ? undefined
    : await context.changes.rewrite(workingFile, working, bytes, { purpose: 'restore', keepsOriginal });
  if (backup) context.alert(`its unsaved edits are kept as ${backup}`, workingFile, 'working-file');
  markAsWanted(archive, workingFile);
  return { ...result, outcome, backup };
}

/**
 * Brings back an earlier text of the files under some paths, as `rcs restore` does. It writes into each file itself, so
 * that its owner, mode and ACL stay, and it first keeps edits that were never saved as a numbered backup. It changes no
 * history and removes no file. A file that fails is an `error` event, or throws if there is no `onEvent`.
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

  function choose(source: Source, archive: Archive): [string, Version][] {
    const { working: file, rcs } = source.pair;
    const version =
      at === undefined
        ? baseVersion(source, archive, workingContent(archive)?.bytes)
        : state.versionOf(source, archive);
    if (version) return [[file, version]];
    const absence = `is not in the project at ${at ?? 'its tip'}`;
    if (files.scope.isNamed(file) || files.scope.isNamed(rcs)) {
      throw new RcsError('no-such-revision', absence, { file });
    }
    if (statusOf(context.fs, file)) context.alert(`${absence}; it is left as it is`, file, 'working-file');
    return [];
  }

  const restored: RestoredFile[] = [];
  for (const [file, version] of files.each(choose, files.visibleSources())) {
    try {
      restored.push(await restoreFile(file, version, state.symbol, dryRun));
    } catch (cause) {
      context.reportFailure(cause, file);
    }
  }
  return restored;
}
