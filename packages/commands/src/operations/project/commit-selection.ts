// Which commits a timeline lists, and in what order. The command and the page both choose with these.
import type { Plan } from '../../project/model.js';
import { ancestorsOf } from '../../project/plan/merge-base.js';
import type { PlannedProject } from '../../project/plan/planned-project.js';
import { compareOrders, orderOfSave } from '../../project/save-id.js';

/** Commits, by their places in a list, with a key for each revision that was checked in with one. */
export interface CheckIns<Key> {
  commits: { parents: number[] }[];
  keysOf(commit: number): Key[];
}

/** Within one second, saves on different branches go by their order, and no commit comes before its parent. */
function newestFirst({ commits, revisions }: Plan): (a: number, b: number) => number {
  const orders: string[] = [];
  for (const { time, changes, parents } of commits) {
    let order = orderOfSave(revisions[changes[0]!]?.commitId);
    for (const parent of parents) {
      if (commits[parent]!.time === time && orders[parent]! > order) order = orders[parent]!;
    }
    orders.push(order);
  }
  return (a, b) => commits[b]!.time - commits[a]!.time || compareOrders(orders[b]!, orders[a]!) || b - a;
}

/** The commits that someone has made, newest first. */
export function listedCommits(plan: Plan, isWanted: (commit: number) => boolean = () => true): number[] {
  const { commits, refs, commitOf } = plan;
  // The trunk follows a default branch, so the plan has that branch's check-ins twice. A copy with a tag is still needed.
  const tagged = new Set(refs.flatMap(({ kind, commit }) => (kind === 'tag' ? commit : [])));
  const isRepeat = (index: number): boolean =>
    !tagged.has(index) &&
    Array.from(commits[index]!.changes).every(
      (id) => commits[commitOf[id]!]!.kind === 'check-in' && commitOf[id] !== index,
    );
  return [...commits.keys()]
    .filter((index) => commits[index]!.kind === 'check-in' && isWanted(index) && !isRepeat(index))
    .sort(newestFirst(plan));
}

/** The commits that were made on each of some branches. Undefined stands for the trunk. */
export function commitsOnBranches({ project, commits }: PlannedProject, names: (string | undefined)[]): Set<number>[] {
  const found = new Map(names.map((name) => [name, new Set<number>()]));
  const symbols = new Map(project.symbols.map((symbol) => [symbol.name, symbol]));
  // Going by the revisions, since one branch can have several names.
  const holders: Set<number>[][] = Array.from({ length: project.revisions.length });
  for (const [name, members] of found) {
    const lines = name === undefined ? project.trunk : symbols.get(name)?.tracks.map(({ revisions }) => revisions);
    for (const { id } of lines?.flat() ?? []) (holders[id] ??= []).push(members);
  }
  for (const [index, { kind, symbol, changes }] of commits.entries()) {
    if (symbol !== undefined) found.get(symbol)?.add(index);
    for (const id of kind === 'made-up' ? [] : changes) for (const members of holders[id] ?? []) members.add(index);
  }
  return names.map((name) => found.get(name)!);
}

/** The keys of the revisions that were checked in on the way to a commit. */
export function revisionsUpTo<Key>(checkIns: CheckIns<Key>, tip: number | undefined): Set<Key> {
  const reached = ancestorsOf(checkIns.commits, tip === undefined ? [] : [tip]);
  const keys = new Set<Key>();
  for (const commit of reached) for (const key of checkIns.keysOf(commit)) keys.add(key);
  return keys;
}

/** Tells whether a commit leads to the later of two points and not to the earlier, given {@link revisionsUpTo} each. */
export function rangeTest<Key>(
  checkIns: CheckIns<Key>,
  earlier: Set<Key>,
  later: Set<Key>,
): (commit: number) => boolean {
  return (commit) => checkIns.keysOf(commit).some((key) => later.has(key) && !earlier.has(key));
}
