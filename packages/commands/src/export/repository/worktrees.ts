// Which branch each worktree of a repository is to be on once the refs have moved.
import type { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import type { Git } from '../../files/host.js';
import { prefixFor } from '../../files/paths.js';
import { statusOf } from '../../files/read-file.js';

export interface Worktree {
  /** Its name in the record: `.` for the repository's own, which may have been moved. */
  key: string;
  directory: string;
  /** Undefined if HEAD is detached. */
  branch: string | undefined;
  /** Empty on a branch that does not exist. */
  commit: string;
  /** Git still knows of one that has been moved or deleted, or whose disk is not there. */
  isMissing: boolean;
}

/** The repository's own comes first. */
export async function listWorktrees(git: Git, { fs }: Context): Promise<Worktree[]> {
  const blocks = (await git.run(['worktree', 'list', '--porcelain'])).split('\n\n').filter(Boolean);
  return blocks.map((block, index) => {
    const field = (name: string): string | undefined => new RegExp(`^${name} (.*)`, 'm').exec(block)?.[1];
    const directory = index === 0 ? git.directory : field('worktree')!;
    const isMissing = !statusOf(fs, `${prefixFor(directory)}.git`);
    const commit = (field('HEAD') ?? '').replace(/^0+$/, '');
    return { key: index === 0 ? '.' : directory, directory, branch: field('branch'), commit, isMissing };
  });
}

/** Its own branch if that goes on existing, and otherwise the main one. Undefined if there will be no branch at all. */
export async function branchFor(
  [own, ...linked]: Worktree[],
  refs: Map<string, string>,
  main: string | undefined,
  git: Git,
  context: Context,
): Promise<string | undefined> {
  const { directory, branch, commit } = own!;
  if (branch && refs.has(branch)) return branch;
  const refusal = (cause: string): RcsError =>
    new RcsError('out-of-date', `${cause}, so no ref was moved; check out a branch there first`, { file: directory });
  if (!branch) {
    const isBusy = ['rebase-merge', 'rebase-apply', 'BISECT_LOG'].some((name) =>
      statusOf(context.fs, `${prefixFor(directory)}.git/${name}`),
    );
    if (isBusy) throw refusal('a rebase or a bisection is under way');
    if ((await git.list(['for-each-ref', '--count=1', `--contains=${commit}`])).length === 0) {
      throw refusal('HEAD is detached at a commit that no branch holds');
    }
  }
  const holder = main && linked.find((worktree) => worktree.branch === main);
  if (holder) throw refusal(`${main} is checked out in ${holder.directory}`);
  return main;
}
