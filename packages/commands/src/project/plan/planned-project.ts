import { unlessUnreachable } from '../../base/error.js';
import { IS_WINDOWS } from '../../files/host.js';
import { storedName } from '../../files/letter-case.js';
import type { Commit, Plan, Project } from '../model.js';
import type { ProjectFiles } from '../read/project-files.js';
import { readProject } from '../read/read-project.js';
import type { Source } from '../scope/source.js';
import { CommitIds } from './commit-ids.js';
import { planHistory } from './plan-history.js';

/**
 * A history's resolved path, by which two plans that hold it are compared. Its inode would not do, since every tag, lock
 * and check-in gives it a new one. The user may have named it in another letter case than its directory lists.
 */
export function identityOf({ scope, context }: ProjectFiles, rcsFile: string): string {
  const isTyped = scope.paths.length > scope.directories.length;
  const path = scope.resolver.realPath(
    isTyped ? (unlessUnreachable(() => storedName(context.fs, rcsFile)) ?? rcsFile) : rcsFile,
  );
  return IS_WINDOWS ? path.toLowerCase() : path;
}

const knownIdentities = new WeakMap<Source[], Set<string>>();

/** It takes a system call for each file, and so is worked out once. */
export function identitiesOf(files: ProjectFiles): ReadonlySet<string> {
  const { sources } = files;
  if (!knownIdentities.has(sources)) {
    knownIdentities.set(sources, new Set(sources.map(({ pair }) => identityOf(files, pair.rcs))));
  }
  return knownIdentities.get(sources)!;
}

/** Stands for a revision in any plan. */
export const revisionKey = (identity: string, number: string): string => `${identity} ${number}`;

/** The commits of some files, with their ids. By default it reads and plans the files itself. */
export class PlannedProject {
  readonly ids: CommitIds;
  readonly commits: Commit[];
  private readonly identities: string[] = [];

  constructor(
    readonly files: ProjectFiles,
    readonly project: Project = readProject(files),
    readonly plan: Plan = planHistory(project, files.context, files.options.window),
  ) {
    this.ids = new CommitIds(project, plan);
    this.commits = plan.commits;
  }

  tipOf(name?: string): number | undefined {
    return this.plan.refs.find(({ symbol }) => symbol === name)?.commit;
  }

  withId(start: string): number[] {
    return this.ids.find(start);
  }

  fileIdentity(file: number): string {
    return (this.identities[file] ??= identityOf(this.files, this.plan.files[file]!.rcsFile));
  }

  /** The revisions that were checked in with a commit, or those of them in the files with certain identities. */
  keysOf(commit: number, identities?: ReadonlySet<string>): string[] {
    const { kind, changes } = this.commits[commit]!;
    return Array.from(kind === 'check-in' ? changes : [], (id) => this.plan.revisions[id]!)
      .filter(({ file }) => identities?.has(this.fileIdentity(file)) ?? true)
      .map(({ file, number }) => revisionKey(this.fileIdentity(file), number));
  }

  /** The commit with which a revision was checked in. */
  commitWith(key: string | undefined): number | undefined {
    const { revisions, copies } = this.project;
    const found = [...revisions, ...copies.keys()].find(
      ({ file, number }) => key?.endsWith(` ${number}`) && key === revisionKey(this.fileIdentity(file), number),
    );
    const commit = found && this.plan.commitOf[found.id]!;
    return commit === -1 ? undefined : commit;
  }
}
