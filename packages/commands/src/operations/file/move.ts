import { requireAccess, type Replacement } from '@commav/locking';
import { Archive, withArchive } from '../../archive/archive.js';
import { Context, type CommonOptions } from '../../archive/context.js';
import { isShared } from '../../archive/permissions.js';
import { RcsError, systemError, unlessUnreachable } from '../../base/error.js';
import { checked, requireType, STRING } from '../../base/option-types.js';
import { forShell, someOf } from '../../base/quoting.js';
import { isHalfMoved, Mover, nameIsTaken, type Move } from '../../files/changing/move.js';
import { makeDirectoryFor } from '../../files/changing/upkeep.js';
import { OTHERS_READ } from '../../files/file-system.js';
import { inOneDirectory, isSameFile } from '../../files/letter-case.js';
import type { FilesUsed } from '../../files/locate.js';
import { candidates, workingBase, type FilePair } from '../../files/pairing.js';
import { PathResolver } from '../../files/path-resolver.js';
import { directoryOf, prefixFor, splitName } from '../../files/paths.js';
import { statusOf } from '../../files/read-file.js';
import { isAsPrivateAs } from '../../files/readers.js';
import { semaphoreOf, withSemaphore } from '../../files/semaphore.js';
import { findFiles, isHistoryDirectory, locateHistory, pairOf } from '../../files/walk.js';
import { revisionsNamed } from '../../history/symbols.js';
import { HistoryPlaces } from '../../working-copy/search/history-places.js';
import { isRecordFile } from '../../project/scope/record-name.js';
import { Scope } from '../../project/scope/scope.js';
import { WorkingCopy } from '../../working-copy/working-copy.js';

/** What {@link move} did. */
export interface MoveResult {
  /** The old names. */
  from: FilesUsed;
  /** The new names. */
  to: FilesUsed;
  /** False if there was no working file, or if it keeps its name. */
  isWorkingFileMoved: boolean;
}

const isDirectory = ({ fs }: Context, name: string): boolean => statusOf(fs, name)?.kind === 'folder';
const entryAt = ({ fs }: Context, name: string): ReturnType<typeof statusOf> =>
  statusOf(fs, name, { followLinks: false });

function isSameName(context: Context, left: string, right: string): boolean {
  return splitName(left)[1] === splitName(right)[1] && inOneDirectory(context.fs, left, right);
}

/** A move that was killed at its very end has at most the record left to change. Nothing shows whether that was this one. */
async function missingSource(error: RcsError, from: string, to: string, context: Context): Promise<RcsError> {
  if (error.code !== 'not-found' || error.repository) return error;
  if (entryAt(context, from)) return new RcsError('not-found', 'has no history', { file: from });
  const moved = isDirectory(context, to) ? prefixFor(to) + splitName(from)[1] : to;
  const history = unlessUnreachable(() => locateHistory(moved, context).rcsFile);
  if (!history) return error;
  const copy = new WorkingCopy(new Scope([from, moved], context));
  // A move between two records writes the new entry first.
  if (copy.records.entryOf(moved)) copy.records.set(from, undefined);
  else copy.noteMove(from, moved);
  if (copy.records.hasChanges) await copy.records.write();
  return new RcsError(error.code, `${error.reason}; it may have been moved already, since ${history} exists`, error);
}

async function sourceOf(name: string, to: string, context: Context): Promise<FilePair> {
  if (isDirectory(context, name)) {
    throw new RcsError('bad-request', 'is a folder; a plain mv takes its histories along', { file: name });
  }
  let failure: RcsError | undefined;
  const [found] = findFiles([name], context, { onError: (error) => (failure = error) });
  if (!found) throw await missingSource(failure!, name, to, context);
  const { pair } = found;
  if (entryAt(context, pair.rcs)?.kind === 'link') {
    throw new RcsError('bad-request', 'is a symbolic link; move the RCS file that it leads to', { file: pair.rcs });
  }
  return pair;
}

