/** A file of a snapshot. */
export interface OutputFile {
  /** Relative, with slashes, and without `.` or `..`. */
  path: string;
  bytes: Uint8Array;
  /** Seconds since 1970. */
  time: number;
  isExecutable: boolean;
  isPrivate: boolean;
}

/** Writes files into a directory or an archive. It never overwrites anything. */
export interface TreeWriter {
  add(file: OutputFile): void;
  finish(): void;
  /** After a failure, removes whatever it has made. */
  abandon(): void;
}

/** The permissions before the umask is taken off. */
export function modeFor({ isExecutable, isPrivate }: Pick<OutputFile, 'isExecutable' | 'isPrivate'>): number {
  return (isExecutable ? 0o777 : 0o666) & (isPrivate ? 0o700 : 0o777);
}
