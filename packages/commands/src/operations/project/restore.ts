import type { Delta } from '@commav/format-grammar';
import type { Archive } from '../../archive/archive.js';
import { Context } from '../../archive/context.js';
import { isUnchanged } from '../../archive/expansion.js';
import { classifyWorking, ownLockedRevisions, restoredTime, revisionHolding } from '../../project/base.js';
import { holdsNul, sameBytes } from '../../base/bytes.js';
import { RcsError, toRcsError } from '../../base/error.js';
import { checked, STRING, type Shape } from '../../base/option-types.js';
import { toNanoseconds } from '../../base/stamps.js';
import { changedDuring } from '../../files/changing/in-place.js';
import { trySettingTime } from '../../files/changing/upkeep.js';
import { OWNER_WRITE, WRITE_BITS } from '../../files/file-system.js';
import { linkTarget, type FilesUsed } from '../../files/locate.js';
import { readFile, readIfPresent, statusOf } from '../../files/read-file.js';
import { isTipOfBranch } from '../../history/placement.js';
import { revisionText } from '../../history/rebuild.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { liveRevision, resolvePoint } from '../../project/point/resolve.js';
import { contentOf } from '../../project/content/contents.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import { workingFileOf, type Source } from '../../project/scope/sources.js';

/** The options of {@link restore}. */
export interface RestoreOptions extends ProjectOptions {
  /** A tag, a branch, a date, `BRANCH@DATE`, a commit's id or, for one file, a revision. Default: what was saved last. */
  at?: string | undefined;
}

const SHAPE: Shape<RestoreOptions, ProjectOptions> = { at: STRING };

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
  source: Source,
  archive: Archive,
  delta: Delta,
  selector: string | undefined,
): Promise<RestoredFile> {
  const { context, history } = archive;
  const workingFile = workingFileOf(source);
  const result = { rcsFile: source.pair.rcs, workingFile, revision: delta.number, backup: undefined };
  const stored = revisionText(history, delta);
  const bytes = holdsNul(stored) ? stored : contentOf(source, archive, delta, stored, { selector });
  const working = readIfPresent(context.fs, workingFile);
  archive.requireDistinct(working?.status);
  if (!working) {
    await create(archive, workingFile, bytes);
    return { ...result, outcome: 'created' };
  }
  const isSame = sameBytes(working.bytes, bytes) || isUnchanged(archive, delta, stored, working.bytes, {});
  const keepsOriginal = !isSame && !revisionHolding(archive, working.bytes);
  const backup = isSame
    ? undefined
    : await context.changes.rewrite(workingFile, working, bytes, { purpose: 'restore', keepsOriginal });
  if (backup) context.alert(`its unsaved edits are kept as ${backup}`, workingFile, 'working-file');
  markAsWanted(archive, workingFile);
  return { ...result, outcome: isSame ? 'unchanged' : 'restored', backup };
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
  const { at } = options;
  const context = new Context(options);
  const files = new ProjectFiles(paths, context, options);
  const point = resolvePoint(at, files);
  const sources = files.visibleSources();

  function choose(source: Source, archive: Archive): [Source, Archive, Delta][] {
    const locked = at === undefined ? ownLockedRevisions(archive) : [];
    const delta = locked.find((each) => isTipOfBranch(archive.history, each)) ?? liveRevision(point, source, archive);
    if (delta && delta.state !== 'dead') return [[source, archive, delta]];
    const [file, absence] = [workingFileOf(source), `is not in the project at ${at ?? 'its tip'}`];
    if (sources.length === 1 || paths.includes(file)) throw new RcsError('no-such-revision', absence, { file });
    if (statusOf(context.fs, file)) context.alert(`${absence}; it is left as it is`, file, 'working-file');
    return [];
  }

  const restored: RestoredFile[] = [];
  for (const [source, archive, delta] of files.each(choose, sources)) {
    try {
      restored.push(await restoreFile(source, archive, delta, point.symbol));
    } catch (cause) {
      const error = toRcsError(cause, workingFileOf(source));
      if (!(error instanceof RcsError)) throw error;
      context.report(error);
    }
  }
  return restored;
}
