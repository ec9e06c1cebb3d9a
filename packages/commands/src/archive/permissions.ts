// A history is executable if its working file is. It is never more readable than that, unless it is shared. ACLs are not read.
import { permissionsOf, type Delta } from '@commav/format-grammar';
import { RcsError } from '../base/error.js';
import { attempt, changeOwner, wouldChangeReaders, type Owner } from '../files/changing/steps.js';
import { GROUP_READ, OTHERS_READ, OWNER_EXECUTE, type FileStatus } from '../files/file-system.js';
import { processUid } from '../files/host.js';
import { linkTarget } from '../files/locate.js';
import type { PathResolver } from '../files/path-resolver.js';
import { directoryOf, isWithin, splitName } from '../files/paths.js';
import { statusOf } from '../files/read-file.js';
import { Readers } from '../files/readers.js';
import type { Archive } from './archive.js';
import { hasRightsOfOwner, takeAwayPermissions, tryChangingMode } from '../files/changing/upkeep.js';

const [GROUP, OTHERS] = [0o070, 0o007];
const ALL_EXECUTE = 0o111;

/** As much of an archive as a later change of its mode needs, so that its texts need not stay in memory. */
export type PermissionSubject = Pick<Archive, 'context' | 'files' | 'status'>;

/** For files that are no links, what has been found for their two directories. */
export type ReachCache = Map<string, boolean>;

/** Whether all who can get to the history can get to the working file. */
function isReachable({ context, files }: PermissionSubject, cache: ReachCache | undefined): boolean {
  const key = `${splitName(files.rcsFile)[0]}\0${splitName(files.workingFile)[0]}`;
  const answer = cache?.get(key) ?? new Readers(context.fs, files.rcsFile).canAllReach(files.workingFile);
  cache?.set(key, answer);
  return answer;
}

/** The bits that a history with this group must not have. */
function forbiddenBits(archive: PermissionSubject, working: FileStatus, gid: number, cache?: ReachCache): number {
  const closed = (working.mode & GROUP_READ ? 0 : GROUP) | (working.mode & OTHERS_READ ? 0 : OTHERS);
  return !isReachable(archive, cache) || (closed && gid !== working.gid) ? GROUP | OTHERS : closed;
}

/** Whether a link puts the history outside its working file's directory, where other working directories may use it too. */
export function isShared({ files, context }: Pick<Archive, 'files' | 'context'>, resolver: PathResolver): boolean {
  const real = (path: string): string[] => resolver.realParts(path);
  const history = context.options.replaceSymlink ? directoryOf(files.rcsFile) : files.rcsFile;
  return !isWithin(real(history), real(directoryOf(files.workingFile)));
}

function isOpenToAll({ mode }: FileStatus): boolean {
  return (mode & GROUP_READ) !== 0 && (mode & OTHERS_READ) !== 0;
}

/**
 * The group is that of the working file. The owner stays if they can read the working file, and is otherwise the user. But
 * root acts for the working file's owner, unless that would show them old revisions that were closed to them.
 */
function wantedOwner({ status }: PermissionSubject, working: FileStatus): Owner {
  if (status && isOpenToAll(working)) return status;
  if (status?.uid === working.uid) return working;
  const mayGoToWorkingOwner = !status || isOpenToAll(status);
  const user = processUid() ?? working.uid;
  return { uid: user === 0 && mayGoToWorkingOwner ? working.uid : user, gid: working.gid };
}

export function isExecutable({ status }: Archive, delta: Delta): boolean {
  return ((permissionsOf(delta) ?? status!.mode) & OWNER_EXECUTE) !== 0;
}

export function differsInExecutable(history: FileStatus, working: FileStatus): boolean {
  return ((history.mode ^ working.mode) & OWNER_EXECUTE) !== 0;
}

export function withExecutableOf(working: FileStatus, history: FileStatus): number {
  if (!differsInExecutable(history, working)) return history.mode;
  return (history.mode & ~ALL_EXECUTE) | (working.mode & ALL_EXECUTE & (history.mode >> 2));
}

/** For a history that needs no new revision. Only its owner can do this. */
export function tryCopyingExecutable({ context, files }: PermissionSubject, working: FileStatus): boolean {
  return tryChangingMode(context.fs, files.rcsFile, (history) => withExecutableOf(working, history));
}

/** Whether root has to take a user's history, since its old revisions may have been closed to the working file's owner. */
export function goesToRoot(archive: Archive, working: FileStatus): boolean {
  return working.uid !== 0 && (archive.status?.uid ?? 0) !== 0 && wantedOwner(archive, working).uid === 0;
}

/**
 * Writes the history. A new one gets the working file's permissions. If the user cannot give it a private file's group, it
 * is closed to all others. That is refused where another user owns it, and otherwise it returns whether a group was shut out.
 */
export async function savePrivately(archive: Archive, working: FileStatus, cache?: ReachCache): Promise<boolean> {
  const { uid, gid } = archive.giveTo(wantedOwner(archive, working));
  const { status } = archive;
  const losesGroup = gid !== working.gid && !isOpenToAll(working);
  if (losesGroup && (status ?? working).uid !== uid) throw wouldChangeReaders('save', archive.files.rcsFile);
  const mode = status ? withExecutableOf(working, status) : (working.mode & 0o555) | 0o400;
  await archive.save({ mode: mode & ~forbiddenBits(archive, working, gid, cache) });
  return losesGroup && ((status?.mode ?? 0) & working.mode & GROUP_READ) !== 0;
}

/** Writes a history that exists, for the same readers as before. Without a working file, its mode stays too. */
export function saveForSameReaders(archive: Archive, working: FileStatus | undefined): Promise<void> {
  archive.keepReaders('change');
  return archive.save({ mode: working && withExecutableOf(working, archive.status!) });
}

/** Whether a history that is started for this file will be closed to the group of its directory. */
export function startsClosedToTeam(archive: Archive, working: FileStatus, cache?: ReachCache): boolean {
  const bits = forbiddenBits(archive, working, working.gid, cache);
  const directory = (): FileStatus | undefined => statusOf(archive.context.fs, directoryOf(archive.files.rcsFile));
  return (bits & GROUP) !== 0 || (bits !== 0 && directory()?.gid !== working.gid);
}

export function isTooReadable(archive: Archive, working: FileStatus, cache?: ReachCache): boolean {
  const { status } = archive;
  return status !== undefined && (status.mode & forbiddenBits(archive, working, status.gid, cache) & 0o044) !== 0;
}

function cannotMakePrivate({ files }: PermissionSubject): RcsError {
  const reason = `more people can read it than ${files.workingFile}, and only its owner can change that`;
  return new RcsError('file-system', reason, { file: files.rcsFile });
}

export function requireRightToMakePrivate(archive: Archive): void {
  if (!hasRightsOfOwner(archive.status!)) throw cannotMakePrivate(archive);
}

/** For a history that needs no new revision. */
export function makePrivate(archive: PermissionSubject, working: FileStatus): void {
  const { context, files } = archive;
  const history = linkTarget(context.fs, files.rcsFile);
  const { gid } = changeOwner(context.fs, history, wantedOwner(archive, working));
  const bits = forbiddenBits(archive, working, gid);
  if (!attempt(() => takeAwayPermissions(context.fs, history, bits))) throw cannotMakePrivate(archive);
}
