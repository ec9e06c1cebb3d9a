import { sourceInMemory } from '@commav/format-grammar/revisions/internal';
import { describeRevisions } from '@commav/revnum';
import { Archive, openArchive } from '../../archive/archive.js';
import type { Context } from '../../archive/context.js';
import { isSystemFailure, RcsError, toRcsError, unlessCode } from '../../base/error.js';
import { groupProblems } from '../../base/problem.js';
import { readFile } from '../../files/read-file.js';
import { History } from '../../history/history.js';
import { salvage } from '../../history/salvage.js';
import { requireFittingScripts } from '../../history/script-check.js';
import type { ProjectOptions } from '../options.js';
import { Omissions } from '../scope/omissions.js';
import type { Source } from '../scope/source.js';
import { findSources, sourceOf } from '../scope/sources.js';
import { Scope } from '../scope/scope.js';
import { ConsistencyCheck } from './consistency-check.js';

/** What to do about damage and rival histories. By default damage is an `error` event, and the revisions that are whole still answer. */
export interface ReadingPolicy {
  /** Takes what can be rebuilt of a damaged file, with warnings that call the repairs "for PURPOSE only". */
  salvageFor?: string | undefined;
  /** Without `salvageFor`, a damaged file is left out and passed to this. */
  onDamage?(error: RcsError): void;
  /** The caller names a keyword mode, so a file's own may be invalid. */
  hasKeywordMode?: boolean | undefined;
  /** The caller gives a path of its own to each history that another one hides. Otherwise those are passed over. */
  keepsHidden?: boolean | undefined;
  /** Opens every untracked file, to name those that are histories under any name, and names the links that it leaves out. */
  looksInside?: boolean | undefined;
}

export const FOR_TIMELINE: ReadingPolicy = { salvageFor: 'the timeline', hasKeywordMode: true };

/** The RCS files of a project, opened one at a time. The files themselves are never changed. */
export class ProjectFiles {
  readonly scope: Scope;
  readonly omissions: Omissions;
  /** Knows what the command has asked of each file, and can tell whether the answers belong to one state. */
  readonly check: ConsistencyCheck;
  /** In the order of their paths. */
  sources: Source[];
  private byRcsFile: Map<string, Source> | undefined;

  constructor(
    paths: string[],
    readonly context: Context,
    readonly options: ProjectOptions,
    readonly policy: ReadingPolicy = {},
  ) {
    this.scope = new Scope(paths, context, options.exclude);
    this.check = new ConsistencyCheck(this.scope, true);
    this.omissions = new Omissions(context);
    const found = findSources(this.scope, this.omissions, (error) => this.addDamage(error), policy.looksInside);
    this.sources = policy.keepsHidden ? found : found.filter((source) => !this.passOverIfHidden(source));
  }

  requireAny(): void {
    if (this.sources.length === 0) throw this.scope.noHistoriesError();
  }

  /** One source for each path. A twin is reached through the one that hides it. */
  visibleSources(): Source[] {
    return this.sources.filter(({ hiddenBy }) => !hiddenBy);
  }

  /** For a history that the check has opened again, or has found to be new. */
  sourceOf({ files }: Archive): Source {
    this.byRcsFile ??= new Map(this.sources.map((source) => [source.pair.rcs, source]));
    return (
      this.byRcsFile.get(files.rcsFile) ?? sourceOf({ rcs: files.rcsFile, working: files.workingFile }, this.scope)
    );
  }

  /** Runs some work on each file and passes on what it yields. A file that fails does not stop the others. */
  *each<T>(work: (source: Source, archive: Archive) => Iterable<T>, sources = this.sources): Generator<T> {
    const { context } = this;
    for (const [done, source] of sources.entries()) {
      const file = source.pair.rcs;
      context.options.signal?.throwIfAborted();
      context.emit({ type: 'progress', done, total: sources.length, file });
      try {
        yield* work(source, this.open(source));
      } catch (cause) {
        const error = toRcsError(cause, file);
        if (!(error instanceof RcsError)) throw error;
        this.addDamage(error);
      }
    }
  }

