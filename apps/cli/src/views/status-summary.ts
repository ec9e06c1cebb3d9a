// The text of `rcs status --summary`.
import type { StatusResult, StatusSummary } from '@commav/commands';
import { forShell, printable } from '../terminal/printable.js';

/** More files than this are not named in a command that the last line suggests. */
const MOST_OPERANDS = 5;

const operandsFor = (paths: string[]): string =>
  paths.map((path) => printable(forShell(path.replace(/^-/, './-')))).join(' ');

/** What a row's status leaves unsaid. */
export function remarkOn(result: StatusResult, { removedElsewhere }: StatusSummary): string {
  const { status, content, stale, revision, locker, replacedBy } = result;
  if (replacedBy) return ` (now a ${replacedBy})`;
  if (content === 'outdated' && removedElsewhere.includes(result.workingFile)) return ' (removed elsewhere)';
  if (status === 'missing') return stale ? ` (revision ${revision} has not been checked out here)` : '';
  if (stale === 'lost-keywords') return ' (read-only, and has lost its keywords)';
  if (status === 'modified' && locker) return ` (locked by ${printable(locker)})`;
  return status === 'outdated' && content === 'edited' ? ' (with edits of yours)' : '';
}

/** The last line, which names the step that should come first. */
export function nextStep({ tracked, untracked, removedElsewhere, hasHistories, paths }: StatusSummary): string {
  const stale = tracked.filter((file) => file.stale);
  const edited = stale.find(({ content }) => content === 'edited');
  if (edited) {
    return `Some edited files are out of date; "rcs status ${operandsFor([edited.workingFile])}" says what to do.`;
  }
  const link = stale.find(({ replacedBy }) => replacedBy === 'link');
  if (link) {
    const file = operandsFor([link.workingFile]);
    return `"rcs save ${file}" saves what that link leads to, and "rcs restore ${file}" puts a file in its place.`;
  }
  if (stale.length > 0) {
    // A restore of whole directories would also set the modified files back.
    const isAll = stale.length === tracked.length && stale.length > MOST_OPERANDS;
    const files = isAll ? paths : stale.slice(0, MOST_OPERANDS).map(({ workingFile }) => workingFile);
    const removes = removedElsewhere.length > 0 ? '--delete ' : '';
    const which = isAll || files.length === stale.length ? 'them' : 'the first of them';
    return `Some files are out of date; "rcs restore ${removes}${operandsFor(files)}" brings ${which} up to date.`;
  }
  if (tracked.length + untracked.length === 0) {
    return hasHistories
      ? 'Nothing to save: all files are up to date.'
      : 'No file here is tracked; "rcs save FILE" starts a history.';
  }
  const isAnyMissing = tracked.some(({ status }) => status === 'missing');
  const words = [
    'rcs save',
    ...(untracked.length > 0 ? ['--all'] : []),
    ...(isAnyMissing ? ['--delete'] : []),
    ...(paths.join() === '.' ? [] : [operandsFor(paths)]),
  ];
  const proviso = tracked.some(({ locker }) => locker) ? " unless another user's lock is in the way" : '';
  return `"${words.join(' ')}" records all of this${proviso}${isAnyMissing ? ', and "rcs restore FILE" brings a missing file back' : ''}.`;
}
