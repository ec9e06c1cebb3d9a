import type { ProjectSymbol, Track } from '../model.js';
import type { Line } from './line.js';

/** One line of development. It has several names if they share a branch in some file, as vendor tags often do. */
export interface BranchGroup {
  /** Oldest first. */
  symbols: ProjectSymbol[];
  tracks: Track[];
  isVendor: boolean;
  /** The symbols that name some revision on it. */
  dependents: ProjectSymbol[];
  /** Once it has been planned. */
  line?: Line;
}

function withPoints({ points, tracks }: ProjectSymbol, more: (track: Track) => number | undefined): Int32Array {
  if (tracks.length === 0) return points.ids;
  const others = tracks.flatMap((track) => more(track) ?? []);
  const ids = new Int32Array(points.ids.length + others.length);
  ids.set(points.ids);
  ids.set(others, points.ids.length);
  return ids;
}

/** What a tag names, or where a branch starts in each file. */
export function startsOf(symbol: ProjectSymbol): Int32Array {
  return withPoints(symbol, ({ start }) => start?.id);
}

/** What checking the symbol out gives. */
export function tipsOf(symbol: ProjectSymbol): Int32Array {
  return withPoints(symbol, ({ revisions }) => revisions.at(-1)!.id);
}

/** Branches, and on which of them each revision was checked in. */
export class BranchGroups {
  readonly all: BranchGroup[] = [];
  private readonly homes: (BranchGroup | undefined)[];

  constructor(ordered: ProjectSymbol[], revisionCount: number) {
    this.homes = new Array<BranchGroup | undefined>(revisionCount).fill(undefined);
    for (const symbol of ordered.filter(({ kind }) => kind !== 'tag')) {
      const home = symbol.tracks.map((track) => this.homes[track.revisions[0]!.id]).find(Boolean);
      const group = home ?? { symbols: [], tracks: [], isVendor: false, dependents: [] };
      if (!home) this.all.push(group);
      group.symbols.push(symbol);
      const files = new Set(group.tracks.map(({ revisions }) => revisions[0]!.file));
      for (const track of symbol.tracks.filter(({ revisions }) => !this.homes[revisions[0]!.id])) {
        // A line has room for one branch of each file.
        const owner = files.has(track.revisions[0]!.file) ? this.newGroup() : group;
        owner.tracks.push(track);
        owner.isVendor ||= track.isImported;
        for (const { id } of track.revisions) this.homes[id] = owner;
      }
    }
    for (const symbol of ordered) for (const group of this.holding(startsOf(symbol))) group.dependents.push(symbol);
  }

  homeOf(id: number): BranchGroup | undefined {
    return this.homes[id];
  }

  /** The branches on which some of these revisions were checked in, the one with the most first. */
  holding(ids: Int32Array): BranchGroup[] {
    const counts = new Map<BranchGroup, number>();
    for (let index = 0; index < ids.length; index++) {
      const home = this.homes[ids[index]!];
      if (home) counts.set(home, (counts.get(home) ?? 0) + 1);
    }
    return [...counts].sort(([, a], [, b]) => b - a).map(([group]) => group);
  }

  private newGroup(): BranchGroup {
    return this.all[this.all.push({ symbols: [], tracks: [], isVendor: false, dependents: [] }) - 1]!;
  }
}
