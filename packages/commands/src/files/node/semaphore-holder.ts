import { systemCode } from '../../base/error.js';
import { fromNanoseconds } from '../../base/stamps.js';
import type { FileStatus, FileSystem } from '../file-system.js';
import { nodeFileSystem, nodeFs } from './file-system.js';
import { processUid } from './process.js';

/** Whether a semaphore's writer is running. A semaphore does not say who made it, so often there is no telling. */
export type Writer = 'alive' | 'gone' | 'unknown';

/** A writer in another container cannot be seen from here, so age must speak against it too. */
const STALE_AGE = 24 * 60 * 60 * 1000;

/** `statfs` types that no other machine writes to: ext, XFS, Btrfs, ZFS, tmpfs, F2FS and overlay. */
const LOCAL_FILE_SYSTEMS = new Set([0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0x01021994, 0xf2f52010, 0x794c7630]);

function holds(processId: string, { identity }: FileStatus): boolean {
  return nodeFs()
    .readdirSync(`/proc/${processId}/fd`)
    .some((descriptor) => nodeFileSystem.status(`/proc/${processId}/fd/${descriptor}`)?.identity === identity);
}

function hasExited(error: unknown): boolean {
  return systemCode(error) === 'ENOENT' || systemCode(error) === 'ESRCH';
}

/** Every system has processes whose open files are closed to view. Only its name shows whether such a process could write RCS files. */
function mayBeWriter(processId: string): boolean {
  try {
    return /^(?:ci|co|rcs\w*|cvs\w*|node|MainThread)$/.test(
      nodeFs().readFileSync(`/proc/${processId}/comm`, 'utf8').trim(),
    );
  } catch (error) {
    return !hasExited(error);
  }
}

/** GNU RCS, CVS and commav all keep the semaphore open while they work, which Linux shows under /proc. */
function findHolder(semaphore: FileStatus): Writer {
  const uid = processUid();
  let writer: Writer = uid === 0 || uid === semaphore.uid ? 'gone' : 'unknown';
  for (const processId of nodeFs()
    .readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))) {
    try {
      if (holds(processId, semaphore)) return 'alive';
    } catch (error) {
      if (!hasExited(error) && mayBeWriter(processId)) writer = 'unknown';
    }
  }
  return writer;
}

export function writerOf(fs: FileSystem, directory: string, semaphore: FileStatus, now: Date): Writer {
  if (fs.status !== nodeFileSystem.status || !nodeFs().existsSync('/proc/self/fd')) return 'unknown';
  const writer = findHolder(semaphore);
  if (writer !== 'gone') return writer;
  const isOld = now.getTime() - fromNanoseconds(semaphore.modified).getTime() > STALE_AGE;
  return isOld && nodeFs().existsSync(directory) && LOCAL_FILE_SYSTEMS.has(nodeFs().statfsSync(directory).type)
    ? 'gone'
    : 'unknown';
}
