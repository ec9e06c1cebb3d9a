import { revisionText } from '@commav/format-grammar/revisions/internal';
import { withoutInsertedLog } from '@commav/keywords';
import type { Archive } from '../../archive/archive.js';
import { Context } from '../../archive/context.js';
import { insertedLog, matchesRevision } from '../../archive/expansion.js';
import { unlessUnreachable } from '../../base/error.js';
import { checked, STRING, type Shape } from '../../base/option-types.js';
import { statusOf } from '../../files/read-file.js';
import { onCurrentBranch } from '../../working-copy/current-branch.js';
import { describeAbsence, explainStaleness } from '../../working-copy/messages.js';
import { WorkingCopy } from '../../working-copy/working-copy.js';
import type { WorkingFile } from '../../working-copy/working-file.js';
import { isBinary, liveVersion, type Version } from '../../project/content/contents.js';
import {
  compareSides,
  PATCH_SHAPE,
  sideOf,
  type FileChange,
  type PatchOptions,
  type Side,
} from '../../project/content/file-change.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { Points, type State } from '../../project/point/points.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import { LATEST_REVISION } from '../../project/read/questions.js';
import { reportMixedState } from '../../project/read/read-consistently.js';
import { GitFiles } from '../../project/scope/git-files.js';
import type { Source } from '../../project/scope/source.js';

/** The options of {@link changes}. A point is as for {@link snapshot}. */
export interface ChangesOptions extends ProjectOptions, PatchOptions {
  /** The earlier point. Default: each working file's base in the record, or else its latest revision; with `to`, `HEAD`. */
  from?: string | undefined;
  /** The later point. Default: the working files, where one that is missing counts as removed; if the project has none, `HEAD`. */
  to?: string | undefined;
}

const SHAPE: Shape<ChangesOptions, ProjectOptions & PatchOptions> = { from: STRING, to: STRING };

type Sides = [before: Side | undefined, after: Side | undefined];

function againstWorkingFile(
  source: Source,
  archive: Archive,
  from: Version | undefined,
  working: Uint8Array,
  { keywordMode }: PatchOptions,
): Sides {
  // A mode that is asked for says how the working file was checked out, so it is then taken as it is.
  const checkedOutIn = keywordMode === 'k' ? undefined : keywordMode;
  const origin = from ?? (archive.history.head && { source, archive, delta: archive.history.head });
  const after = (): Side =>
    origin
      ? sideOf(origin, working, { keywordMode: checkedOutIn && 'o', omitsLog: true })
      : { text: working, isExecutable: false, isBinary: isBinary(archive, undefined, working) };
  if (!from) return [undefined, after()];
  const { delta } = from;
  const stored = revisionText(from.archive.history, delta);
  if (matchesRevision(from.archive, delta, working, { keywordMode: checkedOutIn }, stored)) {
    return [undefined, undefined];
  }
  // A file that was saved, and not checked out since, lacks the lines that `$Log$` would insert.
  const omitsLog =
    withoutInsertedLog(working, { revision: delta.number, log: insertedLog(delta) }).length === working.length;
  return [sideOf(from, stored, { keywordMode, omitsLog }), after()];
}

/**
 * The revision from which a working file's own changes are shown. That is its base if the record has one, and otherwise the
 * latest revision. A file that this working copy has never had in that revision has no changes of its own.
 */
function baseVersion(source: Source, file: WorkingFile): Version | undefined {
  const [{ archive, name }, latest] = [file, file.latestVersion(source)];
  if (!file.content) {
    if (!latest || !file.hasRecord || file.wasRemovedHere) return latest;
    archive.context.warn(
      `revision ${latest.delta.number} has not been checked out here, so the file is left out`,
      name,
      'working-file',
    );
    return undefined;
  }
  const comparison = file.compare();
  if (comparison.stale) archive.context.warn(explainStaleness(comparison, archive), name, 'working-file');
  return comparison.stale === 'record' && comparison.base ? liveVersion(source, archive, comparison.base) : latest;
}

