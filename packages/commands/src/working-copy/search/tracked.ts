// The tracked files of a scope, for the commands that work on them one by one.
import type { RcsError } from '../../base/error.js';
import { someOf } from '../../base/quoting.js';
import type { FilePair } from '../../files/pairing.js';
import { directoriesAmong, warnOfWorkingCopy, type HistoryNames } from '../../project/scope/histories.js';
import { IgnoreFiles, RCSIGNORE } from './ignore-files.js';
import type { Scope } from '../../project/scope/scope.js';
import { hasOtherHistory, noteUnread } from '../../project/scope/unread.js';
import { isRecordFile, NEVER_SAVED } from '../../project/scope/record-name.js';
import type { UnchangedFiles } from '../unchanged-files.js';
import { workingFiles } from './shared-histories.js';
import { isUntrackedFile } from './untracked.js';

function warnOfSkipped({ skipped, histories }: Found, scope: Scope, unchanged: UnchangedFiles | undefined): void {
  if (skipped.size === 0) return;
  const pairs = [...histories.flat(), ...(unchanged?.skippedFiles() ?? [])];
  const found = new Set(pairs.map(({ rcs }) => scope.keyOf(rcs)));
  const byMessage = new Map<string, string[]>();
  for (const [directory, isBelow] of [...skipped].filter(([each]) => !scope.isNamed(each))) {
    const hasOther = hasOtherHistory(directory, scope.context, (rcs) => found.has(scope.keyOf(rcs)));
    if (hasOther === false) continue;
    const advice = isBelow
      ? '--recursive includes subdirectories'
      : 'a link to a directory is followed only if it is named';
    const message = `${hasOther ? 'left out the histories in' : 'did not look for histories in all of'} %s; ${advice}`;
    byMessage.set(message, [...(byMessage.get(message) ?? []), directory]);
  }
  for (const [message, names] of byMessage) {
    scope.context.warn(
      message.replace('%s', () => someOf(names)),
      undefined,
      'left-out',
      { names },
    );
  }
}

const ignoreFilesOf = new WeakMap<Scope, IgnoreFiles>();

export function isIgnored(path: string, isDirectory: boolean, scope: Scope): boolean {
  if (!ignoreFilesOf.has(scope)) ignoreFilesOf.set(scope, new IgnoreFiles(scope, RCSIGNORE, 'warn'));
  return ignoreFilesOf.get(scope)!.ignoring(path, isDirectory) !== undefined;
}

/** Such a directory may hold histories, and so is searched. But if it is closed, it does not stop a save. */
function isIgnoredDirectory(path: string, scope: Scope): boolean {
  return directoriesAmong([path], scope.context).length > 0 && isIgnored(path, true, scope);
}

interface TrackedSearch {
  recursive?: boolean | undefined;
  forSave?: boolean;
  /** The caller looks for the files without a history too, so naming one is no error. */
  findsUntracked?: boolean | undefined;
  /** The files that this has skipped are then not in the result. */
  unchanged?: UnchangedFiles;
}

export interface TrackedFile extends FilePair {
  /** The search has seen that both are regular files, and no links. */
  isPlain: boolean;
}

interface Found {
  histories: HistoryNames[];
  regular: Set<string>;
  others: string[];
  /** Each directory that the search has not gone into, and whether a recursive one would. */
  skipped: Map<string, boolean>;
  failures: [RcsError, path: string][];
}

function search(scope: Scope, recursive: boolean | undefined, unchanged: UnchangedFiles | undefined): Found {
  const found: Found = { histories: [], regular: new Set(), others: [], skipped: new Map(), failures: [] };
  found.histories = scope.histories({
    recursive,
    narrow: unchanged && ((directory, entries) => unchanged.withoutUnchanged(directory, entries)),
    onError: (error, path) => found.failures.push([error, path]),
    onRegular: (file) => found.regular.add(file),
    onOther: (file) => found.others.push(file),
    onSkippedDirectory: (directory, isLink) => found.skipped.set(directory, !isLink && !recursive),
  });
  if (!unchanged?.mayHaveMissedConflict(found.histories)) return found;
  unchanged.stopSkipping();
  return search(scope, recursive, undefined);
}

/** Each history once and each working file once. What cannot be read is reported, and what is left out gets a warning. */
export function trackedFiles(
  scope: Scope,
  { recursive, forSave = false, findsUntracked = forSave, unchanged }: TrackedSearch,
): TrackedFile[] {
  const { context } = scope;
  const found = search(scope, recursive, unchanged);
  const { histories, regular, others, failures } = found;
  let hasFailed = false;
  for (const [error, path] of failures) {
    if (findsUntracked && error.code === 'not-found' && isUntrackedFile(path, context)) continue;
    if (forSave && isIgnoredDirectory(path, scope)) context.warn(error.reason, path, 'left-out');
    else {
      hasFailed = true;
      context.report(error);
    }
  }
  if (!forSave) {
    noteUnread(others, context, { scope, skippedDirectories: found.skipped.keys() });
    warnOfSkipped(found, scope, unchanged);
    const hasHistories = histories.length > 0 || unchanged?.hasSkippedAny;
    if (hasHistories) warnOfWorkingCopy(scope.directories, context);
    const workingCopy = !hasHistories && !hasFailed && scope.workingCopyError();
    if (workingCopy) context.report(workingCopy);
  }
  return workingFiles(context, histories, forSave).flatMap(({ rcs, working }) => {
    if (!isRecordFile(working)) return { rcs, working, isPlain: regular.has(rcs) && regular.has(working) };
    context.warn(`left out: ${NEVER_SAVED}`, rcs, 'left-out');
    return [];
  });
}
