import type { TimelineCommit } from '@commav/commands';
import type { Index, StoredFile } from '../../data.js';
import { dayOf } from '../format.js';

/** No symbol has a colon in its name. */
export const TRUNK = ':trunk';

export interface Commit extends TimelineCommit {
  /** Its place among the commits. */
  index: number;
}

export interface ProjectFile extends StoredFile {
  /** Its newest commit on the trunk or, if it has none there, anywhere. */
  latest: Commit | undefined;
  commitOf: Map<string, Commit>;
}

export interface ProjectSymbol {
  name: string;
  kind: 'tag' | 'branch';
  commit: Commit;
  time: number;
  /** Undefined for a branch without a name. */
  files: number | undefined;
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
  readonly trunk: Commit | undefined;
  /** Newest first. */
  readonly symbols = new Map<string, ProjectSymbol>();
  private readonly searched: string[] = [];

  constructor({ title, encoding, files, commits, trunk, symbols }: Index) {
    this.title = title;
    this.encoding = encoding;
    this.files = files.map((file) => ({ ...file, latest: undefined, commitOf: new Map() }));
    this.byPath = new Map(this.files.map((file) => [file.path, file]));
    this.commits = commits.map((commit, index) => Object.assign(commit, { index }));
    this.trunk = this.commits[trunk ?? -1];
    this.newestFirst = this.commits.toSorted((a, b) => b.time - a.time || b.index - a.index);
    this.authors = distinct(commits.map(({ login }) => login));
    this.branches = distinct(commits.map(({ kind, branch }) => (kind === 'check-in' ? branch : undefined)));
    const listed = new Map(symbols.map((symbol, place) => [symbol.name, { ...symbol, place }]));
    const named = this.commits.flatMap((commit) =>
      [...commit.tags, ...commit.tips].map((name, at): ProjectSymbol => {
        const { time = commit.time, files: count } = listed.get(name) ?? {};
        return { name, kind: at < commit.tags.length ? 'tag' : 'branch', commit, time, files: count };
      }),
    );
    const placeOf = ({ name }: ProjectSymbol): number => listed.get(name)?.place ?? listed.size;
    for (const symbol of named.sort((a, b) => placeOf(a) - placeOf(b))) this.symbols.set(symbol.name, symbol);
    for (const commit of this.commits) {
      for (const change of commit.changes) {
        const file = this.files[change.file]!;
        file.commitOf.set(change.revision, commit);
        if (commit.branch !== undefined && file.latest && file.latest.branch === undefined) continue;
        file.latest = commit;
      }
    }
  }

  /** By its id, or the start of that. A number is its place, as in the addresses that earlier pages gave. */
  findCommit(name: string): Commit | undefined {
    if (/^\d+$/.test(name)) return this.commits[Number(name)];
    const [found, other] = name.length < 4 ? [] : this.commits.filter(({ id }) => id.startsWith(name));
    return other ? undefined : found;
  }

  /** The commit that follows on the same branch. */
  nextAfter({ index, branch }: Commit): Commit | undefined {
    const children = this.commits.filter(({ parents }) => parents[0] === index);
    return children.find((child) => child.branch === branch) ?? children.find((child) => child.branch === undefined);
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

  private textOf({ id, index, message, login, branch, tags, tips, changes }: Commit): string {
    return (this.searched[index] ??= [
      id,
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
