// The text of `rcs status --summary`.
import type { ConflictKind, StatusResult, StatusSummary } from '@commav/commands';
import { forShell, printable } from '../terminal/printable.js';

const operandsFor = (paths: string[]): string =>
  paths.map((path) => printable(forShell(path.replace(/^-/, './-')))).join(' ');

const CONFLICTS: Record<ConflictKind, string> = {
  text: 'has conflict markers',
  binary: "binary; the other side's text lies beside it",
  'removed-here': 'removed here, and edited on the other side',
  'removed-there': 'edited here, and removed on the other side',
  'in-the-way': "was in the way; the other side's text lies beside it",
};

/** What a row's status leaves unsaid. */
export function remarkOn(result: StatusResult, { removedElsewhere, removedByJoin }: StatusSummary): string {
  const { status, content, stale, revision, locker, replacedBy, conflict } = result;
  if (conflict) return ` (${CONFLICTS[conflict]})`;
  if (removedByJoin.includes(result.workingFile)) return ' (to be saved as removed)';
  if (replacedBy) return ` (now a ${replacedBy})`;
  if (content === 'outdated' && removedElsewhere.includes(result.workingFile)) return ' (removed elsewhere)';
  if (status === 'missing') return stale ? ` (revision ${revision} has not been checked out here)` : '';
  if (stale === 'lost-keywords') return ' (read-only, and has lost its keywords)';
  if (status === 'modified' && locker) return ` (locked by ${printable(locker)})`;
  return status === 'outdated' && content === 'edited' ? ' (with edits of yours)' : '';
}

/** The current branch, and the step that should come first. */
export function lastLine(summary: StatusSummary): string {
  const { branch, hasHistories } = summary;
  const place =
    branch === undefined || !hasHistories
      ? ''
      : `On ${branch === 'trunk' ? 'the trunk' : `branch ${printable(branch)}`}. `;
  return place + nextStep(summary);
}

function nextStep({
  tracked,
  untracked,
  hasHistories,
  paths,
  unsaved,
  removedByJoin,
  unfinished,
}: StatusSummary): string {
  const operands = paths.join() === '.' ? [] : [operandsFor(paths)];
  if (unfinished) return `A command was interrupted; "${printable(unfinished)}" does the rest.`;
  if (tracked.some(({ conflict }) => conflict)) {
    return 'Resolve the conflicts, and then save. "rcs save --dry-run" says how to resolve each.';
  }
  const stale = tracked.filter((file) => file.stale);
  const link = stale.find(({ replacedBy }) => replacedBy === 'link');
  if (link) {
    const file = operandsFor([link.workingFile]);
    return `"rcs save ${file}" saves what that link leads to, and "rcs restore ${file}" puts a file in its place.`;
  }
  if (stale.some((file) => file.stale !== 'lost-keywords')) {
    return `Some files are out of date; "${['rcs update', ...operands].join(' ')}" brings them up to date, and keeps your edits.`;
  }
  if (stale[0]) {
    return `"rcs restore ${operandsFor([stale[0].workingFile])}" brings back the keywords that it has lost.`;
  }
  if (tracked.length + untracked.length + unsaved.length === 0) {
    return hasHistories
      ? 'Nothing to save: all files are up to date.'
      : 'No file here is tracked; "rcs save FILE" starts a history.';
  }
  const isAnyMissing = tracked.filter(({ status }) => status === 'missing').length > removedByJoin.length;
  const words = [
    'rcs save',
    ...(untracked.length > 0 ? ['--all'] : []),
    ...(isAnyMissing ? ['--delete'] : []),
    ...operands,
  ];
  const joins = unsaved.length > 0 ? `, with ${printable(unsaved.map((command) => `"${command}"`).join(' and '))}` : '';
  const proviso = tracked.some(({ locker }) => locker) ? " unless another user's lock is in the way" : '';
  return `"${words.join(' ')}" records all of this${joins}${proviso}${isAnyMissing ? ', and "rcs restore FILE" brings a missing file back' : ''}.`;
}
