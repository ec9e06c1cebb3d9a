import { build, commitLines } from '../../../../../tools/support/project/index.js';

/** The commits that are planned for a project in the CVS shape, a line each. */
export function planOf(describe: Parameters<typeof build>[0]): string[] {
  return commitLines(build(describe, { shape: 'cvs' }));
}
