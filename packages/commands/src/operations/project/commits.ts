// Commits as `timeline` and `show` give them.
import { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import type { RcsEvent } from '../../base/events.js';
import { messageOf } from '../../base/user-text.js';
import { CommitTexts } from '../../project/content/commit-texts.js';
import { compareSides, type FileChange, type PatchOptions } from '../../project/content/file-change.js';
import type { FileRevision } from '../../project/model.js';
import type { ProjectOptions } from '../../project/options.js';
import { identityOf, type PlannedProject } from '../../project/plan/planned-project.js';
import { Trees } from '../../project/plan/trees.js';
import type { ProjectFiles } from '../../project/read/project-files.js';
import { byPath } from '../../project/scope/source.js';

/** Check-ins that were made together. */
export interface ProjectCommit {
  /** A short id, which can stand for a point. It stays the same after later check-ins. */
  id: string;
  /** When its last check-in was made. */
  date: Date;
  /** The login of its author. */
  author: string;
  /** The log, without its last newline; empty if none was given. */
  message: string;
  /** The branch that it was made on; undefined for the trunk. */
  branch: string | undefined;
  /** The tags that stand for just the files that it left. */
  tags: string[];
  /** The files that it changed, in the order of their paths. */
  files: FileChange[];
}

/** Salvaging warns of what it has lost. The answer is then incomplete, which makes that an error here. */
export function treatingLossAsError(options: ProjectOptions): Context {
  const outer = new Context(options);
  function onEvent(event: RcsEvent): void {
    if (event.type !== 'warning' || event.code !== 'damaged') return outer.emit(event);
    outer.report(new RcsError('damaged', event.message, { file: event.file }));
  }
  return new Context({ ...options, onEvent });
}

/** Describes the commits of a plan, as far as they touch the named files. The plan may hold others too. */
export class CommitDescriber {
  private readonly texts: CommitTexts | undefined;
  private readonly tagsAt = new Map<number, string[]>();
  private readonly named: (Pick<FileChange, 'path' | 'rcsFile'> | undefined)[];

  constructor(
    private readonly planned: PlannedProject,
    private readonly files: ProjectFiles,
    private readonly options: PatchOptions,
  ) {
    const { plan } = planned;
    this.texts = options.stat || options.patch ? new CommitTexts(files, options) : undefined;
    for (const { symbol, commit } of plan.refs.filter(({ kind }) => kind === 'tag')) {
      if (!this.tagsAt.get(commit)?.push(symbol!)) this.tagsAt.set(commit, [symbol!]);
    }
    this.named = plan.files;
    if (planned.files === files) return;
    const byIdentity = new Map(
      files.sources.map(({ path, pair }) => [identityOf(files, pair.rcs), { path, rcsFile: pair.rcs }]),
    );
    this.named = plan.files.map((_, file) => byIdentity.get(planned.fileIdentity(file)));
  }

  describe(index: number): ProjectCommit {
    const { time, login = 'commav', message, symbol } = this.planned.commits[index]!;
    const changes = this.revisionsOf(index).flatMap(([file, before, after]): FileChange[] => {
      const [from, to] = [before, after].map((revision) => (revision?.isLive ? revision.number : undefined));
      const status = !to ? 'removed' : from ? 'modified' : 'added';
      return this.named[file] ? [{ ...this.named[file], status, from, to }] : [];
    });
    return {
      id: this.planned.ids.all[index]!,
      date: new Date(time * 1000),
      author: login,
      message: messageOf(message),
      branch: this.tagsAt.get(index)?.includes(symbol!) ? undefined : symbol,
      tags: this.tagsAt.get(index) ?? [],
      files: changes.sort(byPath).map((change) => this.withDifference(change)),
    };
  }

  /** A merge, and a commit that is made up for a tag, differ from their first parents in whatever files they must. */
  private revisionsOf(
    index: number,
  ): [file: number, before: FileRevision | undefined, after: FileRevision | undefined][] {
    const { files, revisions, commits } = this.planned.plan;
    const { kind, changes, parents, symbol } = commits[index]!;
    if (kind === 'check-in') {
      const link = symbol === undefined ? 'previousOnTrunk' : 'previous';
      return Array.from(changes, (id) => [revisions[id]!.file, revisions[id]![link], revisions[id]]);
    }
    const trees = new Trees(files.length, revisions, commits);
    const [before, after] = [trees.at(parents[0]), trees.at(index)];
    return [...files.keys()]
      .filter((file) => before[file] !== after[file])
      .map((file) => [file, revisions[before[file]!], revisions[after[file]!]]);
  }

  private withDifference(change: FileChange): FileChange {
    const { texts, options } = this;
    if (!texts) return change;
    const { path, rcsFile, from, to } = change;
    try {
      const [before, after] = [from, to].map((revision) => (revision ? texts.side(rcsFile, revision) : undefined));
      const difference = (before ?? after) && compareSides(path, before, after, options);
      return { ...change, ...(difference ?? { lines: options.stat ? { added: 0, deleted: 0 } : undefined }) };
    } catch (error) {
      this.files.context.reportFailure(error, rcsFile);
      return change;
    }
  }
}
