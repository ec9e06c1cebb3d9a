import { meantStamp, type Delta } from '@commav/format-grammar';
import { readArchive } from '../../archive/archive.js';
import { Context, type CommonOptions } from '../../archive/context.js';
import { KEYWORD_SHAPE, type KeywordOptions } from '../../archive/expansion.js';
import { checked, NUMBER, STRING } from '../../base/option-types.js';
import { showStamp, stampDate } from '../../base/stamps.js';
import type { FilesUsed } from '../../files/locate.js';
import type { FileName } from '../../files/pairing.js';
import { TRUNK } from '../../project/latest-revision.js';
import { onCurrentBranch } from '../../working-copy/current-branch.js';
import { CHOICE_SHAPE, chooseRevision, type RevisionChoice } from '../file/check-out.js';
import type { RevisionInfo } from '../file/log.js';
import { RcsError, withFileErrors } from '../../base/error.js';
import { locateHistory } from '../../files/walk.js';
import type { ProjectOptions } from '../../project/options.js';
import { Points } from '../../project/point/points.js';
import { ProjectFiles } from '../../project/read/project-files.js';
import { contentOf } from '../../project/content/contents.js';
import { lineOrigins } from '../../project/content/line-origins.js';
import { Omissions } from '../../project/scope/omissions.js';
import { notePerforceRevisions } from '../../project/scope/perforce.js';
import { Scope } from '../../project/scope/scope.js';
import { sourceOf } from '../../project/scope/sources.js';

/** The options of {@link blame}. */
export interface BlameOptions extends CommonOptions, RevisionChoice, KeywordOptions, Pick<ProjectOptions, 'window'> {
  /** The file as it is at a point of its project, as for {@link snapshot}. It goes with no other choice of revision. */
  at?: string | undefined;
  /** @internal The current branch does not count. */
  isClassic?: boolean | undefined;
}

/** A revision's text, and where each of its lines came from. */
export interface BlameResult extends FilesUsed {
  /** The revision that was annotated. */
  revision: string;
  /** Its text. Keywords are expanded, but `$Log$` inserts no lines. */
  text: Uint8Array;
  /** For each line of the text, the revision that brought it in. */
  origins: RevisionInfo[];
}

function revisionAtPoint(
  rcsFile: string,
  at: string,
  options: BlameOptions,
): { delta: Delta; symbol: string | undefined } {
  if ((options.revision ?? options.date ?? options.author ?? options.state) !== undefined) {
    throw new RcsError('bad-request', 'a point cannot go with a revision, a date, an author or a state');
  }
  const context = new Context(options);
  const files = new ProjectFiles([rcsFile], context, options, { hasKeywordMode: true });
  const [state, source] = [new Points(files).stateAt(at), files.sources[0]!];
  const version = withFileErrors(rcsFile, () => state.versionOf(source, files.open(source, context.silent)));
  if (version) return { delta: version.delta, symbol: state.symbol };
  throw new RcsError('no-such-revision', `is not in the project at ${at}`, { file: source.pair.working });
}

/**
 * Finds the revision that brought in each line of a revision. A file that CVS has removed goes by its plain name.
 * Lines that came with a later `cvs import` are credited to that import, and not to the first local change after it.
 *
 * @throws {@link RcsError}
 */
export async function blame(file: FileName, options: BlameOptions = {}): Promise<BlameResult> {
  options = checked(options, CHOICE_SHAPE, KEYWORD_SHAPE, { at: STRING, window: NUMBER });
  const { rcsFile, workingFile } = locateHistory(file, new Context(options));
  // `co --annotate` keeps to the rules of the classic commands.
  if (!options.isClassic) options = onCurrentBranch([workingFile], options, { warns: true });
  const choosesItself =
    (options.revision ?? options.date ?? options.author ?? options.state ?? options.branchPath) !== undefined;
  const isOnBranch = !choosesItself && (options.currentBranch?.(workingFile) ?? TRUNK) !== TRUNK;
  const at = options.at ?? (isOnBranch ? 'HEAD' : undefined);
  const found = at === undefined ? undefined : revisionAtPoint(rcsFile, at, options);
  const pair = { rcs: rcsFile, working: workingFile };
  return readArchive(pair, options, (archive) => {
    const delta = found ? archive.select(found.delta.number) : chooseRevision(archive, options);
    if (delta.state === 'dead') {
      const message = `is removed in revision ${delta.number}; --at=POINT names a state that has it`;
      archive.context.warn(message, workingFile, 'no-match');
    }
    const scope = new Scope([rcsFile], archive.context);
    // With a point, the project's files have been searched already.
    if (!found && !options.isClassic) notePerforceRevisions([], archive.context, new Omissions(archive.context), scope);
    const version = { source: sourceOf(pair, scope), archive, delta };
    const { text, origins } = lineOrigins(version);
    const infos = new Map<Delta, RevisionInfo>();
    function infoOf(origin: Delta): RevisionInfo {
      let info = infos.get(origin);
      if (!info) {
        const stamp = meantStamp(origin);
        info = {
          revision: origin.number,
          author: origin.author,
          date: stampDate(stamp),
          shownDate: showStamp(stamp, archive.context),
        };
        infos.set(origin, info);
      }
      return info;
    }
    const selector = found?.symbol ?? (archive.history.symbol(options.revision ?? '') && options.revision);
    return {
      ...archive.files,
      revision: delta.number,
      text: contentOf(version, text, { keywordMode: options.keywordMode, selector, omitsLog: true }),
      origins: origins.map(infoOf),
    };
  });
}
