// The changes that a save makes to one history in memory.
import type { Delta } from '@commav/format-grammar';
import { revisionText } from '@commav/format-grammar/revisions/internal';
import { addLock, requireAccess } from '@commav/locking';
import { holdsNul } from '../../../base/bytes.js';
import { RcsError } from '../../../base/error.js';
import { isTipOfBranch } from '../../../history/placement.js';
import { currentBranchOf, latestRevision, ownLockedRevisions } from '../../../project/latest-revision.js';
import type { WorkingFile } from '../../../working-copy/working-file.js';
import type { CheckInOptions } from '../../check-in/options.js';
import { addRevision } from '../../check-in/record.js';
import { gatherRequest } from '../../check-in/request.js';
import { enterBranch } from './branch.js';
import type { SavedFile } from './options.js';

export interface SavedChange extends Pick<CheckInOptions, 'message' | 'author' | 'date'> {
  /** The branch that the search path has chosen for the whole save. */
  branch: string | undefined;
  /** The file gets a revision even if it has not changed. */
  force?: boolean | undefined;
}

/** Adds a revision, unless nothing has changed. For a file without content it is a dead one, which keeps the text as in CVS. */
export async function addSavedRevision(
  { archive, content: working, latest }: WorkingFile,
  { branch = currentBranchOf(archive), ...commit }: SavedChange,
): Promise<[SavedFile, Delta] | undefined> {
  const { file, history, context } = archive;
  requireAccess(file, archive.actor);
  const foreign = file.locks.find(({ login }) => login !== context.login);
  if (foreign) {
    throw history.error('locked-by-other', `Revision ${foreign.revision} is already locked by ${foreign.login}.`);
  }
  if (!archive.status) Object.assign(file, { strict: false, expand: holdsNul(working!.bytes) ? 'b' : 'o' });

  const [locked] = ownLockedRevisions(archive);
  if (locked && branch === undefined && !isTipOfBranch(history, locked)) {
    context.warn(
      `your lock is on the older revision ${locked.number}, so this starts a branch`,
      archive.files.workingFile,
    );
  }

  const [revision, parent] =
    branch === undefined ? [undefined, latest] : await enterBranch(archive, branch, latest, commit);
  const change: CheckInOptions = working
    ? { keep: locked && 'locked' }
    : { state: 'dead', content: revisionText(history, parent!) };
  // The check-in releases this lock again, before anything is written.
  if (parent && !locked) addLock(file, parent.number, context.login);
  const options = { ...change, ...commit, revision, branchPath: context.options.branchPath };
  const { outcome, delta } = await addRevision(archive, gatherRequest(archive, options, working), options);
  if (outcome !== 'added') return undefined;
  if (!locked && latestRevision(archive) !== delta) {
    const reason = `stands on revision ${parent!.number}, which is not the last of its branch; to start a branch there, lock it with "rcs -l${parent!.number}"`;
    throw new RcsError('bad-revision', reason, { file: archive.files.workingFile });
  }

  const saved = { ...archive.files, revision: delta.number, previous: latest?.number };
  return [working ? saved : { ...saved, isRemoval: true }, delta];
}
