// Which revision of a history is the latest one for this user, so that a save would go on from it.
import type { Delta } from '@commav/format-grammar';
import { revisionsOn, select } from '@commav/format-grammar/revisions/internal';
import { lockedBy } from '@commav/locking';
import { isBranch, withoutLastField } from '@commav/revnum';
import type { Archive } from '../archive/archive.js';
import { RcsError } from '../base/error.js';
import { applyBranchPath, definedEntries } from '../history/branch-path.js';
import type { History } from '../history/history.js';
import { revisionsNamed } from '../history/symbols.js';

export const TRUNK = 'trunk';

const warned = new WeakSet<History>();

/** The tip of the file's own default branch, whatever the search path is. */
export function defaultRevision({ history, context }: Archive): Delta {
  try {
    return history.file.branch === undefined ? history.head! : select(history, history.file.branch);
  } catch (error) {
    if (!(error instanceof RcsError) || error.code !== 'no-such-revision') throw error;
    const message = `the default branch ${history.file.branch} has no revision; the trunk is used`;
    if (!warned.has(history)) context.warn(message, history.name, 'bad-symbol');
    warned.add(history);
    return history.head!;
  }
}

/** The current branch of a file's working copy, which may be {@link TRUNK}. A search path overrides it. */
export function currentBranchOf({ context: { options }, files }: Archive): string | undefined {
  return options.branchPath ? undefined : options.currentBranch?.(files.workingFile);
}

/** A branch without revisions holds the one that it starts at. Undefined if the file is not on that branch. */
export function tipOfBranch(archive: Archive, name: string): Delta | undefined {
  const { history } = archive;
  if (name === TRUNK) return history.head && defaultRevision(archive);
  const number = history.symbol(name);
  if (number === undefined) return undefined;
  const tip = revisionsNamed(history, number).at(-1);
  if (tip) return tip;
  throw history.error('no-such-revision', `symbol ${name} names ${number}, which does not exist`);
}

/**
 * What `HEAD` means in a file that has revisions: the tip of the current branch, of the first branch of the search path that has
 * a revision, or else of the file's own default branch. Undefined if the file is not on the current branch.
 */
export function defaultTip(archive: Archive): Delta | undefined {
  const [{ history, context }, branch] = [archive, currentBranchOf(archive)];
  if (branch !== undefined) return tipOfBranch(archive, branch);
  if (context.options.branchPath) applyBranchPath(history, context.options.branchPath);
  return history.branchOverride === undefined ? defaultRevision(archive) : select(history);
}

/** After {@link defaultTip}, whether `HEAD` means a branch. An `Attic` only keeps a file off the trunk. */
export function isOffTrunk(archive: Archive): boolean {
  return archive.history.branchOverride?.includes('.') ?? (currentBranchOf(archive) ?? TRUNK) !== TRUNK;
}

/** Like {@link defaultTip}. But if the search path begins with a branch that has no revision yet, a save starts that one. */
function tipToSaveOn(archive: Archive): Delta | undefined {
  const { history, context } = archive;
  const { branchPath, currentBranch: isProjectCommand } = context.options;
  const [first] = isProjectCommand && branchPath ? definedEntries(history, branchPath.branches) : [];
  const isUnborn = first !== undefined && isBranch(first) && revisionsOn(history, first).length === 0;
  return (isUnborn ? history.get(withoutLastField(first)) : undefined) ?? defaultTip(archive);
}

/** The revisions that the user has locked, on any branch. */
export function allOwnLocks({ history, file, context }: Archive): Delta[] {
  return file.locks.length === 0 ? [] : lockedBy(file, context.login).flatMap((number) => history.get(number) ?? []);
}

/** Once `rcs switch` has chosen the branch, a lock on any other revision than its tip does not choose the latest revision. */
export function ownLockedRevisions(archive: Archive): Delta[] {
  const locked = allOwnLocks(archive);
  if (locked.length === 0 || currentBranchOf(archive) === undefined) return locked;
  return locked.filter((delta) => delta === defaultTip(archive));
}

/** The revision that the user has locked, or else the tip. Undefined if there are no revisions, or none on the current branch. */
export function latestRevision(archive: Archive): Delta | undefined {
  return ownLockedRevisions(archive)[0] ?? (archive.history.head && tipToSaveOn(archive));
}

/** Whether a file has a history, but is not in the project at its latest revision. */
export function isAbsentAt({ history }: Archive, latest: Delta | undefined): boolean {
  return latest ? latest.state === 'dead' : history.head !== undefined;
}
