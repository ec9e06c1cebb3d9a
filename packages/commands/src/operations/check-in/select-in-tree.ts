// Which files of a tree `ci --recursive` checks in.
import { readArchive } from '../../archive/archive.js';
import { Context, type CommonOptions } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import type { FileName } from '../../files/pairing.js';
import { DEFAULT_STATE } from '../../history/placement.js';
import { ownLockedRevisions } from '../../project/latest-revision.js';
import { Scope } from '../../project/scope/scope.js';
import { describeAbsence, explainUndoing } from '../../working-copy/messages.js';
import { WorkingCopy } from '../../working-copy/working-copy.js';
import type { WorkingFile } from '../../working-copy/working-file.js';

/** A file gets a new revision, or is checked in only to release its lock, or is left alone. */
export type Selection = 'modified' | 'unchanged' | 'passed over';

function select(file: WorkingFile, force: boolean, context: Context): Selection {
  const { name, occupant, archive } = file;
  if (!file.content) {
    if (occupant !== 'nothing' && file.latest?.state !== 'dead') {
      context.alert(`passed over, since it ${describeAbsence(occupant)}`, name, 'working-file');
    }
    return 'passed over';
  }
  const comparison = file.compare();
  const { latest, content, stale } = comparison;
  if (content === 'current') {
    if (ownLockedRevisions(archive).length === 0) return 'passed over';
    return latest!.state === DEFAULT_STATE ? 'unchanged' : 'modified';
  }
  if (content === 'outdated') {
    context.alert('passed over, since it is a copy of an older revision', name, 'working-file');
    return 'passed over';
  }
  const risk =
    stale === 'lost-keywords'
      ? 'it is read-only and has lost its keywords'
      : 'it is out of date, and may undo a newer revision';
  const isLocked = ownLockedRevisions(archive).length > 0;
  if (stale && !force && !(isLocked && stale === 'lost-keywords')) {
    context.report(new RcsError('out-of-date', `passed over, since ${risk}; -f checks it in`, { file: name }));
    return 'passed over';
  }
  if (stale || comparison.mayUndo) context.alert(stale ? risk : explainUndoing(comparison), name, 'working-file');
  return 'modified';
}

/** Returns a function that decides on one file under these paths. It reads the working copy's record, and never writes it. */
export function selectForCheckIn(
  paths: string[],
  options: CommonOptions & { force?: boolean | undefined },
): (file: FileName) => Promise<Selection> {
  const context = new Context(options);
  const copy = new WorkingCopy(new Scope(paths, context));
  // The check-in gives the history's own warnings again.
  return (file) =>
    readArchive(file, context.silent.options, (archive) =>
      select(copy.fileOf(archive), options.force ?? false, context),
    );
}
