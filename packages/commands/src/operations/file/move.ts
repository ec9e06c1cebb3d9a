import { requireAccess, type Replacement } from '@commav/locking';
import { withArchive } from '../../archive/archive.js';
import { Context, type CommonOptions } from '../../archive/context.js';
import { RcsError, systemError } from '../../base/error.js';
import { requireType, STRING } from '../../base/option-types.js';
import { forShell } from '../../base/quoting.js';
import { Mover, nameIsTaken, type Move } from '../../files/changing/move.js';
import { makeDirectoryFor } from '../../files/changing/upkeep.js';
import { OTHERS_READ } from '../../files/file-system.js';
import { isSameEntry } from '../../files/letter-case.js';
import type { FilesUsed } from '../../files/locate.js';
import { candidates, workingBase, type FilePair } from '../../files/pairing.js';
import { directoryOf, prefixFor, splitName } from '../../files/paths.js';
import { statusOf } from '../../files/read-file.js';
import { isAsPrivateAs } from '../../files/readers.js';
import { semaphoreOf, withSemaphore } from '../../files/semaphore.js';
import { findFiles, isHistoryDirectory, pairOf, type Found } from '../../files/walk.js';
import { HistoryPlaces } from '../../project/scope/history-places.js';
import { Scope } from '../../project/scope/scope.js';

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

function inOneDirectory({ fs }: Context, left: string, right: string): boolean {
  const [first, second] = [left, right].map((name) => statusOf(fs, directoryOf(name))?.identity);
  return first !== undefined && first === second;
}

function isSameName(context: Context, left: string, right: string): boolean {
  return splitName(left)[1] === splitName(right)[1] && inOneDirectory(context, left, right);
}

/** The same name, or one that the file system takes for it. */
function isSameFile(context: Context, left: string, right: string): boolean {
  return (
    inOneDirectory(context, left, right) && isSameEntry(context.fs, left, splitName(left)[0] + splitName(right)[1])
  );
}

function sourceOf(name: string, context: Context): FilePair {
  if (isDirectory(context, name)) {
    throw new RcsError('bad-request', 'is a folder; a plain mv takes its histories along', { file: name });
  }
  const [{ pair }] = findFiles([name], context, {
    onError(error) {
      const isWorking = error.code === 'not-found' && !error.repository && entryAt(context, name);
      throw isWorking ? new RcsError('not-found', 'has no history', { file: name }) : error;
    },
  }) as [Found];
  if (entryAt(context, pair.rcs)?.kind === 'link') {
    throw new RcsError('bad-request', 'is a symbolic link; move the RCS file that it leads to', { file: pair.rcs });
  }
  return pair;
}

/** Unless it is named, the history goes where `ci` would put it, or from one `.src` into another. */
function destinationOf(given: string, source: FilePair, context: Context, homes: HistoryPlaces): FilePair {
  const { fs, suffixes } = context;
  const isRcsDirectory = /(?:^|[/\\])RCS[/\\]*$/.test(given);
  const isInto = isDirectory(context, given) || splitName(given)[1] === '' || isRcsDirectory;
  const name = isInto ? prefixFor(given) + splitName(isRcsDirectory ? source.rcs : source.working)[1] : given;
  const exists = (file: string): boolean => isDirectory(context, directoryOf(file));
  if (!exists(name) && !fs.hasImplicitFolders) throw systemError('ENOENT', directoryOf(name));
  const base = workingBase(name, suffixes);
  if (base !== undefined) return pairOf(name, base, context);
  const { places } = candidates(name, suffixes);
  const inSrc = `${splitName(name)[0]}.src/${splitName(places[0]!)[1]}`;
  if (splitName(directoryOf(source.rcs))[1] === '.src' && exists(inSrc)) return { working: name, rcs: inSrc };
  if (homes.needsRcs(name) && !isHistoryDirectory(directoryOf(name), context)) {
    return { working: name, rcs: places[0]! };
  }
  const rcs = places.find(exists) ?? (fs.hasImplicitFolders ? (places[1] ?? places[0]) : undefined);
  if (rcs === undefined) throw systemError('ENOENT', directoryOf(places[0]!));
  return { working: name, rcs };
}

