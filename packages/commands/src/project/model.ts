// Reading the files gives a Project, and planning turns that into a Plan of commits, tags and branches.
// Neither holds a text. Files, revisions and commits are identified by their indexes in their lists.
import type { IdList } from './id-list.js';

export interface ProjectFile {
  /** The path in the project. */
  path: string;
  rcsFile: string;
}

/** What it takes to evaluate a plan. Making the plan takes more. */
export interface BareRevision {
  id: number;
  file: number;
  number: string;
  /** False for a removal. */
  isLive: boolean;
  /** Seconds since 1970. */
  time: number;
  /** The revision that it follows on its branch. */
  previous: this | undefined;
  /** The same on the trunk, which also shows the revisions of vendor branches and default branches. */
  previousOnTrunk: this | undefined;
}

export interface FileRevision extends BareRevision {
  isExecutable: boolean;
  login: string;
  log: string;
  commitId: string | undefined;
  /** It removes a file whose path a directory has at some time, or a file in that directory. */
  freesName?: boolean;
  /** The revision that was merged into it, where CVSNT has recorded that. */
  merged?: FileRevision | undefined;
}

/** One file's revisions on one branch. */
export interface Track {
  /** Where the file stands when the branch starts; undefined if it is not there. */
  start: FileRevision | undefined;
  /** Oldest first. */
  revisions: FileRevision[];
  /** `cvs import` began it. */
  isImported: boolean;
}

/** A tag or a branch, across all files. */
export interface ProjectSymbol {
  name: string;
  /** An `unnamed` branch keeps the files that are not on it; a `branch` or a `tag` holds only its own. */
  kind: 'tag' | 'branch' | 'unnamed';
  /** The revision that it names in each file where it has no track. */
  points: IdList;
  /** A track with several names is shared. */
  tracks: Track[];
  /** Symbols that some file lists right after it, and so were made before it. */
  older: Set<ProjectSymbol>;
}

export interface Project {
  files: ProjectFile[];
  revisions: FileRevision[];
  /** For each file, what a plain check-out has given over time. */
  trunk: FileRevision[][];
  /** The last revisions of files that lie in an `Attic` without having been removed. */
  liveInAttic: FileRevision[];
  /** For the copy that `cvs import` makes as 1.1, the imported revision. */
  copies: Map<FileRevision, FileRevision>;
  symbols: ProjectSymbol[];
  /** For each log and login that is not ASCII, a hash of its stored bytes. */
  storedHashes: Map<string, number>;
}

export interface Commit {
  /** A `merge` brings an import into the trunk. A `made-up` one stands for nothing that anyone did. */
  kind: 'check-in' | 'merge' | 'made-up';
  /** Earlier commits. The changes are from the first. */
  parents: number[];
  /** The branch or tag that it was made for; undefined for the trunk. */
  symbol: string | undefined;
  time: number;
  /** Undefined for a made-up commit. */
  login: string | undefined;
  message: string;
  /** It starts from an empty tree. */
  clears: boolean;
  /** Revisions' ids; and `~file` for a file that goes without a revision that says so. */
  changes: ArrayLike<number> & Iterable<number>;
  /** For a commit that is made up for a tag or a branch: the dead revisions that have that name, for files that the parent holds. */
  removals?: number[];
}

/** The commit that a tag names, or that a branch ends at. */
export interface Ref {
  /** The symbol as the files spell it; undefined for the trunk. */
  symbol: string | undefined;
  kind: ProjectSymbol['kind'];
  commit: number;
  /** A later commit has the same files, and nothing tells which of them was tagged. */
  fitsSeveral?: boolean;
}

/** The part of a plan that the page stores. */
export interface BarePlan {
  files: unknown[];
  revisions: BareRevision[];
  /** Parents come first. */
  commits: Commit[];
  refs: Ref[];
}

export interface Plan extends BarePlan {
  files: ProjectFile[];
  revisions: FileRevision[];
  /** For each revision, the commit that first holds it, or -1. */
  commitOf: Int32Array;
}
