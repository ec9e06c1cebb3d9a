// States a project's commits, tags and branches, and works out each file's history as RCS or CVS would have made it.
import { withoutLastField } from '@commav/revnum';
import { FileHistory, type Revision } from './history.js';

/** Stands in for a file's text where a commit removes the file. */
export const removed = null;

/** Texts by path. A byte that is not UTF-8 is a lone surrogate, such as `\udce9`. */
export type Files = Record<string, string>;
export type FileChanges = Record<string, string | typeof removed>;

/**
 * In the `rcs` shape, histories lie in `RCS` directories beside their working files. The `cvs` shape is a module in a
 * repository, with commit ids, `Attic` directories and CVS's branch numbers, and without working files.
 */
export type Shape = 'rcs' | 'cvs';

export interface CommitOptions {
  /** Default: `al`. */
  author?: string;
  /** Default: none in the `rcs` shape, and a new one in the `cvs` shape. */
  commitId?: string | undefined;
  phrases?: Record<string, string>;
}

type Stamp = Pick<Revision, 'date' | 'author' | 'message' | 'commitId' | 'phrases'>;

/** Reads `2020-01-31` or `2020-01-31 12:00`, with or without seconds, in UTC. */
export function utc(date: string): Date {
  return new Date(date.includes(' ') ? `${date.replace(' ', 'T')}Z` : date);
}

const isLive = (revision: Revision): boolean => revision.state !== 'dead';

/** What all branches of one project share. */
export class Repository {
  readonly histories = new Map<string, FileHistory>();
  private commitCount = 0;

  constructor(
    readonly shape: Shape,
    private readonly hasCommitIds = shape === 'cvs',
    private readonly fields: number[] = [],
  ) {}

  /** The revision that follows another on its line. */
  after(number: string): string {
    return number.replace(/\d+$/, (last) => {
      const higher = this.fields.filter((field) => field > Number(last));
      return String(higher.length > 0 ? Math.min(...higher) : Number(last) + 1);
    });
  }

  /** The last field of a new branch. Those of CVS are even. */
  branchField(isFree: (field: number) => boolean): number {
    const step = this.shape === 'cvs' ? 2 : 1;
    let lowest = step;
    while (!isFree(lowest)) lowest += step;
    return this.fields.find((field) => field % step === 0 && isFree(field)) ?? lowest;
  }

  history(path: string): FileHistory {
    if (!this.histories.has(path)) this.histories.set(path, new FileHistory());
    return this.histories.get(path)!;
  }

  stamp(date: string, message: string, options: CommitOptions): Stamp {
    const commitId = this.hasCommitIds ? `commit${++this.commitCount}` : undefined;
    return { date: utc(date), message, author: 'al', commitId, ...options };
  }

  add(path: string, number: string, parent: Revision | undefined, text: FileChanges[string], stamp: Stamp): Revision {
    const state = text === removed ? 'dead' : 'Exp';
    const revision = { ...stamp, number, parent, state, text: text ?? parent?.text ?? '' };
    this.history(path).revisions.push(revision);
    return revision;
  }
}

/** The trunk or a branch. */
abstract class Line {
  /** The revision that each file has here by now. */
  protected readonly tips = new Map<string, Revision>();

  constructor(protected readonly repository: Repository) {}

  /** The files that are here by now. */
  get files(): Files {
    return Object.fromEntries([...this.tips].flatMap(([path, tip]) => (isLive(tip) ? [[path, tip.text]] : [])));
  }

  /** Checks in the given files at one moment, which is in UTC. */
  commit(date: string, message: string, files: FileChanges, options: CommitOptions = {}): this {
    const stamp = this.repository.stamp(date, message, options);
    for (const [path, text] of Object.entries(files)) {
      if (text === removed) this.requireKnown(path);
      this.tips.set(path, this.checkIn(path, text, stamp));
    }
    return this;
  }

  /** Tags the files as they are by now: all of them, or just those named. */
  tag(name: string, paths?: string[]): this {
    for (const [path, tip] of this.taggable(paths)) this.repository.history(path).addSymbol(name, tip.number);
    return this;
  }

  /** Starts a branch from the files as they are by now: all of them, or just those named. */
  branch(name: string, paths?: string[]): Branch {
    return new Branch(this.repository, name, this.taggable(paths));
  }

