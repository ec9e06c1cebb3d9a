import type { ExportedFile, FileRevision } from './model.js';

/** A commit that has been written. */
export interface Commit {
  mark: number;
  timeline: Timeline;
  /** Its place in the timeline. */
  index: number;
  time: number;
  /** How many files its tree holds. */
  fileCount: number;
}

/** The commits written for one branch, from which the tree at each can be told without keeping the trees. */
export class Timeline {
  readonly commits: Commit[] = [];
  private readonly changes = new Map<ExportedFile, { index: number; revision: FileRevision | undefined }[]>();

  constructor(
    /** The commit that the branch starts from. */
    readonly parent: Commit | undefined,
    /** Whether the first commit drops the parent's files. */
    private readonly startsEmpty: boolean,
  ) {}

  get tip(): Commit | undefined {
    return this.commits.at(-1) ?? this.parent;
  }

  add(mark: number, time: number, revisions: FileRevision[]): Commit {
    const index = this.commits.length;
    const before = index === 0 && this.startsEmpty ? undefined : this.tip;
    let fileCount = before?.fileCount ?? 0;
    for (const revision of revisions) {
      const live = revision.blob === undefined ? undefined : revision;
      fileCount +=
        Number(live !== undefined) - Number(before !== undefined && revisionAt(before, revision.file) !== undefined);
      const known = this.changes.get(revision.file);
      if (known) known.push({ index, revision: live });
      else this.changes.set(revision.file, [{ index, revision: live }]);
    }
    this.commits.push({ mark, timeline: this, index, time, fileCount });
    return this.commits[index]!;
  }

  /** The live revision of a file at one of this timeline's commits; `inherited` if the parent decides. */
  lookUp(file: ExportedFile, index: number): FileRevision | undefined | 'inherited' {
    const changes = this.changes.get(file) ?? [];
    let low = 0;
    for (let high = changes.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (changes[middle]!.index <= index) low = middle + 1;
      else high = middle;
    }
    return low > 0 ? changes[low - 1]!.revision : this.startsEmpty ? undefined : 'inherited';
  }
}

export function revisionAt(commit: Commit, file: ExportedFile): FileRevision | undefined {
  for (let current: Commit | undefined = commit; current; current = current.timeline.parent) {
    const found = current.timeline.lookUp(file, current.index);
    if (found !== 'inherited') return found;
  }
  return undefined;
}
