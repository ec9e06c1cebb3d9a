// The tracked files of a scope, for the commands that work on them one by one.
import type { Archive } from '../../archive/archive.js';
import { someOf } from '../../base/quoting.js';
import type { FilePair } from '../../files/pairing.js';
import { findWithinReach } from '../../files/walk.js';
import { baseOf } from '../base/base.js';
import { directoriesAmong, warnOfWorkingCopy, workingFiles, type HistoryNames } from './histories.js';
import { IgnoreFiles, RCSIGNORE } from './ignore-files.js';
import type { Scope } from './scope.js';
import { noteUnread } from './unread.js';
import { isUntrackedFile } from './untracked.js';

/** A directory is searched for a history only as far as this many other files. */
const REACH = 2000;

/** `skipped` has each directory that a search has not gone into, and whether a recursive one would. */
function warnOfSkipped(skipped: Map<string, boolean>, histories: HistoryNames[], scope: Scope): void {
  if (skipped.size === 0) return;
  const found = new Set(histories.flat().map(({ rcs }) => scope.keyOf(rcs)));
  const byMessage = new Map<string, string[]>();
  for (const [directory, isBelow] of [...skipped].filter(([each]) => !scope.isNamed(each))) {
    const first = findWithinReach(directory, scope.context, { recursive: true, most: 1, reach: REACH });
    if (first?.every(({ rcs }) => found.has(scope.keyOf(rcs)))) continue;
    const advice = isBelow
      ? '--recursive includes subdirectories'
      : 'a link to a directory is followed only if it is named';
    const message = `${first ? 'left out the histories in' : 'did not look for histories in all of'} %s; ${advice}`;
    byMessage.set(message, [...(byMessage.get(message) ?? []), directory]);
  }
  for (const [message, names] of byMessage) {
    scope.context.warn(
      message.replace('%s', () => someOf(names)),
      undefined,
      'left-out',
    );
  }
}

const ignoreFilesOf = new WeakMap<Scope, IgnoreFiles>();

function isIgnored(path: string, isDirectory: boolean, scope: Scope): boolean {
  if (!ignoreFilesOf.has(scope)) ignoreFilesOf.set(scope, new IgnoreFiles(scope, RCSIGNORE, 'warn'));
  return ignoreFilesOf.get(scope)!.ignoring(path, isDirectory) !== undefined;
}

/** A file that has been removed and is ignored is no longer tracked, unless it is named. */
export function isNoLongerTracked(archive: Archive, scope: Scope): boolean {
  if (baseOf(archive)?.state !== 'dead' || scope.isEitherNamed(archive.files)) return false;
  return isIgnored(archive.files.workingFile, false, scope);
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
}

export interface TrackedFile extends FilePair {
  /** The search has seen that both are regular files, and no links. */
  isPlain: boolean;
}

/** Each history once and each working file once. What cannot be read is reported, and what is left out gets a warning. */
export function trackedFiles(
  scope: Scope,
  { recursive, forSave = false, findsUntracked = forSave }: TrackedSearch,
): TrackedFile[] {
  const { context } = scope;
  const skipped = new Map<string, boolean>();
  const others: string[] = [];
  const regular = new Set<string>();
  let hasFailed = false;
  const histories = scope.histories({
    recursive,
    onError(error, path) {
      if (findsUntracked && error.code === 'not-found' && isUntrackedFile(path, context)) return;
      if (forSave && isIgnoredDirectory(path, scope)) return context.warn(error.reason, path, 'left-out');
      hasFailed = true;
      context.report(error);
    },
    onRegular: (file) => regular.add(file),
    onOther: (file) => others.push(file),
    onSkippedDirectory: (directory, isLink) => skipped.set(directory, !isLink && !recursive),
  });
  if (!forSave) noteUnread(others, context, { scope });
  if (!forSave) warnOfSkipped(skipped, histories, scope);
  if (histories.length > 0 && !forSave) warnOfWorkingCopy(scope.directories, context);
  const workingCopy = histories.length === 0 && !forSave && !hasFailed && scope.workingCopyError();
  if (workingCopy) context.report(workingCopy);
  return workingFiles(context, histories, forSave).map(({ rcs, working }) => ({
    rcs,
    working,
    isPlain: regular.has(rcs) && regular.has(working),
  }));
}
