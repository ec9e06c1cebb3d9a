// Reads what `exportToGit` writes, so that a test can look at the exported history without starting Git.
import { exportToGit, type ExportOptions } from '@commav/commands';
import { decodeText } from '@commav/format-grammar';
import type { Files } from './builder.js';
import type { TestProject } from './project.js';

export interface GitCommit {
  message: string;
  /** The author's name. */
  author: string;
  /** Seconds since 1970. */
  time: number;
  parents: GitCommit[];
  files: Files;
}

export interface GitHistory {
  /** Parents come first. */
  commits: GitCommit[];
  /** By their short names, such as `master` and `V1`. */
  refs: Record<string, GitCommit>;
}

/** Git's quoting is that of JSON for the characters that the tests put in names. */
const unquoted = (path: string): string => (path.startsWith('"') ? (JSON.parse(path) as string) : path);

function readStream(stream: Buffer): GitHistory {
  const history: GitHistory = { commits: [], refs: {} };
  const [blobs, commits] = [new Map<string, string>(), new Map<string, GitCommit>()];
  let [offset, mark, ref] = [0, '', ''];
  let commit: GitCommit | undefined;
  const take = (length: number): string => decodeText(stream.subarray(offset, (offset += length)));
  while (offset < stream.length) {
    const [, command = '', rest = ''] = /^(\S*) ?(.*)\n/s.exec(take(stream.indexOf('\n', offset) + 1 - offset))!;
    if (command === 'blob' || command === 'reset') {
      [commit, ref] = [undefined, rest.replace(/^refs\/\w+\//, '')];
    } else if (command === 'commit') {
      history.commits.push((commit = { message: '', author: '', time: 0, parents: [], files: {} }));
    } else if (command === 'mark') {
      mark = rest;
      if (commit) commits.set(mark, commit);
    } else if (command === 'data') {
      if (commit) commit.message = take(Number(rest)).trimEnd();
      else blobs.set(mark, take(Number(rest)));
    } else if (command === 'from' && !commit) history.refs[ref] = commits.get(rest)!;
    else if (commit) applyToCommit(commit, command, rest, blobs, commits);
  }
  return history;
}

function applyToCommit(
  commit: GitCommit,
  command: string,
  rest: string,
  blobs: Map<string, string>,
  commits: Map<string, GitCommit>,
): void {
  if (command === 'author') [commit.author, commit.time] = [rest.split(' <')[0]!, Number(rest.split(' ').at(-2))];
  if (command === 'from' || command === 'merge') commit.parents.push(commits.get(rest)!);
  if (command === 'from') commit.files = { ...commit.parents[0]!.files };
  if (command === 'deleteall') commit.files = {};
  if (command === 'D') Reflect.deleteProperty(commit.files, unquoted(rest));
  if (command === 'M') {
    const [, blob = '', path = ''] = /^\d+ (\S+) (.*)/s.exec(rest)!;
    commit.files[unquoted(path)] = blobs.get(blob)!;
  }
}

export function exported(project: TestProject, options: ExportOptions = {}): GitHistory {
  return readStream(Buffer.concat([...exportToGit(['.'], { ...project.options, ...options })]));
}
