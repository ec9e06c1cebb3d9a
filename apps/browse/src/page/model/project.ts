import type { TimelineCommit } from '@commav/commands';
import type { Index, StoredFile } from '../../data.js';
import { dayOf } from '../format.js';

/** No symbol has a colon in its name. */
export const TRUNK = ':trunk';

export interface Commit extends TimelineCommit {
  id: number;
}

export interface ProjectFile extends StoredFile {
  /** Its newest commit on the trunk or, if it has none there, anywhere. */
  latest: Commit | undefined;
  isRemoved: boolean;
  commitOf: Map<string, Commit>;
}

export interface Filter {
  q?: string;
  author?: string;
  branch?: string;
  since?: string;
  until?: string;
}

const distinct = (names: (string | undefined)[]): string[] => [...new Set(names.flatMap((name) => name ?? []))].sort();

export class Project {
  readonly title: string;
  readonly encoding: string | undefined;
  readonly files: ProjectFile[];
  readonly byPath: Map<string, ProjectFile>;
  readonly commits: Commit[];
  readonly newestFirst: Commit[];
  readonly authors: string[];
  readonly branches: string[];
  private readonly searched: string[] = [];

  constructor({ title, encoding, files, commits }: Index) {
    this.title = title;
    this.encoding = encoding;
    this.files = files.map((file) => ({ ...file, latest: undefined, isRemoved: false, commitOf: new Map() }));
    this.byPath = new Map(this.files.map((file) => [file.path, file]));
    this.commits = commits.map((commit, id) => Object.assign(commit, { id }));
    this.newestFirst = this.commits.toSorted((a, b) => b.time - a.time || b.id - a.id);
    this.authors = distinct(commits.map(({ login }) => login));
    this.branches = distinct(commits.map(({ kind, branch }) => (kind === 'check-in' ? branch : undefined)));
    for (const commit of this.commits) {
      for (const change of commit.changes) {
        const file = this.files[change.file]!;
        file.commitOf.set(change.revision, commit);
        if (commit.branch !== undefined && file.latest && file.latest.branch === undefined) continue;
        file.latest = commit;
        file.isRemoved = change.kind === 'removed';
      }
    }
  }

  /** Every word of the text must occur in the log, the author, a symbol or a path. */
  matching({ q = '', author, branch, since, until }: Filter): Commit[] {
    const words = q.toLowerCase().split(/\s+/).filter(Boolean);
    return this.newestFirst.filter(
      (commit) =>
        (!author || commit.login === author) &&
        (!branch || (commit.branch ?? TRUNK) === branch) &&
        (!since || dayOf(commit.time) >= since) &&
        (!until || dayOf(commit.time) <= until) &&
        words.every((word) => this.textOf(commit).includes(word)),
    );
  }

  private textOf({ id, message, login, branch, tags, tips, changes }: Commit): string {
    return (this.searched[id] ??= [
      message,
      login,
      branch,
      ...tags,
      ...tips,
      ...changes.map(({ file }) => this.files[file]!.path),
    ]
      .join('\n')
      .toLowerCase());
  }
}