/** Undefined for the working files. */
function laterState(files: ProjectFiles, points: Points, { from, to }: ChangesOptions): State | undefined {
  if (to !== undefined) return points.stateAt(to);
  const { context, sources } = files;
  // A name that cannot be looked up may be a working file. If it is among those compared, it is reported then.
  const exists = (file: string): boolean =>
    unlessUnreachable(() => statusOf(context.fs, file)?.kind === 'file') ?? true;
  if (sources.some(({ pair }) => exists(pair.working))) return undefined;
  const isRepository = sources.every(({ cvsRoot }) => cvsRoot);
  if (!isRepository && (from === undefined || points.whole.otherFiles.some(({ working }) => exists(working)))) {
    return undefined;
  }
  const outcome =
    from === undefined ? 'nothing is compared; --from=POINT names an earlier state' : 'this compares with the tip';
  context.warn(`there are no working files, so ${outcome}`, undefined, 'working-file');
  return points.stateAt(undefined);
}

/**
 * Lists the files that differ between two points of a project, in the order of their paths, as `rcs changes` does.
 * A damaged file is an `error` event. Without `onEvent` it throws, unless the revisions that are needed are whole.
 * If a save has changed the answer meanwhile, an error with the code `concurrent-change` follows the last file in the same way.
 *
 * @example
 * ```ts
 * for (const { patch } of changes(['project'], { from: 'V1_9', to: 'V2_0', patch: true })) process.stdout.write(patch);
 * ```
 * @throws {@link RcsError}
 */
export function* changes(paths: string[], options: ChangesOptions = {}): Generator<FileChange, void> {
  options = onCurrentBranch(paths, checked(options, PROJECT_SHAPE, PATCH_SHAPE, SHAPE), {
    warns: options.to !== undefined,
  });
  const { keywordMode } = options;
  const context = new Context(options);
  const files = new ProjectFiles(paths, context, options, { hasKeywordMode: keywordMode !== undefined });
  const points = new Points(files);
  const earlier = points.stateAt(options.from);
  const later = laterState(files, points, options);
  const gitFiles = GitFiles.of(files.scope, files.sources);
  const copy = new WorkingCopy(files.scope);
  const side = (version: Version | undefined): Side | undefined =>
    version && sideOf(version, revisionText(version.archive.history, version.delta), { keywordMode });

  function changeOf(source: Source, archive: Archive): FileChange[] {
    const file = later ? undefined : copy.fileOf(archive);
    const isTracked = file !== undefined && !copy.isNoLongerTracked(archive);
    const working = isTracked ? file.content?.bytes : undefined;
    const isFromBase = !later && options.from === undefined;
    const from = !isFromBase ? earlier.versionOf(source, archive) : isTracked ? baseVersion(source, file) : undefined;
    if (isFromBase) files.check.ask(source.pair, archive, LATEST_REVISION);
    const to = later?.versionOf(source, archive);
    if (!working && from?.source === to?.source && from?.delta.number === to?.delta.number) return [];
    if (file && !file.content) {
      const absence = file.occupant === 'nothing' ? 'is not checked out' : describeAbsence(file.occupant);
      context.warn(`${absence}, and so counts as removed`, file.name, 'working-file');
    }
    if (isFromBase && working && !keywordMode && file!.compare().content === 'current') return [];
    const [before, after] = working
      ? againstWorkingFile(source, archive, from, working, options)
      : [side(from), side(to)];
    const difference = (before ?? after) && compareSides(source.path, before, after, options);
    if (!difference || (options.patch && gitFiles.leavesOut(source.path))) return [];
    const status = !before ? 'added' : after ? 'modified' : 'removed';
    const rcsFile = (to?.source ?? source).pair.rcs;
    return [{ path: source.path, rcsFile, status, from: from?.delta.number, to: to?.delta.number, ...difference }];
  }
  yield* files.each(changeOf, files.visibleSources());
  reportMixedState(files.check.findProblem(), context);
}
