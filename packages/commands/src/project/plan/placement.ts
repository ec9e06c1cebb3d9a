// Finds the commit that a set of revisions belongs to. Among equals it takes the earliest, which later check-ins cannot change.
import type { ProjectSymbol } from '../model.js';
import { startsOf, type BranchGroups } from './branch-groups.js';
import { madeUp, type Graph } from './graph.js';
import type { Agreement, Line } from './line.js';
import { earliestTimes, newestTime } from './symbol-order.js';
import { ABSENT } from './trees.js';

/** A symbol that draws on more branches than this has no one parent, so those with the most of it will do. */
const MOST_CANDIDATES = 8;

export class Placement {
  /** The symbols that fit several commits of one branch equally well. */
  readonly doubtful = new Set<ProjectSymbol>();
  private readonly earliest: Map<ProjectSymbol, number>;
  /** For each set of revisions, the first symbol that named it. A commit made up for the set bears its name. */
  private readonly firstSymbolByTree = new Map<string, ProjectSymbol>();

  constructor(
    private readonly graph: Graph,
    private readonly groups: BranchGroups,
    private readonly trunk: Line,
    ordered: ProjectSymbol[],
  ) {
    this.earliest = earliestTimes(ordered, graph.revisions);
    for (const symbol of ordered.toReversed().filter(({ kind }) => kind !== 'unnamed')) {
      this.firstSymbolByTree.set(graph.trees.fingerprintOf(startsOf(symbol)).key, symbol);
    }
  }

  /** A commit whose tree is just these revisions, begun no later than `bound`. */
  exact(symbol: ProjectSymbol, ids: Int32Array, bound = Infinity): number | undefined {
    const { graph } = this;
    const found = graph.withTree(graph.trees.fingerprintOf(ids)).filter((commit) => graph.begins[commit]! <= bound);
    if (found.length < 2) return found[0];
    // Trees repeat where a file has come and gone. The removals that it names, and its age, tell which is meant.
    const newest = newestTime(ids, graph.revisions);
    const merit = (commit: number): number =>
      4 * Number(graph.commits[commit]!.kind !== 'made-up') +
      2 * Number(graph.timeOf(commit) >= newest) +
      Number(graph.overtaken[commit]! > this.earliest.get(symbol)!);
    // Saves can follow each other within one second, so the time is not enough.
    const last = ids.reduce((latest, id) => Math.max(latest, graph.commitOf[id] ?? -1), -1);
    const byMerit = (a: number, b: number): number => merit(b) - merit(a);
    const [best, next] = found.toSorted(
      (a, b) => byMerit(a, b) || graph.timeOf(a) - graph.timeOf(b) || Number(b >= last) - Number(a >= last),
    );
    const isOnOneBranch = graph.commits[best!]!.symbol === graph.commits[next!]!.symbol;
    if (isOnOneBranch && byMerit(best!, next!) === 0) this.doubtful.add(symbol);
    return best;
  }

  /** The commit, begun no later than `bound`, at which the most of these revisions are current. */
  nearest(ids: Int32Array, bound = Infinity): number | undefined {
    const { graph, trunk } = this;
    const branches = this.groups
      .holding(ids)
      .flatMap(({ line }) => line ?? [])
      .slice(0, MOST_CANDIDATES);
    let best: Agreement | undefined;
    for (const line of [trunk, ...branches]) {
      const found = line.bestFor(ids, (commit) => graph.begins[commit]! <= bound);
      if (
        found &&
        (!best || (found.count - best.count || graph.timeOf(best.commit) - graph.timeOf(found.commit)) > 0)
      ) {
        best = found;
      }
    }
    // With nothing to go by but time, it still shares the project's root.
    const time = bound < Infinity ? bound : newestTime(ids, graph.revisions);
    return best?.commit ?? trunk.at(time) ?? (graph.commits.length > 0 ? 0 : undefined);
  }

  /** Makes up a commit that turns its parent's tree into just these revisions. */
  gather(symbol: ProjectSymbol, ids: Int32Array, parent: number | undefined): number {
    const { graph } = this;
    const fingerprint = graph.trees.fingerprintOf(ids);
    const [before, after] = [graph.trees.at(parent), graph.trees.holding(ids)];
    const changes = new Int32Array(after.length);
    let count = 0;
    for (let file = 0; file < after.length; file++) {
      if (before[file] !== after[file]) changes[count++] = after[file] === ABSENT ? ~file : after[file]!;
    }
    const clears = count > fingerprint.size;
    const { kind, name } = this.firstSymbolByTree.get(fingerprint.key) ?? symbol;
    const draft = madeUp(
      `Gather the revisions of ${kind === 'tag' ? 'tag' : 'start of branch'} ${name}`,
      Math.max(graph.timeOf(parent), newestTime(ids, graph.revisions), 0),
      clears ? after.filter((id) => id !== ABSENT) : changes.slice(0, count),
    );
    const removals = [
      ...ids.filter((id) => graph.trees.isLive[id] === 0 && before[graph.trees.fileOf[id]!] !== ABSENT),
    ];
    return graph.add(
      {
        ...draft,
        ...(removals.length > 0 && { removals }),
        parents: parent === undefined ? [] : [parent],
        symbol: symbol.name,
        clears,
      },
      fingerprint,
    );
  }

  /** The commit for a tag. */
  snapshot(symbol: ProjectSymbol, ids: Int32Array): number {
    return this.exact(symbol, ids) ?? this.gather(symbol, ids, this.nearest(ids));
  }
}
