import type { Replacement } from '@commav/locking';
import { readArchive, withArchive, type Archive } from '../../archive/archive.js';
import { changeTogether } from '../../archive/change-together.js';
import { Context, type CommonOptions } from '../../archive/context.js';
import { saveForSameReaders } from '../../archive/permissions.js';
import { WriteCheck } from '../../archive/write-check.js';
import { withAccount, type RcsError } from '../../base/error.js';
import type { RcsEvent } from '../../base/events.js';
import { BOOLEAN, checked, requireType, STRING, type Shape } from '../../base/option-types.js';
import { checkedSymbol } from '../../base/user-text.js';
import type { FileName } from '../../files/pairing.js';
import { PathResolver } from '../../files/path-resolver.js';
import { bindSymbol, requireBindable } from '../../history/symbols.js';
import { parsePoint } from '../../project/point/parse.js';
import { revisionsNamed } from '../../project/point/revision-at.js';
import { ConsistencyCheck, type Question } from '../../project/read/consistency-check.js';
import { readConsistently } from '../../project/read/read-consistently.js';
import { Scope } from '../../project/scope/scope.js';
import { trackedFiles } from '../../working-copy/search/tracked.js';
import { requireRightToAdminister } from '../administer/administer.js';
import type { ResolveResult } from '../file/resolve.js';
import type { ListFilesOptions } from './find.js';

/** The options of {@link freeze}. */
export interface FreezeOptions extends CommonOptions {
  /** The branch whose tips to name. Files that lack this symbol are left out. Default: each file's default branch. */
  branch?: string | undefined;
  /** Move the name where it is bound already. */
  force?: boolean | undefined;
}

const SHAPE: Shape<FreezeOptions, CommonOptions> = { branch: STRING, force: BOOLEAN };

const NOTHING_NAMED = 'no file got the name';

/** Undefined for a file that has no revisions, or that lacks the branch's symbol. */
function tipOf(archive: Archive, branch: string | undefined): string | undefined {
  const { history } = archive;
  const lacksSymbol = branch && /^[^.]*[^\d.][^.]*$/.test(branch) && history.symbol(branch) === undefined;
  if (!history.head || lacksSymbol) return undefined;
  // A branch without revisions of its own holds the one that it starts at.
  const tip = revisionsNamed(history, (branch && history.symbol(branch)) ?? '').at(-1);
  return (tip ?? archive.select(branch)).number;
}

/** Finds the revision to name in each file, and throws unless all files can get the name. */
async function findTips(
  files: FileName[],
  name: string,
  options: FreezeOptions,
  check: ConsistencyCheck,
): Promise<ResolveResult[]> {
  const { branch, force } = options;
  const writeCheck = new WriteCheck(new Context(options));
  const question: Question = (archive) => tipOf(archive, branch);
  const tips: ResolveResult[] = [];
  for (const file of files) {
    await readArchive(file, options, async (archive) => {
      const { history, files: used, context } = archive;
      const revision = question(archive);
      check.note({ rcs: used.rcsFile, working: used.workingFile }, archive, question, revision);
      if (revision === undefined) {
        return context.alert(`left out: no ${history.head ? `branch ${branch}` : 'revisions'}`, used.rcsFile);
      }
      requireBindable(history, name, revision, force);
      history.requireSound();
      requireRightToAdminister(archive);
      await writeCheck.requireWritable(used.rcsFile);
      tips.push({ ...used, revision });
    });
  }
  return tips;
}

function prepare(
  tip: ResolveResult,
  name: string,
  options: FreezeOptions,
): Promise<[ResolveResult, Replacement] | undefined> {
  return withArchive({ rcs: tip.rcsFile, working: tip.workingFile }, 'write', options, async (archive) => {
    const { history } = archive;
    requireRightToAdminister(archive);
    if (!history.get(tip.revision)) {
      throw history.error('no-such-revision', `revision ${tip.revision} was removed meanwhile`);
    }
    if (!bindSymbol(history, name, tip.revision, options.force)) return undefined;
    await saveForSameReaders(archive, undefined);
    return [tip, archive.semaphore!];
  });
}

/** Where a point is expected, a tag wins over any other reading of its name. */
function warnIfPoint(name: string, context: Context): void {
  const isPoint = parsePoint(name).some(({ kind }) => kind === 'main') || /^(?:now|today|yesterday)$/i.test(name);
  const message = `${name} already names a state of the project; from now on, the project commands take it for this tag`;
  if (isPoint) context.alert(message, undefined, 'bad-symbol');
}

/** `list` gives the files, and the scope in which no other may appear meanwhile. */
async function freezeListed(
  name: string,
  options: FreezeOptions & Pick<ListFilesOptions, 'recursive'>,
  list: (options: CommonOptions) => [FileName[], Scope],
): Promise<ResolveResult[]> {
  checkedSymbol(name);
  warnIfPoint(name, new Context(options));
  const tips = await readConsistently(options, { refuses: NOTHING_NAMED }, async (attempt, confirm) => {
    const [files, scope] = list(attempt);
    const check = new ConsistencyCheck(scope, options.recursive);
    const found = await findTips(files, name, attempt, check);
    confirm(check);
    return found;
  });
  // A file may be named twice, or through a link, and its semaphore can be taken only once.
  const context = new Context(options);
  const resolver = new PathResolver(context.fs);
  const distinct = new Map(tips.map((tip) => [resolver.realPath(tip.rcsFile), tip]));
  let named = 0;
  try {
    await changeTogether(options.replaceSymlink ? tips : [...distinct.values()], context, {
      prepare: (tip, batch) => prepare(tip, name, { ...options, batch }),
      onChanged: () => named++,
    });
  } catch (error) {
    const account = `${named} of ${tips.length} files got the name ${name}, and running it again names any others`;
    throw withAccount(error, named === 0 ? NOTHING_NAMED : account);
  }
  return tips;
}

/**
 * Gives one name to the tip of a branch in many files. It writes all new histories before it puts any in place, so an
 * abort or a full disk names nothing. Files without revisions are left out with a warning.
 *
 * @throws {@link RcsError}
 */
export async function freeze(files: FileName[], name: string, options: FreezeOptions = {}): Promise<ResolveResult[]> {
  options = checked(options, SHAPE);
  requireType('the files', files, { expected: 'a list', accepts: Array.isArray });
  requireType('the name', name, STRING);
  return freezeListed(name, options, (attempt) => [files, new Scope([], new Context(attempt))]);
}

/** The same for the tracked files under some paths. Searching for them itself, it also notices a file that a save adds. */
export function freezeTree(
  paths: string[],
  name: string,
  options: FreezeOptions & ListFilesOptions,
): Promise<ResolveResult[]> {
  return freezeListed(name, options, (attempt) => {
    const faults: RcsError[] = [];
    function onEvent(event: RcsEvent): void {
      if (event.type === 'error') faults.push(event.error);
      attempt.onEvent?.(event);
    }
    const scope = new Scope(paths, new Context({ ...attempt, onEvent }), options.exclude);
    const files = trackedFiles(scope, { recursive: options.recursive });
    scope.warnOfUnusedPatterns();
    if (faults[0]) throw faults[0];
    return [files.map(({ rcs, working }) => ({ rcs, working })), scope];
  });
}
