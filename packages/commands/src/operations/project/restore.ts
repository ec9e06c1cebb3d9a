import type { Archive } from '../../archive/archive.js';
import { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import { BOOLEAN, checked, STRING, type Shape } from '../../base/option-types.js';
import { someOf } from '../../base/quoting.js';
import { baseVersion, revisionHolding } from '../../project/base/base.js';
import { occupantOf, workingContent } from '../../project/base/working-file.js';
import type { Version } from '../../project/content/contents.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { Points } from '../../project/point/points.js';
import { timeOf } from '../../project/point/revision-at.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import type { Source } from '../../project/scope/source.js';
import { isNoLongerTracked } from '../../project/scope/tracked.js';
import { FileRestorer, type RestoredFile, type Target } from './restore-file.js';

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

function tellOfLeft(files: string[], absence: string, context: Context): void {
  const message =
    files.length === 1
      ? `1 file that is ${absence} is left as it is: ${files[0]}; --delete removes it`
      : `${files.length} files that are ${absence} are left as they are: ${someOf(files)}; --delete removes them`;
  if (files.length > 0) context.alert(message, undefined, 'working-file');
}

/** A tag that was given to only some files looks, to each of the others, as if that had not existed yet. */
class TagCheck {
  private newest = -Infinity;
  private readonly commitIds = new Set<string | undefined>();
  private readonly lacking: { file: string; time: number; commitId: string | undefined }[] = [];

  constructor(private readonly symbol: string | undefined) {}

  note({ history, files }: Archive, version: Version | undefined): void {
    if (this.symbol === undefined) return;
    if (version) {
      // A branch rightly lacks the files that were added elsewhere while it went on.
      if (history.symbol(this.symbol) !== version.delta.number) return;
      this.newest = Math.max(this.newest, timeOf(version.archive.history, version.delta));
      if (version.delta.commitId) this.commitIds.add(version.delta.commitId);
    } else if (history.symbol(this.symbol) === undefined) {
      const first = history.chain(history.head).at(-1)!;
      this.lacking.push({ file: files.workingFile, time: timeOf(history, first), commitId: first.commitId });
    }
  }

  tell(context: Context): void {
    const older = this.lacking.flatMap(({ file, time, commitId }) =>
      time < this.newest || this.commitIds.has(commitId) ? file : [],
    );
    const message = `${this.symbol} may have been given to only some files, since these lack it although they existed: ${someOf(older)}; a restore without --at brings them back`;
    if (older.length > 0) context.alert(message, undefined, 'working-file');
  }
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
  const [restorer, tagCheck] = [new FileRestorer(dryRun), new TagCheck(state.symbol)];

  /** A file that only has the name of a history in the `Attic` is a new one. */
  function isTracked({ place }: Source, archive: Archive, working: Uint8Array): boolean {
    if (!archive.history.head || isNoLongerTracked(archive, files.scope)) return false;
    return place === 'plain' || revisionHolding(archive, working) !== undefined;
  }

  function find(source: Source, archive: Archive): [Target, Version | undefined][] {
    const file = source.pair.working;
    const occupant = occupantOf(archive);
    const working = workingContent(archive, occupant);
    archive.requireDistinct(working?.status);
    const version = at === undefined ? baseVersion(source, archive, working?.bytes) : state.versionOf(source, archive);
    const isSurplus = !version && working !== undefined && isTracked(source, archive, working.bytes);
    if (version || (isSurplus && options.delete)) {
      if (options.delete) tagCheck.note(archive, version);
      return [[{ archive, occupant, working }, version]];
    }
    if (!options.delete && files.scope.isEitherNamed(archive.files)) {
      const advice = isSurplus ? '; --delete removes it' : at ? '' : '; --at=POINT names a state that has it';
      throw new RcsError('no-such-revision', `is ${absence}${advice}`, { file });
    }
    if (isSurplus) left.push(file);
    return [];
  }

  for (const [target, version] of files.each(find, files.visibleSources())) {
    const used = target.archive.files;
    try {
      const change = version ? await restorer.restore(target, version, state.symbol) : restorer.remove(target);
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
  tagCheck.tell(context);
  return restored;
}
