import { Context } from '../archive/context.js';
import { checked } from '../base/option-types.js';
import type { Plan } from './model.js';
import { EXPORT_SHAPE, type ExportOptions, type ExportSummary } from './options.js';
import { planHistory } from './plan/plan-history.js';
import { ProjectReader } from './read/read-project.js';
import { isRevisionMap } from './write/revision-map.js';
import { blobHeader, commitsAndRefs } from './write/stream.js';

/** One export: read the files, plan the history, write the stream. */
export class Conversion {
  readonly options: ExportOptions;
  readonly context: Context;
  readonly reader: ProjectReader;
  private planned: Plan | undefined;

  constructor(paths: string[], options: ExportOptions) {
    this.options = checked(options, EXPORT_SHAPE);
    this.context = new Context(options);
    if (this.options.revisionMap) this.context.changes.requirePublishable(this.options.revisionMap, isRevisionMap);
    this.reader = new ProjectReader(paths, this.context, this.options);
  }

  /** Once all files have been read. */
  get plan(): Plan {
    const { window = 300, mainBranch = 'master' } = this.options;
    return (this.planned ??= planHistory(this.reader.project, {
      window,
      mainBranch,
      warn: (message) => this.context.warn(message),
    }));
  }

  /** All of the stream but its first and last command. */
  *body(onBlob?: (id: number, content: Uint8Array) => void, onlyRef?: string): Generator<Uint8Array> {
    for (const [revision, content] of this.reader.read(true)) {
      onBlob?.(revision.id, content);
      yield blobHeader(revision, content.length);
      yield content;
    }
    this.warnOfUnknownLogins();
    yield* commitsAndRefs(this.plan, this.options.authors, onlyRef);
  }

  get summary(): ExportSummary {
    const { files, commits, refs } = this.plan;
    const tags = refs.filter(({ kind }) => kind === 'tag').length;
    return {
      files: files.length,
      commits: commits.length,
      madeUpCommits: commits.filter(({ kind }) => kind === 'made-up').length,
      mergeCommits: commits.filter(({ kind }) => kind === 'merge').length,
      branches: refs.length - tags,
      tags,
      skipped: this.reader.omissions.skipped,
    };
  }

  get logins(): string[] {
    return [...new Set(this.reader.project.revisions.map(({ login }) => login))].sort();
  }

  private warnOfUnknownLogins(): void {
    const { authors } = this.options;
    const unknown = authors ? this.logins.filter((login) => !authors.get(login)) : [];
    if (unknown.length > 0) {
      this.context.warn(`the authors file lacks these logins, which stand for themselves: ${unknown.join(', ')}`);
    }
  }
}
