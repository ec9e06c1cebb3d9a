// When did a file join or leave a line, if no check-in says so? The tags and branches that were made on it are witnesses.
import type { FileRevision, ProjectSymbol } from '../model.js';
import { startsOf } from './branch-groups.js';
import type { Changeset } from './changesets.js';
import type { Trees } from './trees.js';

export interface Witness {
  /** How many of the line's changesets came before the symbol. */
  place: number;
  /** Those of the watched revisions that it names. */
  seen: Set<number>;
}

export function witnessesOf(
  changesets: Changeset[],
  witnesses: ProjectSymbol[],
  watched: FileRevision[],
  trees: Trees,
): Witness[] {
  if (watched.length === 0) return [];
  const places = new Map(
    changesets.flatMap(({ revisions }, index) => revisions.map(({ id }) => [id, index + 1] as const)),
  );
  const watchedIds = new Set(watched.map(({ id }) => id));
  return witnesses
    .filter(({ kind }) => kind !== 'unnamed')
    .map((symbol) => {
      const ids = startsOf(symbol);
      const seen = new Set<number>();
      let place = 0;
      for (const id of ids) {
        place = Math.max(place, places.get(id) ?? 0);
        if (watchedIds.has(id)) seen.add(id);
      }
      // A symbol need not name the removals before it.
      const isRemoval = (next: Changeset | undefined): boolean =>
        next?.revisions.every(({ isLive }) => !isLive) ?? false;
      const files = new Set(isRemoval(changesets[place]) ? ids.map((id) => trees.fileOf[id]!) : []);
      while (isRemoval(changesets[place]) && !changesets[place]!.revisions.some(({ file }) => files.has(file))) place++;
      return { place, seen };
    });
}

/** Groups revisions by the number of changesets that come before their change. */
export function byPlace(
  revisions: FileRevision[],
  placeOf: (revision: FileRevision) => number | undefined,
): Map<number | undefined, FileRevision[]> {
  const groups = new Map<number | undefined, FileRevision[]>();
  for (const revision of revisions) {
    const place = placeOf(revision);
    if (!groups.get(place)?.push(revision)) groups.set(place, [revision]);
  }
  return groups;
}
