// What an export remembers of the files once their texts have been written. None of it holds a text.

export interface ExportedFile {
  /** The path in Git. */
  path: string;
}

export interface FileRevision {
  file: ExportedFile;
  /** The mark of its blob; undefined for a dead revision. */
  blob: number | undefined;
  isExecutable: boolean;
  /** Seconds since 1970. */
  time: number;
  login: string;
  log: string;
  commitId: string | undefined;
}

/** One file's part in a branch or tag. */
export interface Track {
  file: ExportedFile;
  /** Where the file stands when the branch starts, or the tagged revision. */
  start: FileRevision | undefined;
  /** The file's revisions on the branch, oldest first. */
  revisions: FileRevision[];
}

/** The trunk, a branch or a tag, across all files. */
export interface Line {
  name: string;
  /** An `unnamed` branch keeps the files that are not on it; a `branch` or `tag` holds only its own. */
  kind: 'trunk' | 'branch' | 'unnamed' | 'tag';
  /** The fewest fields that its number has in any file. Shallow branches are the parents of deep ones. */
  depth: number;
  tracks: Track[];
}

/** The revisions that make one commit. */
export interface Changeset {
  revisions: FileRevision[];
  time: number;
}
