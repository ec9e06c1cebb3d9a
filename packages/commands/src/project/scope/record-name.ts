// The name of a working copy's record. The project layer never opens the record, but its place marks a project's top.
import { splitName } from '../../files/paths.js';

export const RECORD_NAME = '.rcsstate';

/** The next content of the record is written under this name, which also keeps other writers out. */
export const RECORD_LOCK_NAME = `${RECORD_NAME}.lock`;

export const NEVER_SAVED = "it is a working copy's record, which is never saved";

export function isRecordFile(path: string): boolean {
  return path.includes(RECORD_NAME) && [RECORD_NAME, RECORD_LOCK_NAME].includes(splitName(path)[1]);
}
