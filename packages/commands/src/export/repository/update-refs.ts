import type { Context } from '../../archive/context.js';
import { RcsError } from '../../base/error.js';
import { someOf } from '../../base/quoting.js';
import type { Git } from '../../files/host.js';
import { Checkout } from './checkout.js';
import { asInput, currentRefs } from './queries.js';
import { branchFor, listWorktrees } from './worktrees.js';
import { writeRecord, type ExportRecord } from './record.js';

export interface Move {
  name: string;
  from: string | undefined;
  to: string | undefined;
}

/** A ref that someone else has set is never moved. If the export has news for it, nothing is. */
function movesTo(
  wanted: Map<string, string>,
  current: Map<string, string>,
  record: ExportRecord,
  directory: string,
): Move[] {
  const isOurs = ({ name, from }: Move): boolean => from === undefined || (record.refs[name]?.includes(from) ?? false);
  const moves = [...new Set([...wanted.keys(), ...Object.keys(record.refs)])]
    .map((name) => ({ name, from: current.get(name), to: wanted.get(name) }))
    .filter(({ from, to }) => from !== to);
  const blocked = moves.filter(
    (move) => !isOurs(move) && move.to !== undefined && !record.refs[move.name]?.includes(move.to),
  );
  if (blocked.length === 0) return moves.filter(isOurs);
  const names = blocked.map(({ name }) => name).join(', ');
  throw new RcsError(
    'out-of-date',
    `${names} changed in Git since the last export, so no ref was moved; give that work another name first`,
    { file: directory },
  );
}

/** Removals come first and apart, since Git cannot remove `a` and make `a/b` in one step. Git keeps no reflog of a tag unless it is asked to. */
export async function moveRefs(git: Git, moves: Move[], { keepsLog = false } = {}): Promise<void> {
  const removals = moves.flatMap(({ name, from, to }) => (to ? [] : `delete ${name} ${from}`));
  const updates = moves.flatMap(({ name, from, to }) =>
    to ? `update ${name} ${to} ${from ?? '0'.repeat(to.length)}` : [],
  );
  for (const commands of [removals, updates].filter(({ length }) => length > 0)) {
    await git.run(
      ['update-ref', '-m', 'rcs export', ...(keepsLog ? ['--create-reflog'] : []), '--stdin'],
      asInput(commands),
    );
  }
}

/** A hook may have undone a move that Git has reported as done. */
export async function requireMoved(git: Git, moves: Move[]): Promise<void> {
  const current = await currentRefs(git);
  const wrong = moves.filter(({ name, to }) => current.get(name) !== to).map(({ name }) => name);
  if (wrong.length === 0) return;
  const reason = `Git has not kept the change of ${someOf(wrong)}; see its hooks, and run this again`;
  throw new RcsError('verification-failed', reason, { file: git.directory });
}

function requireSameHistory(record: ExportRecord, next: ExportRecord, commits: Set<string>, directory: string): void {
  const earlier = Object.values(record.refs).flat();
  if (
    earlier.length === 0 ||
    String(record.sources) === String(next.sources) ||
    earlier.some((id) => commits.has(id))
  ) {
    return;
  }
  const reason = `holds the export of ${record.sources.join(', ')}, which is another history`;
  throw new RcsError('already-exists', reason, { file: directory });
}

/**
 * Sets the refs, and brings every worktree up to date. All that can be refused is checked first. The record then notes
 * both the old and the new state until all is done, so that a rerun can finish from any point in between.
 * A commit that the export no longer gives stays under `refs/commav/replaced`.
 */
export async function updateRepository(
  git: Git,
  context: Context,
  record: ExportRecord,
  next: ExportRecord,
  commits: Set<string>,
  { isSafePlace, beforeWriting }: { isSafePlace(worktree: string): boolean; beforeWriting(): void },
): Promise<void> {
  const { directory } = git;
  requireSameHistory(record, next, commits, directory);
  const wanted = new Map(Object.entries(next.refs).map(([name, [id]]) => [name, id!]));
  const [current, worktrees] = [await currentRefs(git), await listWorktrees(git, context)];
  const moves = movesTo(wanted, current, record, directory).filter(({ name, from, to }) => {
    const holder = to ? undefined : worktrees.slice(1).find(({ branch }) => branch === name);
    if (!holder) return true;
    context.alert(`${name} is no longer exported, but stays since it is checked out here`, holder.directory);
    next.refs[name] = [from!];
    return false;
  });
  const after = new Map(current);
  for (const { name, to } of moves) void (to ? after.set(name, to) : after.delete(name));

  const main = [...wanted.keys()].find((name) => name.startsWith('refs/heads/'));
  const head = await branchFor(worktrees, after, main, git, context);
  if (!head) context.alert('there is no branch to check out', directory);
  const checkouts = new Map<string, Checkout>();
  for (const { key, directory: place, branch, commit, isMissing } of worktrees) {
    const target = after.get((key === '.' ? head : branch) ?? '');
    const unfinished = record.unfinished?.[key];
    if (!target || (key !== '.' && target === commit && !unfinished)) continue;
    if (isMissing && target === commit) continue;
    if (key !== '.' && (isMissing || !isSafePlace(place))) {
      const cause = isMissing
        ? 'is missing; bring it back, or use "git worktree repair" or "git worktree prune"'
        : 'is open to people who may not read all the RCS files; close it with "chmod go="';
      throw new RcsError('bad-request', `no ref was moved, since this worktree of ${branch} ${cause}`, { file: place });
    }
    const origins = [...new Set([commit, ...(unfinished ?? []), target])];
    checkouts.set(key, new Checkout(place, context, target, origins, unfinished !== undefined));
    await checkouts.get(key)!.prepare();
  }

  const both = { ...next.refs };
  for (const [name, ids] of Object.entries(record.refs)) both[name] = [...new Set([...ids, ...(both[name] ?? [])])];
  const unfinished = Object.fromEntries([...checkouts].map(([key, { origins }]) => [key, origins]));
  writeRecord(directory, context, { ...next, refs: both, unfinished });
  beforeWriting();
  const replaced = moves.filter(({ from }) => from !== undefined && !commits.has(from));
  const keepers = [...new Set(replaced.map(({ from }) => from))].map((id) => ({
    name: `refs/commav/replaced/${id}`,
    from: undefined,
    to: id,
  }));
  await moveRefs(
    git,
    keepers.filter(({ name }) => !current.has(name)),
  );
  for (const { name, from } of replaced) {
    context.alert(
      `the history of ${name} has changed; its earlier one is kept as refs/commav/replaced/${from}`,
      directory,
      undefined,
      { topic: 'history changed', subject: name },
    );
  }
  // The warnings above may be summed up, and a rerun does not repeat them.
  await moveRefs(git, moves, { keepsLog: replaced.length > 0 });
  const { branch, commit } = worktrees[0]!;
  if (head && head !== branch) await git.run(['symbolic-ref', 'HEAD', head]);
  if (head && head !== branch && commit) {
    context.warn(`${head} is now checked out, in place of ${branch ?? commit}`, directory);
  }
  for (const checkout of checkouts.values()) await checkout.apply();
  await requireMoved(git, moves);
  writeRecord(directory, context, next);
}
