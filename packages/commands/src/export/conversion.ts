import { keywordModeOf, type Delta } from '@commav/format-grammar';
import { everyText, revisionText } from '@commav/format-grammar/revisions/internal';
import { isSubstitutionMode } from '@commav/keywords';
import { describeRevisions } from '@commav/revnum';
import type { Archive } from '../archive/archive.js';
import { Context } from '../archive/context.js';
import { leavesKeywords, matchesRevision, modeOf } from '../archive/expansion.js';
import { holdsNul, sameBytes } from '../base/bytes.js';
import { RcsError, unlessUnreachable } from '../base/error.js';
import { checked } from '../base/option-types.js';
import { someOf } from '../base/quoting.js';
import type { FileRevision, Project } from '../project/model.js';
import { PROJECT_SHAPE } from '../project/options.js';
import { planHistory } from '../project/plan/plan-history.js';
import { ProjectFiles } from '../project/read/project-files.js';
import { refuseMixedState } from '../project/read/read-consistently.js';
import { ProjectReader } from '../project/read/read-project.js';
import { gitContent, withGitPaths, type GitSource } from './git-sources.js';
import { warnOfIgnoredFormats, warnOfIgnoredOptions } from './ignored-options.js';
import { nameRefs, type GitPlan } from './names.js';
import { EXPORT_SHAPE, type ExportOptions, type ExportSummary } from './options.js';
import { isRevisionMap } from './write/revision-map.js';
import { blobHeader, commitsAndRefs } from './write/stream.js';
import { isLink, readFile, statusOf } from '../files/read-file.js';
import { areOpenToAll } from '../files/readers.js';
import { contentOf } from '../project/content/contents.js';
import { settlePathClashes } from './path-clashes.js';

export interface ReadRevision {
  revision: FileRevision;
  /** As it goes into Git. */
  content: Uint8Array;
  /** As it was checked in, and as a check-out gives it. */
  forms(): Uint8Array[];
}

/** One export: it reads the project's files, plans the history, and writes the stream. */
export class Conversion {
  readonly options: ExportOptions;
  readonly context: Context;
  readonly files: ProjectFiles;
  private readonly reader: ProjectReader;
  private readonly faults: RcsError[] = [];
  private readonly unmarkedBinaries = new Set<string>();
  private planned: GitPlan | undefined;

  constructor(paths: string[], given: ExportOptions) {
    const options = (this.options = checked(given, PROJECT_SHAPE, EXPORT_SHAPE));
    const context = (this.context = new Context(options));
    if (options.stripKeywords && (options.keywordMode ?? 'k') !== 'k') {
      throw new RcsError('bad-request', 'keywords cannot be both stripped and written in another mode');
    }
    if (options.revisionMap) context.changes.requirePublishable(options.revisionMap, isRevisionMap);
    this.files = new ProjectFiles(paths, context, options, {
      salvageFor: options.skipDamaged ? 'the export' : undefined,
      hasKeywordMode: options.keywordMode !== undefined,
      keepsHidden: true,
      looksInside: true,
      onDamage: (error) => {
        this.faults.push(error);
        context.emit({ type: 'error', error });
      },
    });
    if (this.faults.length === 0) this.files.requireAny();
    this.files.sources = withGitPaths(this.files.sources, context, options);
    warnOfIgnoredOptions(options, this.files);
    this.reader = new ProjectReader(this.files, options);
  }

  get project(): Project {
    return this.reader.project;
  }

  /** Available once all files have been read. */
  get plan(): GitPlan {
    if (this.planned) return this.planned;
    const { window, mainBranch = 'master' } = this.options;
    const plan = planHistory(this.project, this.context, window);
    const renamed = settlePathClashes(plan, this.context);
    for (const source of this.files.sources) source.path = renamed.get(source.pair.rcs) ?? source.path;
    return (this.planned = { ...plan, refs: nameRefs(plan.refs, mainBranch, this.context) });
  }

  /** Whether someone who can reach this file may be unable to read some of the RCS files. */
  isPrivateFor(output: string): boolean {
    return !areOpenToAll(this.context.fs, this.rcsFiles, output);
  }

  /** The files whose readers decide who may read the export. A link that leads nowhere adds nothing to it. */
  get rcsFiles(): string[] {
    const { fs } = this.context;
    const isBrokenLink = (file: string): boolean => !statusOf(fs, file) && isLink(fs, file);
    return this.files.sources
      .map(({ pair }) => pair.rcs)
      .filter((file) => !unlessUnreachable(() => isBrokenLink(file)));
  }

  /** Reads all files. If `wantsContents`, it yields each live revision. */
  *read(wantsContents: boolean): Generator<ReadRevision> {
    yield* this.files.each((source, archive) => this.readFile(source, archive, wantsContents));
    this.requireNoDamage();
    refuseMixedState(this.files.check.findProblem(), 'nothing is exported');
    this.reader.finish();
  }

  /** All of the stream but its first and last command. */
  *body(onBlob?: (id: number, content: Uint8Array) => void, onlyRef?: string): Generator<Uint8Array> {
    for (const { revision, content } of this.read(true)) {
      onBlob?.(revision.id, content);
      yield blobHeader(revision, content.length);
      yield content;
    }
    warnOfIgnoredFormats(this.options, this.context, this.project.revisions);
    this.warnOfUnknownLogins();
    this.warnOfBinaries();
    yield* commitsAndRefs(this.plan, this.options.authors, onlyRef);
  }

