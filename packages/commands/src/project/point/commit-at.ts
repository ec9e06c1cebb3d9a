// The commit that a point stands for, where a commit is needed and not just its files.
import { DateError } from '@commav/datetime';
import type { Context } from '../../archive/context.js';
import { RcsError, toRcsError } from '../../base/error.js';
import { mayBeCommitId } from '../plan/commit-ids.js';
import type { Plan } from '../model.js';
import { parsePeriod } from './periods.js';
import type { PlannedProject } from '../plan/planned-project.js';
import { TRUNK_NAMES } from './resolve.js';

/** A commit and its first parents, newest first. */
export function firstParentLine({ commits }: Plan, tip: number | undefined): number[] {
  const line: number[] = [];
  for (let commit = tip; commit !== undefined; commit = commits[commit]!.parents[0]) line.push(commit);
  return line;
}

/** A date stands for the last commit that was made by then. */
export function commitAt(text: string, { plan, ids }: PlannedProject, context: Context): number {
  const tipOf = (name: string): number | undefined =>
    (
      plan.refs.find(({ symbol }) => symbol === name) ??
      plan.refs.find(({ symbol }) => !symbol && TRUNK_NAMES.includes(name))
    )?.commit;
  const [named, other] = tipOf(text) !== undefined ? [tipOf(text)] : mayBeCommitId(text) ? ids.find(text) : [];
  if (other !== undefined) throw new RcsError('bad-request', `more than one commit has an id that starts with ${text}`);
  if (named !== undefined) return named;
  const [, branch = 'trunk', date = text] = /^([^@\s]+)@(.+)$/s.exec(text) ?? [];
  try {
    const { last } = parsePeriod(date, context);
    const found = firstParentLine(plan, tipOf(branch)).find((commit) => plan.commits[commit]!.time <= last);
    if (found !== undefined) return found;
    throw new RcsError('no-such-point', `there is no commit at ${text}`);
  } catch (error) {
    if (!(error instanceof DateError) || error.code !== 'unknown-date') throw toRcsError(error);
    throw new RcsError('no-such-point', `${text} is not a tag, a branch, a commit or a date`);
  }
}
