// A history is executable if its working file is, and never more readable than that. ACLs are not read.
import { RcsError } from '../base/error.js';
import { attempt, changeOwner, type Owner } from '../files/changing/steps.js';
import { GROUP_READ, OTHERS_READ, OWNER_EXECUTE, type FileStatus } from '../files/file-system.js';
import { processUid } from '../files/host.js';
import { linkTarget } from '../files/locate.js';
import { splitName } from '../files/paths.js';
import { Readers } from '../files/readers.js';
import type { Archive } from './archive.js';
import { takeAwayPermissions, tryChangingMode } from '../files/changing/upkeep.js';

const [GROUP, OTHERS] = [0o070, 0o007];
const ALL_EXECUTE = 0o111;

/** For files that are no links, what has been found for their two directories. */
export type ReachCache = Map<string, boolean>;

/** Whether all who can get to the history can get to the working file. */
function isReachable({ context, files }: Archive, cache: ReachCache | undefined): boolean {
  const key = `${splitName(files.rcsFile)[0]}\0${splitName(files.workingFile)[0]}`;
  const answer = cache?.get(key) ?? new Readers(context.fs, files.rcsFile).canAllReach(files.workingFile);
  cache?.set(key, answer);
  return answer;
}

/** The bits that a history with this group must not have. */
function forbiddenBits(archive: Archive, working: FileStatus, gid: number, cache?: ReachCache): number {
  const closed = (working.mode & GROUP_READ ? 0 : GROUP) | (working.mode & OTHERS_READ ? 0 : OTHERS);
  return !isReachable(archive, cache) || (closed && gid !== working.gid) ? GROUP | OTHERS : closed;
}

/** The group of the working file. The owner stays only if the working file is theirs too; otherwise it is the user. */
function wantedOwner({ status }: Archive, working: FileStatus): Owner {
  const isOpenToAll = working.mode & GROUP_READ && working.mode & OTHERS_READ;
  const staysOwner = status && (isOpenToAll || status.uid === working.uid);
  return {
    uid: staysOwner ? status.uid : (processUid() ?? working.uid),
    gid: isOpenToAll && status ? status.gid : working.gid,
  };
}

export function differsInExecutable(history: FileStatus, working: FileStatus): boolean {
  return ((history.mode ^ working.mode) & OWNER_EXECUTE) !== 0;
}

function withExecutableOf(working: FileStatus, history: FileStatus): number {
  if (!differsInExecutable(history, working)) return history.mode;
  return (history.mode & ~ALL_EXECUTE) | (working.mode & ALL_EXECUTE & (history.mode >> 2));
}

/** For a history that needs no new revision. Only its owner can do this. */
export function tryCopyingExecutable({ context, files }: Archive, working: FileStatus): boolean {
  return tryChangingMode(context.fs, files.rcsFile, (history) => withExecutableOf(working, history));
}

/** Writes the history. A new one gets the working file's permissions. */
export function savePrivately(archive: Archive, working: FileStatus, cache?: ReachCache): Promise<void> {
  const { gid } = archive.giveTo(wantedOwner(archive, working));
  const mode = archive.status ? withExecutableOf(working, archive.status) : (working.mode & 0o555) | 0o400;
  return archive.save({ mode: mode & ~forbiddenBits(archive, working, gid, cache) });
}

export function isTooReadable(archive: Archive, working: FileStatus, cache?: ReachCache): boolean {
  const { status } = archive;
  return status !== undefined && (status.mode & forbiddenBits(archive, working, status.gid, cache) & 0o044) !== 0;
}

/** For a history that needs no new revision. */
export function makePrivate(archive: Archive, working: FileStatus): void {
  const { context, files } = archive;
  const history = linkTarget(context.fs, files.rcsFile);
  const { gid } = changeOwner(context.fs, history, wantedOwner(archive, working));
  if (attempt(() => takeAwayPermissions(context.fs, history, forbiddenBits(archive, working, gid)))) return;
  const reason = `more people can read it than ${files.workingFile}, and only its owner can change that`;
  throw new RcsError('file-system', reason, { file: files.rcsFile });
}
