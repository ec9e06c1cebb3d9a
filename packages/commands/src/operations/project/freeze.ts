import { readArchive, type Archive } from '../../archive/archive.js';
import { Context, type CommonOptions } from '../../archive/context.js';
import { WriteCheck } from '../../archive/write-check.js';
import { type RcsError } from '../../base/error.js';
import type { RcsEvent } from '../../base/events.js';
import { BOOLEAN, checked, requireType, STRING, type Shape } from '../../base/option-types.js';
import { checkedSymbol } from '../../base/user-text.js';
import type { FileName } from '../../files/pairing.js';
import { revisionsNamed } from '../../history/symbols.js';
import { currentBranchOf, defaultTip } from '../../project/latest-revision.js';
import {} from '../../project/point/revision-at.js';
import { ConsistencyCheck, type Question } from '../../project/read/consistency-check.js';
import { readConsistently } from '../../project/read/read-consistently.js';
import { Scope } from '../../project/scope/scope.js';
import { onCurrentBranch, requireBranchOf } from '../../working-copy/current-branch.js';
import { trackedFiles } from '../../working-copy/search/tracked.js';
import type { ResolveResult } from '../file/resolve.js';
import type { ListFilesOptions } from './find.js';
import { bind, bindTogether, NOTHING_NAMED, warnIfPoint } from './naming.js';

/** The options of {@link freeze}. */
export interface FreezeOptions extends CommonOptions {
  /** The branch whose tips to name. Files that lack this symbol are left out. Default: the current branch, or else each file's default branch. */
  branch?: string | undefined;
  /** Move the name where it is bound already. */
  force?: boolean | undefined;
}

const SHAPE: Shape<FreezeOptions, CommonOptions> = { branch: STRING, force: BOOLEAN };

/** Undefined for a file that has no revisions, or that lacks the branch's symbol. */
function tipOf(archive: Archive, branch: string | undefined): string | undefined {
  const { history } = archive;
  if (branch === undefined && currentBranchOf(archive) !== undefined) {
    return history.head && defaultTip(archive)?.number;
  }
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
        // A file that is not on the current branch is not in the project.
        if (history.head && branch === undefined) return;
        return context.alert(`left out: no ${history.head ? `branch ${branch}` : 'revisions'}`, used.rcsFile);
      }
      bind(archive, { name, force }, revision);
      await writeCheck.requireWritable(used.rcsFile);
      tips.push({ ...used, revision });
    });
  }
  return tips;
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
  await bindTogether(tips, { name, force: options.force }, options);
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
  return freezeListed(name, onCurrentBranch(['.'], options, { warns: true }), (attempt) => [
    files,
    new Scope([], new Context(attempt)),
  ]);
}

/** The same for the tracked files under some paths. Searching for them itself, it also notices a file that a save adds. */
export function freezeTree(
  paths: string[],
  name: string,
  options: FreezeOptions & ListFilesOptions,
): Promise<ResolveResult[]> {
  return freezeListed(name, onCurrentBranch(paths, options, { warns: true }), (attempt) => {
    const faults: RcsError[] = [];
    function onEvent(event: RcsEvent): void {
      if (event.type === 'error') faults.push(event.error);
      attempt.onEvent?.(event);
    }
    const scope = new Scope(paths, new Context({ ...attempt, onEvent }), options.exclude);
    const files = trackedFiles(scope, { recursive: options.recursive });
    scope.warnOfUnusedPatterns();
    if (faults[0]) throw faults[0];
    if (options.branch === undefined) requireBranchOf(files, scope);
    return [files.map(({ rcs, working }) => ({ rcs, working })), scope];
  });
}
