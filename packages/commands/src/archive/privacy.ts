import { statusOf } from '../files/read-file.js';
import type { Context } from './context.js';

const GROUP_AND_OTHERS = 0o077;

/**
 * Returns whether a file or directory that was created as private really is, and warns if it is not. File systems such
 * as FAT accept any mode and keep none.
 */
export function confirmPrivate(context: Context, path: string): boolean {
  const status = statusOf(context.fs, path);
  if (!status || (status.mode & GROUP_AND_OTHERS) === 0) return true;
  const message =
    'not everyone may read the RCS files, but this file system keeps no modes, so others may be able to read this';
  context.alert(message, path, 'permissions');
  return false;
}
