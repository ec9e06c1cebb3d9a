// The text of `rcs status --summary`.
import type { StatusResult, StatusSummary } from '@commav/commands';
import { forShell, printable } from '../terminal/printable.js';

/** More files than this are not named in a command that the last line suggests. */
const MOST_OPERANDS = 5;

const operandsFor = (paths: string[]): string =>
  paths.map((path) => printable(forShell(path.replace(/^-/, './-')))).join(' ');

/** What a row's status leaves unsaid. */
export function remarkOn({ status, content, stale, revision, locker }: StatusResult): string {
  if (status === 'missing') return stale ? ` (revision ${revision} has not been checked out here)` : '';
  if (stale === 'lost-keywords') return ' (read-only, and has lost its keywords)';
  if (status === 'modified' && locker) return ` (locked by ${printable(locker)})`;
  return status === 'outdated' && content === 'edited' ? ' (with edits of yours)' : '';
}

/** The last line, which names the step that should come first. */
export function nextStep({ tracked, untracked, hasHistories, paths }: StatusSummary): string {
  const stale = tracked.filter((file) => file.stale);
  const edited = stale.find(({ content }) => content === 'edited');
  if (edited) {
    return `Some edited files are out of date; "rcs status ${operandsFor([edited.workingFile])}" says what to do.`;
  }
  if (stale.length > 0) {
    // A restore of whole directories would also set the modified files back.
    const isAll = stale.length === tracked.length && stale.length > MOST_OPERANDS;
    const files = isAll ? paths : stale.slice(0, MOST_OPERANDS).map(({ workingFile }) => workingFile);
    const which = isAll || files.length === stale.length ? 'them' : 'the first of them';
    return `Some files are out of date; "rcs restore ${operandsFor(files)}" brings ${which} up to date.`;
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
  return `"${words.join(' ')}" records all of this${isAnyMissing ? ', and "rcs restore FILE" brings a missing file back' : ''}.`;
}
