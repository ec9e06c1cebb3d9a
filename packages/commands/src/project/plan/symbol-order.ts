// RCS stores no date for a symbol. But it lists the newest first, which tells their order, and so roughly their times.
import type { FileRevision, ProjectSymbol } from '../model.js';

/** Oldest first. Where files disagree, the first one met decides. */
export function inOrderOfMaking(symbols: ProjectSymbol[]): ProjectSymbol[] {
  const ordered: ProjectSymbol[] = [];
  const seen = new Set<ProjectSymbol>();
  const pending: [ProjectSymbol | undefined, Iterator<ProjectSymbol>][] = [
    [undefined, symbols.toSorted((a, b) => (a.name < b.name ? -1 : 1)).values()],
  ];
  while (pending.length > 0) {
    const [symbol, older] = pending.at(-1)!;
    const next = older.next();
    if (next.done) {
      pending.pop();
      if (symbol) ordered.push(symbol);
    } else if (!seen.has(next.value)) {
      seen.add(next.value);
      pending.push([next.value, next.value.older.values()]);
    }
  }
  return ordered;
}

export function newestTime(ids: Int32Array, revisions: FileRevision[]): number {
  let newest = -Infinity;
  for (let index = 0; index < ids.length; index++) newest = Math.max(newest, revisions[ids[index]!]!.time);
  return newest;
}

/** For each symbol, a time before which it was not made. A branch proves nothing, since files can join it later. */
export function earliestTimes(ordered: ProjectSymbol[], revisions: FileRevision[]): Map<ProjectSymbol, number> {
  const times = new Map<ProjectSymbol, number>();
  for (const symbol of ordered) {
    let time = symbol.kind === 'tag' ? newestTime(symbol.points.ids, revisions) : -Infinity;
    for (const older of symbol.older) time = Math.max(time, times.get(older) ?? -Infinity);
    times.set(symbol, time);
  }
  return times;
}
