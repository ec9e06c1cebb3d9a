import type { Delta } from '@commav/format-grammar';
import { withoutInsertedLog } from '@commav/keywords';
import type { Archive } from '../../archive/archive.js';
import { Context } from '../../archive/context.js';
import { insertedLog, isUnchanged } from '../../archive/expansion.js';
import { checked, STRING, type Shape } from '../../base/option-types.js';
import { readIfPresent } from '../../files/read-file.js';
import { revisionText } from '../../history/rebuild.js';
import {
  compareSides,
  PATCH_SHAPE,
  sideOf,
  type FileChange,
  type PatchOptions,
  type Side,
} from '../../project/content/file-change.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { liveRevision, resolvePoint } from '../../project/point/resolve.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import { workingFileOf, type Source } from '../../project/scope/sources.js';

/** The options of {@link changes}. A point is a tag, a branch, a date, `BRANCH@DATE` or a commit's id. */
export interface ChangesOptions extends ProjectOptions, PatchOptions {
  /** The earlier point. Default: the tip of the trunk. */
  from?: string | undefined;
  /** The later point. Default: the working files, where one that is missing counts as removed. */
  to?: string | undefined;
}

const SHAPE: Shape<ChangesOptions, ProjectOptions & PatchOptions> = { from: STRING, to: STRING };

type Sides = [before: Side | undefined, after: Side | undefined];

function againstWorkingFile(source: Source, archive: Archive, from: Delta | undefined, options: PatchOptions): Sides {
  const { history, context } = archive;
  const file = workingFileOf(source);
  const working = source.place === 'twin' ? undefined : readIfPresent(context.fs, file)?.bytes;
  const stored = from && revisionText(history, from);
  if (from && !working) context.warn('is not checked out, and so counts as removed', file, 'working-file');
  if (from && working && isUnchanged(archive, from, stored!, working, options)) return [undefined, undefined];

  const { keywordMode } = options;
  // A file that was saved, and not checked out since, lacks the lines that `$Log$` would insert.
  const omitsLog =
    from &&
    working &&
    withoutInsertedLog(working, { revision: from.number, log: insertedLog(from) }).length === working.length;
  const before = from && sideOf(source, archive, from, stored!, { keywordMode, omitsLog });
  if (!working) return [before, undefined];
  // A mode that is asked for says how the working file was checked out, so it is then taken as it is.
  const asItIs = keywordMode === undefined || keywordMode === 'k' ? keywordMode : 'o';
  return [before, sideOf(source, archive, from ?? history.head, working, { keywordMode: asItIs, omitsLog: true })];
}

/**
 * Lists the files that differ between two points of a project, in the order of their paths, as `rcs changes` does.
 * A damaged file is an `error` event, or throws if there is no `onEvent`.
 *
 * @example
 * ```ts
 * for (const { patch } of changes(['project'], { from: 'V1_9', to: 'V2_0', patch: true })) process.stdout.write(patch);
 * ```
 * @throws {@link RcsError}
 */
export function* changes(paths: string[], options: ChangesOptions = {}): Generator<FileChange, void> {
  options = checked(options, PROJECT_SHAPE, PATCH_SHAPE, SHAPE);
  const { keywordMode } = options;
  const files = new ProjectFiles(paths, new Context(options), options, { hasKeywordMode: keywordMode !== undefined });
  const earlier = resolvePoint(options.from, files);
  const later = options.to === undefined ? undefined : resolvePoint(options.to, files);

  function changeOf(source: Source, archive: Archive): FileChange[] {
    const [from, to] = [liveRevision(earlier, source, archive), later && liveRevision(later, source, archive)];
    if (later && from === to) return [];
    const side = (delta: Delta | undefined): Side | undefined =>
      delta && sideOf(source, archive, delta, revisionText(archive.history, delta), { keywordMode });
    const [before, after] = later ? [side(from), side(to)] : againstWorkingFile(source, archive, from, options);
    const difference = (before ?? after) && compareSides(source.path, before, after, options);
    if (!difference) return [];
    const status = !before ? 'added' : after ? 'modified' : 'removed';
    return [{ path: source.path, rcsFile: source.pair.rcs, status, from: from?.number, to: to?.number, ...difference }];
  }
  yield* files.each(changeOf, files.visibleSources());
}
