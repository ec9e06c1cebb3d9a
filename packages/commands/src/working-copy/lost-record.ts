// Whether a working file that has no record may belong to a branch. docs/project-rules.md states the rules.
import { withoutLastField } from '@commav/revnum';
import { RcsError } from '../base/error.js';
import { forShell } from '../base/quoting.js';
import { revisionsOn } from '../history/lookup.js';
import { lineage } from '../history/order.js';
import { branchNamed } from '../history/symbols.js';
import { isSaveId } from '../project/save-id.js';
import { hasChangesBetween, tryMerge } from './merge-test.js';
import type { WorkingFile } from './working-file.js';

/**
 * Only the record knows the current branch. Without it, a file counts as being on the trunk only if it plainly lacks what has been
 * saved on a branch, or has all that the trunk has instead.
 */
export function mayBeOnBranch(file: WorkingFile, name: string): boolean {
  const { archive, content: working } = file;
  const { history, context } = archive;
  if (file.hasRecord || context.options.branchPath || !working) return false;

  const number = branchNamed(history, name);
  const revisions = number === undefined ? [] : revisionsOn(history, number).filter(({ state }) => state !== 'dead');
  if (!revisions.some(({ commitId }) => isSaveId(commitId))) return false;
  const [{ latest, content }, first, tip] = [file.compare(), revisions[0]!, revisions.at(-1)!];
  if (!latest || content === 'current' || lineage(history, latest).includes(tip)) return false;
  if (hasChangesBetween(archive, working.bytes, tip, latest)) return false;

  const start = history.get(withoutLastField(number!))!;
  // A file that was new on the branch shares no lines with another of the same name.
  if (start.state === 'dead') return hasChangesBetween(archive, working.bytes, start, tip);
  return tryMerge(archive, working.bytes, start, first) !== 'lacks';
}

/** The error with which a save or an update must fail, so that it does not move a branch's work to the trunk. */
export function doubtOfBranch(file: WorkingFile): RcsError | undefined {
  const branch = file.hasRecord
    ? undefined
    : file.archive.file.symbols.find(({ name }) => mayBeOnBranch(file, name))?.name;
  if (branch === undefined) return undefined;
  const advice = `run "rcs switch ${forShell(branch)}" if you were on that branch, and "rcs switch trunk" if you were not`;
  const reason = `may have changes of the branch ${branch}, and no record says which branch is current; ${advice}`;
  return new RcsError('out-of-date', reason, { file: file.name });
}
