// Gives a commit the further parents that CVSNT's merge points name.
import TinyQueue from 'tinyqueue';
import type { Context } from '../../archive/context.js';
import type { Commit, Plan } from '../model.js';

/** Of each branch that a commit's files were merged from, the latest commit that any of them names. */
function mergedInto({ kind, changes, parents, symbol }: Commit, { revisions, commits, commitOf }: Plan): number[] {
  const latest = new Map<string | undefined, number>();
  for (const change of kind === 'check-in' ? changes : []) {
    const source = commitOf[revisions[change]!.merged?.id ?? -1] ?? -1;
    const branch = commits[source]?.symbol;
    if (source >= 0 && branch !== symbol) latest.set(branch, Math.max(source, latest.get(branch) ?? 0));
  }
  return [...latest.values()].filter((source) => !parents.includes(source));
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

export function withMerges(plan: Plan, context: Context): Plan {
  if (!plan.revisions.some(({ merged }) => merged)) return plan;
  const merged = plan.commits.map((commit) => mergedInto(commit, plan));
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
