import { Context, type CommonOptions } from '../../archive/context.js';
import { requireType, STRING } from '../../base/option-types.js';
import {
  commitAt,
  commitNamed,
  firstParentLine,
  resolvePoint,
  startOf,
  type CommitGraph,
  type NameLookup,
} from '../../project/point/resolve.js';
import type { Timeline } from './read-timeline.js';
import { isMadeUpName } from '../../project/read/symbols.js';

/** The files of a {@link Timeline} at a point. */
export interface TimelineState {
  /** The revision of each file that is there, by the file's place. */
  revisions: Map<number, string>;
  /** The tag or branch that `$Name$` shows there. */
  symbol: string | undefined;
  /** For a point with a date, its last second, counted from 1970. */
  until: number | undefined;
}

function graphOf({ commits, trunk }: Timeline): CommitGraph & NameLookup {
  const found = (index: number): number | undefined => (index < 0 ? undefined : index);
  const graph: CommitGraph & NameLookup = {
    commits,
    tipOf: (name) =>
      name === undefined
        ? trunk
        : found(commits.findIndex(({ tags, tips }) => tags.includes(name) || tips.includes(name))),
    withId: (start) => [...commits.keys()].filter((index) => commits[index]!.id.startsWith(start)),
    firstSymbol: (names) => names.find((name) => !isMadeUpName(name) && graph.tipOf(name) !== undefined),
    isBranch: (name) => commits.some(({ tips }) => tips.includes(name)),
    hasCommit: (id) => commitNamed(id, graph) !== undefined,
  };
  return graph;
}

/** For each file that a commit holds or has removed, its revision or null, and when that was made. */
function heldAt(timeline: Timeline, tip: number | undefined): Map<number, [string | null, number]> {
  const held = new Map<number, [string | null, number]>();
  for (const index of firstParentLine(timeline, tip)) {
    const { edits, time, startsEmpty } = timeline.commits[index]!;
    for (const [file, revision, age] of edits) if (!held.has(file)) held.set(file, [revision, time - age]);
    if (startsEmpty) break;
  }
  return held;
}

/**
 * The files at a point, as {@link snapshot} would write them, from what {@link readTimeline} gave. It reads no file.
 *
 * @throws {@link RcsError}
 */
export function timelineState(
  timeline: Timeline,
  at: string,
  options: Pick<CommonOptions, 'now' | 'zone'> = {},
): TimelineState {
  requireType('the point', at, STRING);
  const graph = graphOf(timeline);
  const point = resolvePoint(at, graph, new Context(options));
  const symbol = point.kind === 'symbol' && point.steps === 0 ? point.name : undefined;
  const until = 'until' in point && point.steps === 0 ? point.until : undefined;
  const tip =
    until !== undefined ? graph.tipOf(symbol) : point.steps > 0 ? commitAt(point, graph) : startOf(point, graph);
  const held = heldAt(timeline, tip);
  const byPath = new Map<string, [number, string]>();
  for (const [place, { path, revisionsByBranch }] of timeline.files.entries()) {
    const own =
      until === undefined ? undefined : revisionsByBranch.find(([branch]) => branch === (symbol ?? null))?.[1];
    const line = own ?? (held.has(place) ? [held.get(place)!] : []);
    const [revision] = line.findLast(([, time]) => time <= (until ?? Infinity)) ?? [];
    // On the branch `attic-twins`, a history that is hidden in an Attic, and so is on no other branch, takes the path.
    if (revision && (!byPath.has(path) || revisionsByBranch.length === 0)) byPath.set(path, [place, revision]);
  }
  return { revisions: new Map(byPath.values()), symbol, until };
}