/** Unless it is named, the history goes where `ci` would put it, or from one `.src` into another. */
function destinationOf(given: string, source: FilePair, context: Context, homes: HistoryPlaces): FilePair {
  const { suffixes } = context;
  const isRcsDirectory = /(?:^|[/\\])RCS[/\\]*$/.test(given);
  const isInto = isDirectory(context, given) || splitName(given)[1] === '' || isRcsDirectory;
  const name = isInto ? prefixFor(given) + splitName(isRcsDirectory ? source.rcs : source.working)[1] : given;
  const exists = (file: string): boolean => isDirectory(context, directoryOf(file));
  if (!exists(name) && !context.allowsNewDirectories) throw systemError('ENOENT', directoryOf(name));
  const base = workingBase(name, suffixes);
  if (base !== undefined) return pairOf(name, base, context);
  const { places } = candidates(name, suffixes);
  const inSrc = `${splitName(name)[0]}.src/${splitName(places[0]!)[1]}`;
  if (splitName(directoryOf(source.rcs))[1] === '.src' && exists(inSrc)) return { working: name, rcs: inSrc };
  if (homes.needsRcs(name) && !isHistoryDirectory(directoryOf(name), context)) {
    return { working: name, rcs: places[0]! };
  }
  const rcs = places.find(exists) ?? (context.allowsNewDirectories ? (places[1] ?? places[0]) : undefined);
  if (rcs === undefined) throw systemError('ENOENT', directoryOf(places[0]!));
  return { working: name, rcs };
}

function requireFreeNames(source: FilePair, target: FilePair, context: Context): void {
  const isTaken = (name: string, by: string): boolean =>
    isDirectory(context, directoryOf(name)) &&
    entryAt(context, name) !== undefined &&
    !isSameFile(context.fs, by, name) &&
    !(
      [target.working, target.rcs].includes(name) &&
      isHalfMoved(context.fs, [by, name], by === source.rcs ? 'history' : 'working')
    );
  // After a plain `mv` the working file has its new name already.
  const hasMoved = !entryAt(context, source.working) && !isDirectory(context, target.working);
  if (!hasMoved && isTaken(target.working, source.working)) throw nameIsTaken(target.working);
  const histories = [target.rcs, ...candidates(target.working, context.suffixes).places];
  const taken = histories.find((name) => isTaken(name, source.rcs));
  if (taken !== undefined) throw nameIsTaken(taken);
}

/** A history has only one name, so the file has its new one in every old state too. */
function warnOfReleases({ history, context }: Archive, [from, to]: Move): void {
  const holds = (number: string): boolean => revisionsNamed(history, number).some(({ state }) => state !== 'dead');
  const names = [...new Set(history.file.symbols.filter(({ number }) => holds(number)).map(({ name }) => name))];
  if (names.length === 0) return;
  const [source, target] = [from, to].map(forShell);
  const message =
    `now has this name in ${someOf(names)} too, which may no longer build; to leave old states as they were, ` +
    `undo this with "rcs mv ${target} ${source}", and use a plain mv and "rcs save --all --delete"`;
  context.alert(message, to, 'bad-symbol', { names });
}

/** Returns whether the history has left a place that other working copies may link to, and warns if it has. */
function warnIfUnshared({ files: before, context }: Archive, after: FilesUsed): boolean {
  const resolver = new PathResolver(context.fs);
  if (!isShared({ files: before, context }, resolver) || isShared({ files: after, context }, resolver)) return false;
  const message =
    `has left the shared ${directoryOf(before.rcsFile)}, so other working copies no longer have this history; ` +
    'to share it again, move it into an RCS in the shared place, and link to that RCS';
  context.alert(message, after.rcsFile, 'left-out');
  return true;
}

/**
 * Moves a working file, if there is one, and its history, as `rcs mv` does. Each name is that of a working file or of an
 * RCS file, and `to` may also be a directory. After a plain `mv` of the working file, it takes the history along.
 * Nothing is overwritten, and another user's lock stops the move. It finishes a move that was killed, once that one's
 * semaphores have been cleared.
 *
 * @example
 * ```ts
 * await move('notes.txt', 'docs/readme.txt');
 * ```
 * @throws {@link RcsError}
 */
