import type { Delta } from '@commav/format-grammar';
import { revisionText } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../archive/archive.js';
import { Context, type CommonOptions } from '../../archive/context.js';
import { KEYWORD_SHAPE, type KeywordOptions } from '../../archive/expansion.js';
import { unshared } from '../../base/bytes.js';
import { RcsError, unlessCode, withFileErrors } from '../../base/error.js';
import { checked, requireType, STRING } from '../../base/option-types.js';
import { someOf } from '../../base/quoting.js';
import { withoutTrailingSeparators } from '../../files/paths.js';
import { locateHistory } from '../../files/walk.js';
import { branchNamed, revisionsNamed } from '../../history/symbols.js';
import { contentOf } from '../../project/content/contents.js';
import { PROJECT_SHAPE, type ProjectOptions } from '../../project/options.js';
import { Points } from '../../project/point/points.js';
import { timeOf } from '../../project/point/revision-at.js';
import { isPlaceholder, mainLine } from '../../project/read/cvs-conventions.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import { readConsistently } from '../../project/read/read-consistently.js';
import { directoriesAmong } from '../../project/scope/histories.js';
import type { Source } from '../../project/scope/source.js';
import { onCurrentBranch } from '../../working-copy/current-branch.js';

/** The options of {@link cat}. */
export interface CatOptions extends CommonOptions, Pick<ProjectOptions, 'window'>, KeywordOptions {
  /** A point as for {@link snapshot}, or any name of a revision. Default: `HEAD`. */
  at?: string | undefined;
}

/** One file at a point. */
export interface CatResult {
  /** Its RCS file. */
  rcsFile: string;
  /** The revision that the point holds. */
  revision: string;
  /** The bytes that {@link snapshot} would write. */
  text: Uint8Array<ArrayBuffer>;
}

const isLive = (delta: Delta | undefined): boolean => delta !== undefined && delta.state !== 'dead';

/** A directory may have taken the name of a file that was removed. */
function historyFor(file: string, context: Context): string {
  if (directoriesAmong([file], context).length === 0) return file;
  const namesake = unlessCode(['not-found'], () => locateHistory(withoutTrailingSeparators(file), context));
  if (namesake) return namesake.rcsFile;
  throw new RcsError('bad-request', 'is a directory; "rcs snapshot" writes out many files', { file });
}

/**
 * Says where a file that is absent at a point has a text. It asks only the file, since planning the project can take seconds. So
 * where a tag lacks the file, the last text is that of the trunk, and no removal is named.
 */
function whereElse(source: Source, archive: Archive, removal: Delta | undefined, isAtTrunkTip: boolean): string {
  const { history, file } = archive;
  const newest = (): Delta | undefined =>
    file.deltas.filter(isLive).sort((a, b) => timeOf(history, b) - timeOf(history, a))[0];
  const line = mainLine(source, archive, removal);
  const [onLine, end, isPlaced] = [line.findLast(isLive), line.at(-1)!, removal !== undefined || isAtTrunkTip];
  const last = onLine ?? newest();
  if (!last) return 'no revision has a text';

  const branches = file.symbols
    .filter(({ name, number }) => branchNamed(history, name) && isLive(revisionsNamed(history, number).at(-1)))
    .map(({ name }) => name);
  return [
    ...(onLine && isPlaced && !isLive(end) && !isPlaceholder(end) ? [`it was removed in revision ${end.number}`] : []),
    `--at=${last.number} gives its last text${onLine && !isPlaced ? ' on the trunk' : ''}`,
    ...(branches.length > 0 ? [`it is on the ${branches[1] ? 'branches' : 'branch'} ${someOf(branches)}`] : []),
  ].join('; ');
}

/**
 * One file as it was at some point, as `rcs cat` prints it. The file need not exist any more.
 *
 * @example
 * ```ts
 * process.stdout.write(cat('project/main.c', { at: 'V2_0' }).text);
 * ```
 * @throws {@link RcsError} with the code `no-such-revision` if the project does not hold the file there
 */
export function cat(file: string, options: CatOptions = {}): CatResult {
  requireType('the file', file, STRING);
  const given = checked(options, PROJECT_SHAPE, KEYWORD_SHAPE, { at: STRING });
  const { at, keywordMode } = given;
  const paths = [historyFor(file, new Context(given))];

  return readConsistently(onCurrentBranch(paths, given, { warns: true }), 'reports', (attempt, confirm) => {
    const files = new ProjectFiles(paths, new Context(attempt), attempt, { hasKeywordMode: keywordMode !== undefined });
    const points = new Points(files);
    const state = points.stateAt(at);
    const source = files.sources[0]!;
    return withFileErrors(source.pair.rcs, () => {
      const archive = files.open(source);
      const version = state.versionOf(source, archive);
      confirm(files.check);
      if (!version) {
        const elsewhere = archive.history.head
          ? whereElse(
              source,
              archive,
              state.removalOf(source, archive),
              at === 'trunk' || ((at ?? 'HEAD') === 'HEAD' && points.currentBranch === undefined),
            )
          : 'it has no revisions';
        throw new RcsError('no-such-revision', `is not in the project at ${at ?? 'HEAD'}; ${elsewhere}`, { file });
      }
      const stored = revisionText(version.archive.history, version.delta);
      const text = contentOf(version, stored, { keywordMode, selector: state.symbol });
      return { rcsFile: version.source.pair.rcs, revision: version.delta.number, text: unshared(text) };
    });
  });
}