  /** Like {@link each}, for work that yields nothing. */
  forEach(work: (source: Source, archive: Archive) => void, sources = this.sources): void {
    this.each((source, archive) => (work(source, archive), []), sources).next();
  }

  /** With a silent context, it repeats nothing that has been said of the file. `later` is for the work that follows. */
  open(source: Source, context = this.context, later = context): Archive {
    const { salvageFor, onDamage, hasKeywordMode: invalidMode } = this.policy;
    try {
      const archive = openArchive(source.pair, context, { invalidMode }, later);
      archive.history.requireSound();
      if (salvageFor !== undefined) requireFittingScripts(archive.history);
      return archive;
    } catch (error) {
      if (!(error instanceof RcsError) || error.code !== 'damaged') throw error;
      if (salvageFor !== undefined) return this.salvage(source, context, error);
      if (onDamage) throw error;
      const archive = unlessCode(['damaged'], () =>
        openArchive(source.pair, context.silent, { invalidMode, damage: true }, later),
      );
      if (!archive) throw error;
      const reason = `${error.reason}; only its whole revisions are used`;
      context.emit({ type: 'error', error: new RcsError('damaged', reason, { file: error.file, line: error.line }) });
      return archive;
    }
  }

  /** For a file that has been opened before. Its scripts are not checked again, and nothing is said again. */
  reopen(source: Source): Archive {
    const { silent } = this.context;
    if (this.omissions.damaged.has(source.pair.rcs)) return this.open(source, silent);
    const archive = openArchive(source.pair, silent, { invalidMode: this.policy.hasKeywordMode });
    archive.history.requireSound();
    return archive;
  }

  /** A twin stays, since it has a branch of its own. But one that has its own working file is no mere leftover of CVS. */
  private passOverIfHidden({ hiddenBy, place, pair, path }: Source): boolean {
    if (!hiddenBy || (place === 'twin' && pair.working === hiddenBy.pair.working)) return false;
    this.context.warn(
      `passed over, since ${path} has its history in ${hiddenBy.pair.rcs}`,
      pair.rcs,
      'ambiguous-name',
      { topic: 'hidden history' },
    );
    return place !== 'twin';
  }

  private salvage({ pair }: Source, context: Context, damage: RcsError): Archive {
    const { bytes, status } = readFile(context.fs, pair.rcs);
    const { file, problems, lost, isRepairable } = salvage(bytes, pair.rcs);
    const [first] = problems;
    if (!first) throw damage;
    if (!isRepairable) throw new RcsError('damaged', first.message, { file: pair.rcs, line: first.line });
    const losses = groupProblems(problems.filter(({ kind }) => kind !== 'text')).map(
      ({ message, problems: [{ repair }] }) => `${message} (for ${this.policy.salvageFor} only: ${repair})`,
    );
    const leftOut = (complete: boolean): string =>
      `left out, since they cannot be rebuilt: revisions ${describeRevisions(lost, { complete })}`;
    if (context === this.context) {
      for (const loss of losses) this.omissions.addLoss(pair.rcs, loss);
      if (lost.length > 0) this.omissions.addLoss(pair.rcs, leftOut(true), leftOut(false));
    }
    const history = new History(file, pair.rcs, sourceInMemory(bytes));
    for (const revision of lost) history.lostTexts.set(revision, damage);
    const files = { rcsFile: pair.rcs, workingFile: pair.working };
    return new Archive(context, files, status, { history, doubtfulNodes: new Map() });
  }

  private addDamage(error: RcsError): void {
    const { salvageFor, onDamage } = this.policy;
    // Salvaging is for lasting damage. Leaving out a file for a passing failure would only give a wrong count of commits.
    if (salvageFor !== undefined && isSystemFailure(error)) throw error;
    if (salvageFor !== undefined) this.omissions.addLoss(error.file ?? '', `left out: ${error.reason}`);
    else if (onDamage) onDamage(error);
    else this.context.report(error);
  }
}