function requireFreeNames(source: FilePair, target: FilePair, context: Context): void {
  const isTaken = (name: string, by: string): boolean =>
    isDirectory(context, directoryOf(name)) && entryAt(context, name) !== undefined && !isSameFile(context, by, name);
  // After a plain `mv` the working file has its new name already.
  const hasMoved = !entryAt(context, source.working) && !isDirectory(context, target.working);
  if (!hasMoved && isTaken(target.working, source.working)) throw nameIsTaken(target.working);
  const histories = [target.rcs, ...candidates(target.working, context.suffixes).places];
  const taken = histories.find((name) => isTaken(name, source.rcs));
  if (taken !== undefined) throw nameIsTaken(taken);
}

/**
 * Moves a working file, if there is one, and its history, as `rcs mv` does. Each name is that of a working file or of an
 * RCS file, and `to` may also be a directory. After a plain `mv` of the working file, it takes the history along.
 * Nothing is overwritten, and another user's lock stops the move.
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
  const context = new Context(options);
  if (from === '' || to === '') throw new RcsError('bad-request', 'a name is empty');
  const source = sourceOf(from, context);
  const homes = new HistoryPlaces(new Scope([to], context));
  const target = destinationOf(to, source, context, homes);
  if (isSameName(context, source.rcs, target.rcs)) {
    throw new RcsError('bad-request', `is already where ${to} would put it`, { file: source.rcs });
  }

  return withArchive(source, 'write', options, async (archive) => {
    requireAccess(archive.file, archive.actor);
    const lock = archive.file.locks.find(({ login }) => login !== context.login);
    if (lock) throw archive.history.error('locked-by-other', `revision ${lock.revision} locked by ${lock.login}`);
    const found = entryAt(context, source.working);
    if (found?.kind === 'folder') throw systemError('EISDIR', source.working);
    const names: Move = [source.working, target.working];
    const working = found && !isSameName(context, ...names) ? names : undefined;

    async function moveBoth(semaphore?: Replacement): Promise<void> {
      requireFreeNames(source, target, context);
      await new Mover(context.fs, context, context.changes).move(working, [source.rcs, target.rcs], semaphore);
    }
    if (homes.needsRcs(target.working)) makeDirectoryFor(context.fs, target.rcs);
    const { fs } = context;
    const isExposed = archive.status!.mode & OTHERS_READ && !isAsPrivateAs(fs, [source.rcs], directoryOf(target.rcs));
    const isLiveLink = found?.kind === 'link' && statusOf(fs, source.working);
    const sharesSemaphore = isSameFile(context, semaphoreOf(source.rcs, context), semaphoreOf(target.rcs, context));
    await (sharesSemaphore ? moveBoth() : withSemaphore(target.rcs, context, moveBoth));
    if (isExposed) {
      const cure = `"chmod go= ${forShell(target.rcs)}" makes it private`;
      context.alert(`has left a closed directory, so more people can now read it; ${cure}`, target.rcs, 'permissions');
    }
    if (isLiveLink && !statusOf(fs, target.working)) {
      context.alert('is a link that leads nowhere from its new place', target.working, 'working-file');
    }
    const [directory, isNamed] = [splitName(target.working)[0], workingBase(to, context.suffixes) !== undefined];
    if (!isNamed && inOneDirectory(context, target.rcs, target.working) && homes.isUnderRcs(target.working)) {
      const [file, home] = [target.working, `${directory}RCS`].map(forShell);
      context.warn(`lies beside its file; "mkdir ${home}; rcs mv ${file} ${home}" puts it out of the way`, target.rcs);
    }
    return {
      from: { rcsFile: source.rcs, workingFile: source.working },
      to: { rcsFile: target.rcs, workingFile: target.working },
      isWorkingFileMoved: working !== undefined,
    };
  });
}
