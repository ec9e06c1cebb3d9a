// Lists of commits, as `rcs timeline` gives them.
import { dayOf } from '../format.js';
import { isUnder, type Commit, type Project } from './project.js';

export interface Filter {
  q?: string | undefined;
  author?: string | undefined;
  branch?: string | undefined;
  since?: string | undefined;
  until?: string | undefined;
}

const searched = new WeakMap<Commit, string>();

function searchedText({ files }: Project, commit: Commit): string {
  if (!searched.has(commit)) {
    const { id, message, login, branch, tags, tips, changes } = commit;
    const paths = changes.map(({ file }) => files[file]!.path);
    searched.set(commit, [id, message, login, branch, ...tags, ...tips, ...paths].join('\n').toLowerCase());
  }
  return searched.get(commit)!;
}

/** Those that lead to the second commit and not to the first. */
export function commitsBetween(
  { queries, commits }: Project,
  from: Commit | undefined,
  to: Commit | undefined,
): Commit[] {
  return queries.commitsBetween(from?.index, to?.index).map((index) => commits[index]!);
}

/** Those that changed a file, or any in a directory. */
export function touching({ files }: Project, commits: Commit[], path: string): Commit[] {
  return commits.filter(({ changes }) => changes.some(({ file }) => isUnder(files[file]!, path)));
}

/** Every word of the text must occur in the log, the author, a symbol or a path. */
export function matching(project: Project, commits: Commit[], filter: Filter): Commit[] {
  const { q = '', author, branch, since, until } = filter;
  const words = q.toLowerCase().split(/\s+/).filter(Boolean);
  return commits.filter(
    (commit) =>
      (!author || commit.login === author) &&
      (!branch || project.branches.get(branch)?.has(commit.index)) &&
      (!since || dayOf(commit.time) >= since) &&
      (!until || dayOf(commit.time) <= until) &&
      words.every((word) => searchedText(project, commit).includes(word)),
  );
}

/** Each author with a count of commits, the busiest first. */
export function authorsOf(commits: Commit[]): [login: string, commits: number][] {
  const counts = new Map<string, number>();
  for (const { login } of commits) counts.set(login!, (counts.get(login!) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}
