// Who may read a record. It shows nobody a name that they could not list, and all who may write its directory can read it.
import { STICKY, type FileStatus } from '../../files/file-system.js';
import { IS_WINDOWS, processUid } from '../../files/host.js';

const [GROUP_LIST, ALL_LIST] = [0o050, 0o055];
const [GROUP_WRITE, OTHERS_WRITE] = [0o020, 0o002];

const allCanList = ({ mode }: FileStatus): boolean => IS_WINDOWS || (mode & ALL_LIST) === ALL_LIST;

function groupCanList(directory: FileStatus, gid: number): boolean {
  return allCanList(directory) || (directory.gid === gid && (directory.mode & GROUP_LIST) === GROUP_LIST);
}

/** Whether all who can replace a record in `top` can list a directory below it. If not, that one needs a record of its own. */
export function writersCanList(top: FileStatus, directory: FileStatus): boolean {
  const writers = top.mode & STICKY ? 0 : top.mode;
  if (writers & OTHERS_WRITE) return allCanList(directory);
  if (writers & GROUP_WRITE) return groupCanList(directory, top.gid);
  return top.uid === 0 || top.uid === directory.uid || allCanList(directory);
}

/** The mode for a record in `top` that lists the files of some directories. It gets the owner and the group of `top`. */
export function recordMode(top: FileStatus, directories: FileStatus[]): number {
  const all = [top, ...directories];
  if (all.every(allCanList)) return 0o644;
  return all.every((directory) => groupCanList(directory, top.gid)) ? 0o640 : 0o600;
}

/** Whether a record or its directory can have been written only by this user or by root. */
export function isOwnWork({ uid, mode }: FileStatus): boolean {
  return (uid === 0 || uid === processUid()) && !(mode & (GROUP_WRITE | OTHERS_WRITE));
}
