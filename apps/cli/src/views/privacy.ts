// What the commands say about who can read what they write. That goes by modes, which Windows does not have.

/** For help and man pages, which are the same on every system. It follows a sentence that holds where there are modes. */
export const WINDOWS_NOTE = "On Windows, the folder's permissions alone decide who can read it.";

/** Undefined where modes decide. */
export function windowsReaders(): string | undefined {
  return process.platform === 'win32' ? 'who can read it depends on its folder, not on the RCS files' : undefined;
}

/** The end of a line that says what was written. */
export function readersNote(isPrivate: boolean, ifPrivate: string): string {
  const note = isPrivate ? ifPrivate : windowsReaders();
  return note ? `; ${note}` : '';
}
