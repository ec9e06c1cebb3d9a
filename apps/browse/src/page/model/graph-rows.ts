import { compareNumbers, isTrunkRevision, withoutLastField } from '@commav/revnum';
import type { Revision } from './history.js';

export interface GraphRow {
  entry: Revision;
  /** For each lane to its left, whether a line passes by. Their count is its own lane. */
  passing: boolean[];
  isReachedFromAbove: boolean;
  /** Where the line below it goes: to its parent in the same lane, or in the one to the left. */
  below: 'straight' | 'left' | undefined;
  isTip: boolean;
}

/** Newest first. Each branch stands right above its branch point, so the graph is only as wide as branches nest. */
export function graphRows(revisions: Revision[]): GraphRow[] {
  const lines = new Map<string, Revision[]>();
  for (const entry of revisions.toSorted((a, b) => compareNumbers(b.revision, a.revision))) {
    const branch = isTrunkRevision(entry.revision) ? '' : withoutLastField(entry.revision);
    if (!lines.has(branch)) lines.set(branch, []);
    lines.get(branch)!.push(entry);
  }
  const rows: GraphRow[] = [];
  function draw(branch: string, passing: boolean[]): boolean {
    const line = lines.get(branch) ?? [];
    lines.delete(branch);
    let hasStarted = false;
    line.forEach((entry, index) => {
      for (const child of entry.branches.toReversed()) hasStarted = draw(child, [...passing, hasStarted]) || hasStarted;
      const below = index < line.length - 1 ? 'straight' : passing.length > 0 ? 'left' : undefined;
      rows.push({ entry, passing, isReachedFromAbove: hasStarted, below, isTip: index === 0 });
      hasStarted = true;
    });
    return hasStarted;
  }
  draw('', []);
  // In a damaged file, some may hang on nothing.
  for (const branch of lines.keys()) draw(branch, []);
  return rows;
}