  protected abstract checkIn(path: string, text: FileChanges[string], stamp: Stamp): Revision;

  private requireKnown(path: string): void {
    if (!this.tips.has(path)) throw new Error(`${path} has never been committed here`);
  }

  /** `rcs freeze` names a removed file's last revision too, and `cvs tag` does not. */
  private taggable(paths: string[] | undefined): [string, Revision][] {
    for (const path of paths ?? []) this.requireKnown(path);
    return [...this.tips].filter(
      ([path, tip]) => paths?.includes(path) ?? (this.repository.shape === 'rcs' || isLive(tip)),
    );
  }
}

export class Branch extends Line {
  /** The branch's number in each file. */
  private readonly numbers = new Map<string, string>();

  constructor(
    repository: Repository,
    readonly name: string,
    starts: [path: string, start: Revision][],
  ) {
    super(repository);
    for (const [path, start] of starts) this.startAt(path, start);
  }

  protected checkIn(path: string, text: FileChanges[string], stamp: Stamp): Revision {
    if (!this.tips.has(path)) this.join(path, stamp);
    const [tip, branch] = [this.tips.get(path)!, this.numbers.get(path)!];
    const number = withoutLastField(tip.number) === branch ? this.repository.after(tip.number) : `${branch}.1`;
    return this.repository.add(path, number, tip, text, stamp);
  }

  private startAt(path: string, start: Revision): void {
    const isCvs = this.repository.shape === 'cvs';
    const history = this.repository.history(path);
    const taken = history.header.symbols.map(({ number }) => number.replace(/\.0(?=\.\d+$)/, ''));
    const last = this.repository.branchField((field) => !taken.includes(`${start.number}.${field}`));
    history.addSymbol(this.name, `${start.number}${isCvs ? '.0' : ''}.${last}`);
    this.numbers.set(path, `${start.number}.${last}`);
    this.tips.set(path, start);
  }

  /** A file that is added on a branch gets a dead revision which says that it was not there before, as in CVS. */
  private join(path: string, stamp: Stamp): void {
    const { repository, name } = this;
    const { head } = repository.history(path);
    const file = path.slice(path.lastIndexOf('/') + 1);
    if (!head) {
      const message = `file ${file} was initially added on branch ${name}.`;
      return this.startAt(path, repository.add(path, '1.1', undefined, removed, { ...stamp, message }));
    }
    this.startAt(path, head);
    if (!isLive(head)) return;
    const message = `file ${file} was added on branch ${name} on ${stamp.date.toISOString()}`;
    this.tips.set(path, this.checkIn(path, removed, { ...stamp, date: head.date, message }));
  }
}

/** The trunk, and through it the whole project. */
export class ProjectBuilder extends Line {
  /** One file's history, for what the other methods cannot say: its mode, locks, keyword mode or odd symbols. */
  history(path: string): FileHistory {
    return this.repository.history(path);
  }

  /** As `cvs import` with the vendor branch 1.1.1, named VENDOR. The trunk follows it until a file is changed there. */
  import(date: string, message: string, files: Files, releaseTag: string): this {
    const { repository } = this;
    const stamp = repository.stamp(date, message, {});
    for (const [path, text] of Object.entries(files)) {
      const history = this.history(path);
      if (!history.head) {
        repository.add(path, '1.1', undefined, text, { ...stamp, message: 'Initial revision' });
        history.header.branch = '1.1.1';
      }
      const previous = history.revisions.findLast(({ number }) => withoutLastField(number) === '1.1.1');
      if (!previous) history.addSymbol('VENDOR', '1.1.1');
      const number = previous ? repository.after(previous.number) : '1.1.1.1';
      const revision = repository.add(path, number, previous ?? history.revision('1.1'), text, stamp);
      history.addSymbol(releaseTag, number);
      if (history.header.branch) this.tips.set(path, revision);
    }
    return this;
  }

  protected checkIn(path: string, text: FileChanges[string], stamp: Stamp): Revision {
    const { head, header } = this.history(path);
    header.branch = undefined;
    return this.repository.add(path, head ? this.repository.after(head.number) : '1.1', head, text, stamp);
  }
}
