// A branch forks where most of its files say, before its own first commit. A file that joins later is added later.
import type { FileRevision, ProjectSymbol } from '../model.js';
import { startsOf, type BranchGroup } from './branch-groups.js';
import { changesets, type Changeset } from './changesets.js';
import { checkIn, madeUp, type Graph } from './graph.js';
import { Line } from './line.js';
import type { Placement } from './placement.js';
import { byPlace, witnessesOf } from './witnesses.js';
import { ABSENT } from './trees.js';

interface Fork {
  commit: number | undefined;
  /** Where files start that were not yet on the branch then. */
  latecomers: FileRevision[];
}

/** A wrong clock cannot put a revision before the one that it was made from. */
function firstCheckInTime({ tracks }: BranchGroup): number {
  return tracks.reduce(
    (first, { start, revisions }) => Math.min(first, Math.max(revisions[0]!.time, start?.time ?? -Infinity)),
    Infinity,
  );
}

function findFork(symbol: ProjectSymbol, bound: number, graph: Graph, placement: Placement): Fork {
  const starts = startsOf(symbol);
  const exact = placement.exact(symbol, starts, bound);
  if (exact !== undefined) return { commit: exact, latecomers: [] };
  const nearest = placement.nearest(starts, bound);
  const tree = graph.trees.at(nearest);
  const latecomers: FileRevision[] = [];
  const first = starts
    .map((id) => {
      const revision = graph.revisions[id]!;
      const { file, time, isLive } = revision;
      if (!isLive || tree[file] === id || time <= graph.timeOf(nearest) || (tree[file] !== ABSENT && time <= bound)) {
        return id;
      }
      latecomers.push(revision);
      return tree[file]!;
    })
    .filter((id) => id !== ABSENT);
  if (nearest === undefined && first.length === 0) return { commit: undefined, latecomers };
  return { commit: placement.exact(symbol, first, bound) ?? placement.gather(symbol, first, nearest), latecomers };
}

/**
 * A latecomer joins as early as its own date and the branch's tags allow. If it is then changed on the branch, and no tag
 * has seen it before that, it was added by that check-in and needs no commit of its own.
 */
function joinings(
  group: BranchGroup,
  sets: Changeset[],
  latecomers: FileRevision[],
  graph: Graph,
): Map<number | undefined, FileRevision[]> {
  const witnesses = witnessesOf(sets, group.dependents, latecomers, graph.trees);
  const firstChange = new Map<number, number>();
  sets.forEach(({ revisions }, index) =>
    revisions.forEach(({ file }) => firstChange.has(file) || firstChange.set(file, index)),
  );
  return byPlace(latecomers, ({ id, file, time }) => {
    let [earliest, latest] = [sets.findLastIndex((set) => set.time < time) + 1, Infinity];
    for (const { place, seen } of witnesses) {
      if (seen.has(id)) latest = Math.min(latest, place);
      else earliest = Math.max(earliest, place);
    }
    const changed = firstChange.get(file);
    return changed !== undefined && latest === Infinity ? undefined : Math.min(earliest, latest, changed ?? Infinity);
  });
}

export function planBranch(group: BranchGroup, graph: Graph, placement: Placement, window: number): Line {
  const [symbol] = group.symbols;
  const bound = firstCheckInTime(group);
  const ownStarts = (): Int32Array => Int32Array.from(group.tracks.flatMap(({ start }) => start?.id ?? []));
  // Each file of a branch without a name is about to be changed on it, and all others stay as they are.
  const { commit, latecomers } =
    symbol?.kind === 'branch'
      ? findFork(symbol, bound, graph, placement)
      : { commit: placement.nearest(ownStarts(), bound), latecomers: [] };
  const sets = [
    ...changesets(
      group.tracks.map(({ revisions }) => revisions),
      { window },
    ),
  ];
  const joining = joinings(group, sets, latecomers, graph);
  const line = new Line(graph, symbol?.name, commit);
  for (let place = 0; place <= sets.length; place++) {
    const late = joining.get(place);
    if (late) {
      const time = late.reduce((latest, revision) => Math.max(latest, revision.time), graph.timeOf(line.tip));
      line.add(
        madeUp(
          `Add files that joined the branch ${symbol!.name}`,
          time,
          late.map(({ id }) => id),
        ),
      );
    }
    if (place < sets.length) line.add(checkIn(sets[place]!));
  }
  line.finish();
  return line;
}
