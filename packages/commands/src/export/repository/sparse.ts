// Whether a worktree is a sparse checkout. The setting alone does not say so, since it may be the user's for all repositories.
import type { Context } from '../../archive/context.js';
import type { Git } from '../../files/host.js';
import { statusOf } from '../../files/read-file.js';
import { gitPath } from './queries.js';

/** Given the setting but no patterns, some versions of Git check out all files, and others none. */
export async function sparseState(git: Git, { fs }: Context): Promise<'off' | 'no-patterns' | 'on'> {
  const setting = await git.run(['config', '--type=bool', '--default=false', 'core.sparseCheckout']);
  if (setting.trim() !== 'true') return 'off';
  return statusOf(fs, await gitPath(git, 'info/sparse-checkout')) ? 'on' : 'no-patterns';
}
