// The Git side of the model. Git makes every merge, and its commits are the history that ours must equal.
import { spawnSync } from 'node:child_process';
import { isDeepStrictEqual } from 'node:util';
import { nodeFileSystem } from '@commav/commands';
import { encodeText } from '@commav/format-grammar';
import type { Files } from '../../support/project/builder.js';
import { TestProject } from '../../support/project/project.js';
import { ENVIRONMENT, readCommit, runGit } from '../run-git.js';

export interface Commit {
  id: string;
  /** No two commits have the same. */
  message: string;
  files: Files;
  parents: Commit[];
}

/** A file's text if all of its conflicts are resolved for one side. Undefined if that side has removed it. */
export type Sides = Record<'ours' | 'theirs', string | undefined>;

export type Conflict = Sides & { isAddedTwice: boolean };

export interface Merge {
  /** Without the files that have a conflict. */
  files: Files;
  conflicts: Record<string, Conflict>;
}

export const hasMarkers = (text: string | undefined): text is string => /^<{7} /m.test(text ?? '');

export function sidesOfMarkers(text: string): Sides {
  const conflict = /^<{7} .*\n([^]*?)^={7}\n([^]*?)^>{7} .*\n/gm;
  return { ours: text.replace(conflict, '$1'), theirs: text.replace(conflict, '$2') };
}

/** Some commits and all that lead to them. */
export function ancestorsOf(...tips: Commit[]): Commit[] {
  const reached = new Set(tips);
  for (const commit of reached) for (const parent of commit.parents) reached.add(parent);
  return [...reached];
}

/** What does not depend on ids: each commit's parents and files, and what each name stands for. Commits go by their messages. */
export function readGraph(directory: string): { commits: object; refs: Record<string, string> } {
  const lines = (...args: string[]): string[][] =>
    runGit(directory, args)
      .split('\n')
      .slice(0, -1)
      .map((line) => line.split('\t'));
  const log = lines('log', '--branches', '--tags', '--format=%H\t%s\t%P');
  const messages = new Map(log.map(([id, message]) => [id, message]));
  const parentsOf = new Map(log.map(([id, , parents]) => [id!, parents!.split(' ').filter(Boolean)]));
  /** A join that a colleague has saved first adds nothing to the graph, so its parent may be there or not. */
  function essentialParents(id: string): string[] {
    const [first, ...joined] = parentsOf.get(id)!;
    if (first === undefined) return [];
    const reached = new Set([first]);
    for (const each of reached) for (const parent of parentsOf.get(each)!) reached.add(parent);
    return [first, ...joined.filter((each) => !reached.has(each))];
  }

  const commits = log.map(([id, message]) => ({
    message: message!,
    parents: essentialParents(id!).map((parent) => messages.get(parent)),
    files: readCommit(directory, id!),
  }));
  const refs = lines('for-each-ref', '--format=%(refname)\t%(subject)', 'refs/heads', 'refs/tags');
  return {
    commits: commits.sort((a, b) => a.message.localeCompare(b.message, 'en', { numeric: true })),
    refs: Object.fromEntries(refs) as Record<string, string>,
  };
}

export class Repository {
  readonly branches = new Map<string, Commit>();
  readonly tags = new Map<string, Commit>();
  private time = 0;

  constructor(readonly directory: string) {
    this.git('init', '-q', '--template=', '--initial-branch=scratch');
    this.git('config', 'core.fsync', 'none');
    this.git('symbolic-ref', 'HEAD', 'refs/scratch');
  }

  private git(...args: string[]): string {
    return runGit(this.directory, args);
  }

  /** The commit is on no branch yet, but it is Git's `HEAD`. */
  commit(message: string, files: Files, parents: Commit[]): Commit {
    parents = [...new Set(parents)];
    const data = (text: string): string => `data ${encodeText(text).length}\n${text}\n`;
    const stream = [
      `commit refs/scratch\nmark :1\ncommitter al <al> ${++this.time} +0000\n${data(message)}`,
      ...parents.map(({ id }, index) => `${index === 0 ? 'from' : 'merge'} ${id}\n`),
      'deleteall\n',
      ...Object.entries(files).map(([path, text]) => `M 644 inline ${path}\n${data(text)}`),
      '\nget-mark :1\n',
    ];
    const id = runGit(this.directory, ['fast-import', '--quiet', '--force'], stream.join('')).trim();
    return { id, message, files: { ...files }, parents };
  }

  /** What `git merge` makes of some working files. `parents` are the commits that they descend from. */
  join(files: Files, parents: Commit[], theirs: Commit): Merge {
    const options = ['--no-ff', '--no-commit', '--strategy=recursive', '--strategy-option=no-renames'];
    return this.merge(files, parents, ['merge', ...options, theirs.id]);
  }

  /** What the change between two commits makes of them. Git's `cherry-pick`, `revert` and `checkout --merge` do just this. */
  apply(files: Files, from: Commit, to: Commit): Merge {
    // Most updates and switches meet no edit, and starting Git takes much of the time.
    if (isDeepStrictEqual(files, from.files)) return { files: { ...to.files }, conflicts: {} };
    return this.merge(files, [], ['merge-recursive', '--no-renames', from.id, '--', 'HEAD', to.id]);
  }

  mergeBases(ours: Commit[], theirs: Commit): Commit[] {
    const ids = this.git('merge-base', '--all', theirs.id, ...ours.map(({ id }) => id));
    return ancestorsOf(theirs).filter(({ id }) => ids.includes(id));
  }

  /** Git merges only into files without edits, so they get a commit of their own first. */
  private merge(working: Files, parents: Commit[], args: string[]): Merge {
    this.commit('The working files', working, parents);
    this.git('reset', '-q', '--hard');
    const { status, stderr } = spawnSync('git', args, { cwd: this.directory, env: ENVIRONMENT, encoding: 'utf8' });
    const files = new TestProject(nodeFileSystem, this.directory).filesIn();
    const stages = status === 0 ? [] : [...this.git('ls-files', '--unmerged').matchAll(/ (\w+) ([123])\t(.*)/g)];
    if (status !== 0 && stages.length === 0) throw new Error(`git ${args.join(' ')}: exit ${status}\n${stderr}`);

    const conflicts: Merge['conflicts'] = {};
    for (const path of new Set(stages.map((match) => match[3]!))) {
      const [base, ours, theirs] = ['1', '2', '3'].map(
        (stage) => stages.find((match) => match[2] === stage && match[3] === path)?.[1],
      );
      const read = (id: string | undefined): string | undefined => id && this.git('cat-file', 'blob', id);
      const text = files[path];
      const sides = hasMarkers(text) ? sidesOfMarkers(text) : { ours: read(ours), theirs: read(theirs) };
      conflicts[path] = { ...sides, isAddedTwice: base === undefined };
      Reflect.deleteProperty(files, path);
    }
    return { files, conflicts };
  }

  /** Call this once, at the end. An export calls the trunk `master`. */
  readGraph(): ReturnType<typeof readGraph> {
    const refs = [
      ...[...this.branches].map(([name, { id }]) => `create refs/heads/${name === 'trunk' ? 'master' : name} ${id}\n`),
      ...[...this.tags].map(([name, { id }]) => `create refs/tags/${name} ${id}\n`),
    ];
    runGit(this.directory, ['update-ref', '--stdin'], refs.join(''));
    return readGraph(this.directory);
  }
}
