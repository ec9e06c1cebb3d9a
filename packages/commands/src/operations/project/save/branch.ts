// The branch that a save goes to, and how a file gets onto it.
import { meantStamp, type Delta } from '@commav/format-grammar';
import { revisionText } from '@commav/format-grammar/revisions/internal';
import { fieldCount, isBranch, isNumber, withoutLastField } from '@commav/revnum';
import { Archive } from '../../../archive/archive.js';
import { Context } from '../../../archive/context.js';
import { RcsError } from '../../../base/error.js';
import { fromStamp } from '../../../base/stamps.js';
import { joinParts, splitName } from '../../../files/paths.js';
import { definedEntries } from '../../../history/branch-path.js';
import { freeBranchNumber, revisionsNamed } from '../../../history/symbols.js';
import { TRUNK } from '../../../project/latest-revision.js';
import { WholeProject } from '../../../project/point/whole-project.js';
import { isPlaceholder, placeholderLog } from '../../../project/read/cvs-conventions.js';
import { ProjectFiles } from '../../../project/read/project-files.js';
import { Scope } from '../../../project/scope/scope.js';
import { projectTop } from '../../../working-copy/current-branch.js';
import type { CheckInOptions } from '../../check-in/options.js';
import { addRevision } from '../../check-in/record.js';
import { gatherRequest } from '../../check-in/request.js';
import type { SavedFile } from './options.js';

/**
 * The first entry of the search path that the project has. All files of the save go there, also those that do not have it yet.
 * Undefined if there is no search path with a branch that may be written to.
 */
export function branchOnSearchPath({ context, root }: Scope): string | undefined {
  const entries = context.options.branchPath?.branches ?? [];
  if (entries.length === 0) return undefined;
  const quiet = new Context({ ...context.options, onEvent() {} });
  const whole = new WholeProject(new ProjectFiles([projectTop(joinParts(root), quiet)], quiet, {}));
  const branch = entries.find(
    (entry) => isNumber(entry) || entry.includes('.') || whole.firstSymbol([entry]) !== undefined,
  );
  if (branch !== undefined) return branch;
  const reason = `no branch of the search path is present: ${entries.join(', ')}; "rcs branch NAME" starts one; nothing was saved`;
  throw new RcsError('no-such-point', reason);
}

/** One commit lies on one branch. */
export function requireOneBranch(files: SavedFile[], { options }: Context): void {
  const byBranch = new Map(files.map(({ workingFile }) => [options.currentBranch!(workingFile) ?? TRUNK, workingFile]));
  if (options.branchPath || byBranch.size < 2) return;
  const places = [...byBranch].map(([branch, file]) => `${file} is on ${branch}`).join(', and ');
  throw new RcsError('bad-request', `${places}; save each working copy by itself; nothing was saved`);
}

/** `number` is what the branch's name stands for in this history. */
function requireAtTip(
  { history, files }: Archive,
  name: string,
  number: string | undefined,
  latest: Delta | undefined,
): void {
  const refusal = (cause: string): RcsError =>
    new RcsError('bad-revision', `cannot be saved on ${name}, since ${cause}`, { file: files.workingFile });
  if (number !== undefined && !isBranch(number)) throw refusal('that is a revision, and not a branch');
  if (!history.head && number !== undefined && fieldCount(number) === 1) return;
  const tip = number === undefined ? undefined : revisionsNamed(history, number).at(-1);
  if (!tip) throw refusal('it has no such branch');
  if (tip !== latest) throw refusal(`your lock is on revision ${latest!.number}, and not on ${tip.number}`);
}

async function addPlaceholder(archive: Archive, name: string, options: CheckInOptions): Promise<Delta> {
  const message = placeholderLog(splitName(archive.files.workingFile)[1], name, !archive.history.head);
  const request = { ...options, message, state: 'dead', force: true };
  return (await addRevision(archive, gatherRequest(archive, request, undefined), request)).delta;
}

/**
 * Gives a history the branch's name if it lacks that. Returns the branch's number, and the revision that the next one follows.
 *
 * As in CVS, a file that is new on a branch starts with a dead revision: on the trunk, or on the branch if the trunk has the file.
 */
export async function enterBranch(
  archive: Archive,
  name: string,
  latest: Delta | undefined,
  commit: Pick<CheckInOptions, 'author' | 'date'>,
): Promise<[branch: string | undefined, parent: Delta | undefined]> {
  const { history } = archive;
  if (name === TRUNK) return [latest && withoutLastField(latest.number), latest];

  const [number] = definedEntries(history, [name]);
  const isLacking = number === undefined && !name.includes('.');
  const mayStart = history.head !== undefined || !archive.context.options.branchPath?.required;
  if (!isLacking || !mayStart) {
    requireAtTip(archive, name, number, latest);
    return [number, latest];
  }

  const root = history.chain(history.head).at(-1);
  const start = latest ?? root ?? (await addPlaceholder(archive, name, { ...commit, revision: '1.1', content: '' }));
  const branch = freeBranchNumber(history, start);
  history.setSymbol(name, branch);
  if (latest || isPlaceholder(start)) return [branch, start];

  // It has the date of its parent, so that the branch lacks the file at any earlier date.
  const date = fromStamp(meantStamp(start), archive.context);
  const content = revisionText(history, start);
  return [branch, await addPlaceholder(archive, name, { ...commit, date, revision: branch, content })];
}