export async function move(from: string, to: string, options: CommonOptions = {}): Promise<MoveResult> {
  requireType('the old name', from, STRING);
  requireType('the new name', to, STRING);
  options = checked(options);
  const context = new Context(options);
  if (from === '' || to === '') throw new RcsError('bad-request', 'a name is empty');
  const source = await sourceOf(from, to, context);
  const homes = new HistoryPlaces(new Scope([to], context));
  const target = destinationOf(to, source, context, homes);
  if (isSameName(context, source.rcs, target.rcs)) {
    throw new RcsError('bad-request', `is already where ${to} would put it`, { file: source.rcs });
  }
  if (isRecordFile(target.working)) {
    throw new RcsError('bad-request', "is the name of a working copy's record", { file: target.working });
  }
  const copy = new WorkingCopy(new Scope([source.working, target.working], context));

  async function moveArchive(archive: Archive): Promise<MoveResult> {
    requireAccess(archive.file, archive.actor);
    const lock = archive.file.locks.find(({ login }) => login !== context.login);
    if (lock) throw archive.history.error('locked-by-other', `revision ${lock.revision} locked by ${lock.login}`);
    const found = entryAt(context, source.working);
    if (found?.kind === 'folder') throw systemError('EISDIR', source.working);
    const names: Move = [source.working, target.working];
    const working = found && !isSameName(context, ...names) ? names : undefined;

    async function moveBoth(semaphore?: Replacement): Promise<void> {
      requireFreeNames(source, target, context);
      const mover = new Mover(context.fs, context, context.changes);
      await mover.move(working, [source.rcs, target.rcs], semaphore);
      mover.removeLeftovers(names);
      await copy.records.write();
    }
    copy.noteMove(...names);
    if (homes.needsRcs(target.working)) makeDirectoryFor(context.fs, target.rcs);
    const { fs } = context;
    const isExposed = archive.status!.mode & OTHERS_READ && !isAsPrivateAs(fs, [source.rcs], directoryOf(target.rcs));
    const isLiveLink = found?.kind === 'link' && statusOf(fs, source.working);
    const sharesSemaphore = isSameFile(context.fs, semaphoreOf(source.rcs, context), semaphoreOf(target.rcs, context));
    await (sharesSemaphore ? moveBoth() : withSemaphore(target.rcs, context, moveBoth));
    if (!isSameName(context, ...names)) warnOfReleases(archive, names);
    if (isExposed) {
      const cure = `"chmod go= ${forShell(target.rcs)}" makes it private`;
      context.alert(`has left a closed directory, so more people can now read it; ${cure}`, target.rcs, 'permissions');
    }
    if (isLiveLink && !statusOf(fs, target.working)) {
      context.alert('is a link that leads nowhere from its new place', target.working, 'working-file');
    }
    const [directory, isNamed] = [splitName(target.working)[0], workingBase(to, context.suffixes) !== undefined];
    const moved = { rcsFile: target.rcs, workingFile: target.working };
    const isUnshared = warnIfUnshared(archive, moved);
    if (
      !isNamed &&
      !isUnshared &&
      inOneDirectory(context.fs, target.rcs, target.working) &&
      homes.isUnderRcs(target.working)
    ) {
      const [file, home] = [target.working, `${directory}RCS`].map(forShell);
      context.warn(`lies beside its file; "mkdir ${home}; rcs mv ${file} ${home}" puts it out of the way`, target.rcs);
    }
    return {
      from: { rcsFile: source.rcs, workingFile: source.working },
      to: moved,
      isWorkingFileMoved: working !== undefined,
    };
  }
  // A new `RCS` is made as `save` makes it, and so is left to the move itself.
  const deepest = homes.needsRcs(target.working) ? target.working : target.rcs;
  const moving = withArchive(source, 'write', options, (archive) =>
    context.withDirectoriesFor(deepest, () => moveArchive(archive)),
  );
  return moving.catch((error: unknown) => {
    // A killed move leaves two semaphores. Naming both lets the user clear them in one go.
    const semaphore = semaphoreOf(target.rcs, context);
    const isFirst = error instanceof RcsError && error.semaphore !== undefined && error.semaphore !== semaphore;
    if (isFirst && entryAt(context, semaphore)) {
      context.emit({ type: 'error', error: new RcsError('in-use', `RCS file ${target.rcs} is in use`, { semaphore }) });
    }
    throw error;
  });
}
