// Gives a commit the further parents that its log's join notes or CVSNT's merge points name.
import { joinNotesIn, type JoinNote } from '../join-note.js';
import { TRUNK } from '../latest-revision.js';
import { orderOfSave } from '../save-id.js';
import { CommitIds } from './commit-ids.js';
import TinyQueue from 'tinyqueue';
import type { Context } from '../../archive/context.js';
import type { Commit, Plan, Project } from '../model.js';

/** Of each branch that a commit's files were merged from, the latest commit that any of them names. */
function mergedInto({ kind, changes, symbol }: Commit, { revisions, commits, commitOf }: Plan): number[] {
  const latest = new Map<string | undefined, number>();
  for (const change of kind === 'check-in' ? changes : []) {
    const source = commitOf[revisions[change]!.merged?.id ?? -1] ?? -1;
    const branch = commits[source]?.symbol;
    if (source >= 0 && branch !== symbol) latest.set(branch, Math.max(source, latest.get(branch) ?? 0));
  }
  return [...latest.values()];
}

const notesOf = ({ kind, message }: Commit): JoinNote[] => (kind === 'check-in' ? joinNotesIn(message) : []);

/** For a plan that lacks the joined commit: the last one that was made on its branch by then. */
function lastCommitBy(
  { branch, time }: JoinNote,
  join: Commit,
  { commits, refs, revisions }: Plan,
): number | undefined {
  const orderOf = ({ changes }: Commit): string => orderOfSave(revisions[changes[0]!]?.commitId);
  // A date has only whole seconds, but saves know their order.
  const isLater = (commit: Commit): boolean =>
    commit.time > time || (orderOf(join) !== '' && orderOf(commit) >= orderOf(join));
  let commit = refs.find(({ symbol = TRUNK, kind }) => symbol === branch && kind !== 'tag')?.commit;
  while (commit !== undefined && isLater(commits[commit]!)) commit = commits[commit]!.parents[0];
  return commit !== undefined && (commits[commit]!.symbol ?? TRUNK) === branch ? commit : undefined;
}

/** Of the made-up commits, it has only those of the tags and branches that some note names. */
function commitsByNoteId(project: Project, plan: Plan): Map<string, number> {
  const ids = new CommitIds(project, plan);
  const named = new Set(plan.commits.flatMap(notesOf).map(({ branch }) => branch));
  return new Map(
    plan.commits.flatMap(({ kind, symbol = TRUNK }, commit) =>
      kind !== 'made-up' || named.has(symbol) ? [[ids.forJoinNote(commit), commit] as const] : [],
    ),
  );
}

/** Parents first, and otherwise as they were. It removes from `merged` whatever would close a loop. */
function inOrder(commits: Commit[], merged: number[][], context: Context): number[] {
  const children = commits.map((): number[] => []);
  const waiting = commits.map(({ parents }, id) => {
    for (const parent of [...parents, ...merged[id]!]) children[parent]!.push(id);
    return parents.length + merged[id]!.length;
  });
  const ready = new TinyQueue([...commits.keys()].filter((id) => waiting[id] === 0));
  const done = new Set<number>();
  while (done.size < commits.length) {
    let id = ready.pop();
    if (id === undefined) {
      id = commits.findIndex((_, each) => !done.has(each));
      merged[id] = merged[id]!.filter((source) => done.has(source));
      const subject = commits[id]!.message.split('\n')[0];
      context.warn(`the merge points of "${subject}" name later commits, so it is no merge`, undefined, 'doubtful');
    }
    done.add(id);
    for (const child of children[id]!) if (--waiting[child]! === 0 && !done.has(child)) ready.push(child);
  }
  return [...done];
}

export function withMerges(project: Project, plan: Plan, context: Context): Plan {
  const hasJoins = plan.commits.some((commit) => notesOf(commit).length > 0);
  if (!hasJoins && !plan.revisions.some(({ merged }) => merged)) return plan;

  const byId = hasJoins ? commitsByNoteId(project, plan) : new Map<string, number>();
  const merged = plan.commits.map((commit) => {
    const joined = notesOf(commit).flatMap((note) => byId.get(note.id) ?? lastCommitBy(note, commit, plan) ?? []);
    return [...new Set([...mergedInto(commit, plan), ...joined])].filter((source) => !commit.parents.includes(source));
  });
  const order = inOrder(plan.commits, merged, context);
  const newId = new Int32Array(order.length);
  order.forEach((id, place) => (newId[id] = place));
  return {
    ...plan,
    commits: order.map((id) => {
      const commit = plan.commits[id]!;
      // The changes are from the first parent, so a root must not get one.
      const parents = commit.parents.length > 0 ? [...commit.parents, ...merged[id]!] : [];
      return { ...commit, parents: parents.map((parent) => newId[parent]!) };
    }),
    refs: plan.refs.map((ref) => ({ ...ref, commit: newId[ref.commit]! })),
    commitOf: plan.commitOf.map((id) => newId[id] ?? -1),
  };
}
