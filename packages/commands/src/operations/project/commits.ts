// Commits as `timeline` and `show` give them.
import { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import type { RcsEvent } from '../../base/events.js';
import { messageOf } from '../../base/user-text.js';
import { Differences } from '../../project/content/differences.js';
import type { FileChange, PatchOptions } from '../../project/content/file-change.js';
import type { BarePlan, BareRevision } from '../../project/model.js';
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

export const liveNumber = (revision: BareRevision | undefined): string | undefined =>
  revision?.isLive ? revision.number : undefined;

/** A file can be removed twice. */
const hasText = ({ from, to }: FileChange): boolean => (from ?? to) !== undefined;

/** A merge, and a commit that is made up for a tag, differ from their first parents in whatever files they must. */
export function revisionsChangedBy(
  { files, revisions, commits }: BarePlan,
  index: number,
): [file: number, before: BareRevision | undefined, after: BareRevision | undefined][] {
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

/** Describes the commits of a plan, as far as they touch the named files. The plan may hold others too. */
export class CommitDescriber {
  private readonly tagsAt = new Map<number, string[]>();
  private readonly named: (Pick<FileChange, 'path' | 'rcsFile'> | undefined)[];

  constructor(
    private readonly planned: PlannedProject,
    private readonly files: ProjectFiles,
    private readonly options: PatchOptions,
  ) {
    const { plan } = planned;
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

  /** Each commit is worked out only when it is asked for. */
  *describe(indexes: number[]): Generator<ProjectCommit, void> {
    const { files, options, planned, tagsAt } = this;
    const ahead = options.stat || options.patch ? indexes.map((index) => this.changesOf(index)) : undefined;
    const differences = ahead && new Differences(files, ahead.flat().filter(hasText), options);
    for (const [place, index] of indexes.entries()) {
      files.context.options.signal?.throwIfAborted();
      const { time, login = 'commav', message, symbol } = planned.commits[index]!;
      yield {
        id: planned.ids.all[index]!,
        date: new Date(time * 1000),
        author: login,
        message: messageOf(message),
        branch: tagsAt.get(index)?.includes(symbol!) ? undefined : symbol,
        tags: tagsAt.get(index) ?? [],
        files: differences
          ? ahead[place]!.map((change) => this.withDifference(change, differences))
          : this.changesOf(index),
      };
    }
  }

  private changesOf(index: number): FileChange[] {
    const changes: FileChange[] = [];
    for (const [file, before, after] of revisionsChangedBy(this.planned.plan, index)) {
      const [named, from, to] = [this.named[file], liveNumber(before), liveNumber(after)];
      const status = !to ? 'removed' : from ? 'modified' : 'added';
      if (named) changes.push({ path: named.path, rcsFile: named.rcsFile, status, from, to });
    }
    return changes.sort(byPath);
  }

  private withDifference(change: FileChange, differences: Differences): FileChange {
    const { path, rcsFile, status, from, to } = change;
    try {
      const difference = hasText(change) ? differences.take(rcsFile) : undefined;
      const none = { lines: this.options.stat ? { added: 0, deleted: 0 } : undefined };
      return Object.assign({ path, rcsFile, status, from, to }, difference ?? none);
    } catch (error) {
      this.files.context.reportFailure(error, rcsFile);
      return change;
    }
  }
}
