// Whether a working file that has no record may belong to a branch. docs/project-rules.md states the rules.
import type { Delta } from '@commav/format-grammar';
import { lineage, revisionsOn, revisionText } from '@commav/format-grammar/revisions/internal';
import { withoutLastField } from '@commav/revnum';
import { sameBytes } from '../base/bytes.js';
import { RcsError } from '../base/error.js';
import { forShell } from '../base/quoting.js';
import { branchNamed } from '../history/symbols.js';
import { isPlaceholder } from '../project/read/cvs-conventions.js';
import { isSaveId } from '../project/save-id.js';
import { hasChangesBetween, tryMerge } from './merge-test.js';
import type { WorkingFile } from './working-file.js';

/** The revisions of a branch that a save has added to. There are none if a record or a search path says which branch is current. */
function savedOnBranch({ archive: { history, context }, hasRecord }: WorkingFile, name: string): Delta[] {
  const number = hasRecord || context.options.branchPath ? undefined : branchNamed(history, name);
  const revisions = number === undefined ? [] : revisionsOn(history, number);
  return revisions.some(({ commitId }) => isSaveId(commitId)) ? revisions : [];
}

/**
 * Only the record knows the current branch. Without it, a file counts as being on the trunk only if it plainly lacks what has been
 * saved on a branch, or has all that the trunk has instead.
 */
export function mayBeOnBranch(file: WorkingFile, name: string): boolean {
  const { archive, content: working } = file;
  const { history } = archive;
  const revisions = savedOnBranch(file, name).filter(({ state }) => state !== 'dead');
  if (!working || revisions.length === 0) return false;

  const [{ latest, content }, tip] = [file.compare(), revisions.at(-1)!];
  if (!latest || content === 'current' || lineage(history, latest).includes(tip)) return false;
  if (hasChangesBetween(archive, working.bytes, tip, latest)) return false;

  const start = history.get(withoutLastField(withoutLastField(tip.number)))!;
  // A file that was new on the branch shares no lines with another of the same name.
  if (start.state === 'dead') return hasChangesBetween(archive, working.bytes, start, tip);
  const differs = (delta: Delta): boolean => !sameBytes(revisionText(history, delta), revisionText(history, start));
  return revisions.some((delta) => differs(delta) && tryMerge(archive, working.bytes, start, delta) !== 'lacks');
}

/** For a file that is missing. */
function mayBeRemovedOnBranch(file: WorkingFile, name: string): boolean {
  const tip = savedOnBranch(file, name).at(-1);
  return tip?.state === 'dead' && !isPlaceholder(tip);
}

/** The error with which a save or an update must fail, so that it does not move a branch's work to the trunk. */
export function doubtOfBranch(file: WorkingFile): RcsError | undefined {
  if (file.hasRecord) return undefined;
  const isInDoubt = file.content ? mayBeOnBranch : mayBeRemovedOnBranch;
  const branch = file.archive.file.symbols.find(({ name }) => isInDoubt(file, name))?.name;
  if (branch === undefined) return undefined;
  const advice = `run "rcs switch ${forShell(branch)}" if you were on that branch, and "rcs switch trunk" if you were not`;
  const reason = `may have ${file.content ? 'changes of' : 'been removed on'} the branch ${branch}, and no record says which branch is current; ${advice}`;
  return new RcsError('out-of-date', reason, { file: file.name });
}