  summary(isPrivate: boolean): ExportSummary {
    const { files, commits, refs } = this.plan;
    const tags = refs.filter(({ kind }) => kind === 'tag').length;
    return {
      files: files.length,
      commits: commits.length,
      madeUpCommits: commits.filter(({ kind }) => kind === 'made-up').length,
      mergeCommits: commits.filter(({ kind }) => kind === 'merge').length,
      branches: refs.length - tags,
      tags,
      unmarkedBinaries: [...this.unmarkedBinaries],
      isPrivate,
      skipped: this.files.omissions.skipped,
    };
  }

  get logins(): string[] {
    return [...new Set(this.project.revisions.map(({ login }) => login))].sort();
  }

  private *readFile(source: GitSource, archive: Archive, wantsContents: boolean): Generator<ReadRevision> {
    const { options } = this;
    // An invalid mode must fail before the file has become part of the project.
    modeOf(archive, undefined, options);
    const revisions = this.reader.add(source, archive, (root, imported) => {
      const stored = revisionText(archive.history, root);
      return sameBytes(
        gitContent(source, archive, root, stored, options),
        gitContent(source, archive, imported, stored, options),
      );
    });
    this.adaptToGit([...revisions.values()], source.pair.rcs);
    if (wantsContents) yield* this.readTexts(source, archive, revisions);
  }

  private *readTexts(
    source: GitSource,
    archive: Archive,
    revisions: Map<Delta, FileRevision>,
  ): Generator<ReadRevision> {
    const { options } = this;
    // The working file was checked out in the file's own mode, unless that is invalid.
    const ownMode = isSubstitutionMode(keywordModeOf(archive.file)) ? {} : options;
    const strangeLogs = new Set<string>();
    /** The working file, for as long as no revision has been found to hold it. */
    let unsaved = this.workingText(source);
    for (const [delta, text] of everyText(archive.history)) {
      const revision = revisions.get(delta);
      // After damage nothing will be imported, but the other files are still checked.
      const isWanted = revision?.isLive && this.faults.length === 0;
      if (!isWanted && !unsaved) continue;
      const stored = text.toBytes();
      if (unsaved && matchesRevision(archive, delta, unsaved, ownMode, stored)) unsaved = undefined;
      if (!isWanted) continue;
      if (options.keywordMode === undefined && !leavesKeywords(modeOf(archive, delta)) && holdsNul(stored)) {
        this.unmarkedBinaries.add(source.pair.rcs);
      }
      const content = gitContent(source, archive, delta, stored, options, (number) => strangeLogs.add(number));
      yield {
        revision,
        content,
        forms: () => [stored, contentOf({ source, archive, delta }, stored, { keywordMode: 'kv' })],
      };
    }
    if (unsaved) this.files.omissions.add(source.pair.working, 'its edits were never checked in');
    if (strangeLogs.size > 0) {
      const message = `the $Log$ blocks for ${describeRevisions([...strangeLogs])} match no log, and so are kept`;
      this.context.warn(message, source.pair.rcs, 'doubtful');
    }
  }

  private adaptToGit(revisions: FileRevision[], file: string): void {
    const warn = (message: string): void => this.context.warn(message, file, 'changed-for-output');
    const early = revisions.filter(({ time }) => time < 0).map(({ number }) => number);
    if (early.length > 0) {
      warn(`Git has no dates before 1970, so that of ${describeRevisions(early.reverse())} becomes 1970-01-01`);
    }
    for (const revision of revisions.filter(({ log }) => log.includes('\0'))) {
      warn('a log holds NUL bytes, which Git forbids; they are left out');
      revision.log = revision.log.replaceAll('\0', '');
    }
  }

  /** Throws only once all files have been looked at, so that one run names all that are damaged. */
  private requireNoDamage(): void {
    const { faults } = this;
    const [first] = faults;
    if (!first) return;
    if (!this.options.onEvent && faults.length === 1) throw first;
    const names = this.options.onEvent ? '' : ` (${faults.map(({ file }) => file).join(', ')})`;
    const count = faults.length === 1 ? '1 file is' : `${faults.length} files are`;
    const remedy = '--skip-damaged exports what can be rebuilt; "rcs fsck --fix" repairs the originals';
    throw new RcsError(first.code, `${count} damaged or unreadable${names}, so nothing is exported. ${remedy}`, {
      cause: first,
    });
  }

  /** Returns undefined if there is none, or if it cannot be read, which is then noted. */
  private workingText(source: GitSource): Uint8Array | undefined {
    const [{ fs }, file] = [this.context, source.pair.working];
    try {
      return source.cvsRoot || source.hiddenBy || statusOf(fs, file)?.kind !== 'file'
        ? undefined
        : readFile(fs, file).bytes;
    } catch (error) {
      if (!(error instanceof RcsError)) throw error;
      this.files.omissions.add(file, `any edits that it holds, since it cannot be read: ${error.reason}`);
      return undefined;
    }
  }

  private warnOfBinaries(): void {
    const names = [...this.unmarkedBinaries];
    const count = names.length === 1 ? '1 file holds' : `${names.length} files hold`;
    const message = `${count} NUL bytes without being marked binary; no keyword is expanded in ${someOf(names)}`;
    if (names.length > 0) this.context.warn(message, undefined, 'doubtful', { names });
  }

  private warnOfUnknownLogins(): void {
    const { authors } = this.options;
    const unknown = authors ? this.logins.filter((login) => !authors.get(login)) : [];
    if (unknown.length > 0) {
      const message = `the authors file lacks these logins, which stand for themselves: ${someOf(unknown)}`;
      this.context.warn(message, undefined, 'no-match', { names: unknown });
    }
  }
}
