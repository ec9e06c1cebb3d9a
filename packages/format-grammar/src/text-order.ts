import type { Delta } from './model.js';

/**
 * The order in which to write the revisions' texts. Readers that stream a file need each text after the one
 * it edits. Within that rule the stored order is kept, and a new text goes right after the one it edits.
 */
export function textOrder(deltas: Delta[], noted: string[]): Delta[] {
  const ranks = new Map(noted.map((number, rank) => [number, rank]));
  const storedPosition = ({ number, log, text }: Delta): number =>
    log.offset || text.offset || (ranks.get(number) ?? 0);
  const linkedFrom = new Map<string, Delta>();
  for (const delta of deltas) {
    if (delta.next !== undefined) linkedFrom.set(delta.next, delta);
    for (const branch of delta.branches) linkedFrom.set(branch, delta);
  }
  const ordered = new Set<Delta>();
  const waitingFor = new Map<Delta, Delta[]>();
  for (const delta of deltas.toSorted((a, b) => storedPosition(a) - storedPosition(b))) {
    const base = linkedFrom.get(delta.number);
    if (base && !ordered.has(base)) {
      const waiting = waitingFor.get(base);
      if (waiting) waiting.push(delta);
      else waitingFor.set(base, [delta]);
      continue;
    }
    for (const ready = [delta]; ready.length > 0;) {
      const current = ready.pop()!;
      ordered.add(current);
      for (const follower of waitingFor.get(current) ?? []) ready.push(follower);
    }
  }
  // Revisions in a cycle never become ready, and must not be lost.
  return [...(ordered.size === deltas.length ? ordered : new Set([...ordered, ...deltas]))];
}
