// The index of a page, linked up, and with names that can be shown and put into addresses.
import type { TimelineCommit } from '@commav/commands';
import { firstParentLine, OutlineQueries } from '@commav/commands/internal';
import type { Index, PackedFile } from '../../data.js';
import { readable } from './text.js';

/** No symbol has a colon in its name. */
export const TRUNK = ':trunk';

export interface Commit extends TimelineCommit {
  /** Its place among the commits. */
  index: number;
}

export interface ProjectFile extends Pick<PackedFile, 'problems' | 'isDamaged'> {
  /** It has a number after it if several files share one path. */
  path: string;
  packed: PackedFile;
  /** The bytes of its RCS file. */
  read(): Promise<Uint8Array>;
  /** Its newest commit on the trunk or, if it has none there, anywhere. */
  latest: Commit | undefined;
  commitOf: Map<string, Commit>;
  /** The revision with a text that a revision's commit has replaced. */
  previousOf(revision: string): string | undefined;
}

export interface ProjectSymbol {
  name: string;
  /** As the files spell it, which need not be UTF-8. */
  storedName: string;
  kind: 'tag' | 'branch';
  /** Undefined if it stands for no file. */
  commit: Commit | undefined;
  time: number | undefined;
  /** Undefined for a branch without a name. */
  files: number | undefined;
}

/** Addresses hold only Unicode, in which two names can come out alike. */
function uniqueNames(stored: string[]): string[] {
  const taken = new Set<string>();
  return stored.map(readable).map((name) => {
    let unique = name;
    for (let count = 2; taken.has(unique); count++) unique = `${name} (${count})`;
    taken.add(unique);
    return unique;
  });
}

/** The empty path is the whole project. */
export const isUnder = (file: ProjectFile, path: string): boolean =>
  file.path.startsWith(path) && (path === '' || (file.path[path.length] ?? '/') === '/');

export class Project {
  readonly title: string;
  readonly encoding: string | undefined;
  readonly queries: OutlineQueries;
  readonly files: ProjectFile[];
  readonly byPath: Map<string, ProjectFile>;
  /** Parents come first. This has those too that an export makes up. */
  readonly commits: Commit[];
  /** The commits that `rcs timeline` lists, newest first. */
  readonly timeline: Commit[];
  readonly trunk: Commit | undefined;
  /** Its tip and the first parents of that, newest first. Those can be a vendor's imports. */
  readonly trunkLine: Set<Commit>;
  /** The places of the commits that were made on {@link TRUNK} and on each branch. */
  readonly branches: Map<string, Set<number>>;
  /** Newest first. */
  readonly symbols = new Map<string, ProjectSymbol>();

  constructor(index: Index, readArchive: (file: PackedFile) => Promise<Uint8Array>) {
    const queries = (this.queries = new OutlineQueries(index));
    const [{ files }, commits] = [index, queries.describeCommits()];
    // Those that `rcs tags` lists, in its order, and then the branches without a name.
    const listed = new Map(index.symbols.map((symbol) => [symbol.name, symbol]));
    const storedNames = [...new Set([...listed.keys(), ...commits.flatMap(({ tags, tips }) => [...tags, ...tips])])];
    const names = new Map(uniqueNames(storedNames).map((name, place) => [storedNames[place]!, name]));
    const nameOf = (stored: string): string => names.get(stored) ?? readable(stored);
    this.title = index.title;
    this.encoding = index.encoding;
    this.files = uniqueNames(files.map(({ path }) => path)).map((path, place) => {
      const packed = files[place]!;
      const { problems, isDamaged } = packed;
      const commitOf = new Map<string, Commit>();
      return {
        path,
        packed,
        read: () => readArchive(packed),
        problems,
        isDamaged,
        latest: undefined,
        commitOf,
        previousOf: (revision) => queries.replacedIn(commitOf.get(revision)?.index, place),
      };
    });
    this.byPath = new Map(this.files.map((file) => [file.path, file]));
    this.commits = commits.map((commit, place) => ({
      ...commit,
      index: place,
      branch: commit.branch && nameOf(commit.branch),
      tags: commit.tags.map(nameOf),
      tips: commit.tips.map(nameOf),
    }));
    this.timeline = index.listed.map((place) => this.commits[place]!);
    this.trunk = this.commits[queries.tipOf() ?? -1];
    this.trunkLine = new Set(this.lineOf(this.trunk));
    this.branches = new Map(index.branches.map(([name, on]) => [name === null ? TRUNK : nameOf(name), new Set(on)]));

    for (const storedName of storedNames) {
      const [name, commit] = [nameOf(storedName), this.commits[this.queries.tipOf(storedName) ?? -1]];
      const { time = commit?.time, files: count } = listed.get(storedName) ?? {};
      const kind = this.branches.has(name) ? 'branch' : 'tag';
      this.symbols.set(name, { name, storedName, kind, commit, time, files: count });
    }
    for (const commit of this.timeline.toReversed()) {
      for (const change of commit.changes) {
        const file = this.files[change.file]!;
        const { imported } = file.packed;
        file.commitOf.set(change.revision, commit);
        if (imported?.original === change.revision && !file.commitOf.has(imported.copy)) {
          file.commitOf.set(imported.copy, commit);
        }
        if (this.isOnTrunk(commit) || !file.latest || !this.isOnTrunk(file.latest)) file.latest = commit;
      }
    }
  }

  /** Also an import that the trunk has merged. */
  private isOnTrunk({ index, branch }: Commit): boolean {
    return branch === undefined || this.branches.get(TRUNK)!.has(index);
  }

  filesUnder(path: string): ProjectFile[] {
    return this.files.filter((file) => isUnder(file, path));
  }

  /** A path can have been both a file and a directory. */
  isDirectory(path: string): boolean {
    return path === '' || this.files.some((file) => file.path.startsWith(`${path}/`));
  }

  /** A directory itself, or the one that holds a file. */
  directoryAt(path: string): string {
    return this.isDirectory(path) ? path : path.replace(/\/?[^/]*$/, '');
  }

  /** Those whose ids start with a text of four or more characters, in either letter case. */
  commitsWithId(text: string): Commit[] {
    const start = text.trim().toLowerCase();
    return start.length < 4 ? [] : this.queries.withId(start).map((index) => this.commits[index]!);
  }

  /** By its id, or the start of that. A number is its place, as in the addresses that earlier pages gave. */
  findCommit(name: string): Commit | undefined {
    if (/^\d+$/.test(name)) return this.commits[Number(name)];
    const [found, other] = this.commitsWithId(name);
    return other ? undefined : found;
  }

  /** A commit and its first parents, newest first. */
  lineOf(tip: Commit | undefined): Commit[] {
    return firstParentLine(this, tip?.index).map((index) => this.commits[index]!);
  }

  /** The commit that follows on the same branch. */
  nextAfter({ index, branch }: Commit): Commit | undefined {
    const children = this.commits.filter(({ parents }) => parents[0] === index);
    return children.find((child) => child.branch === branch) ?? children.find((child) => child.branch === undefined);
  }
}
