import { boxesBetweenAnchors } from './anchors.js';
import { bitParallelCost, bitParallelCut } from './bit-parallel.js';
import { MidpointSearch, type Box } from './midpoint.js';

/** Up to this many lines on both sides together, not counting common ends, the result is always a shortest diff. */
const ORDINARY_SIZE = 120_000;

/** The cost cap for Myers' search, which takes about D²/4 steps for D edits. So this allows some 2,800. */
const EXACT_STEPS = 2_000_000;
/** Past the cap in a larger text, each search looks this far ahead, which makes the whole linear. */
const ROUGH_STEPS = 4_000;

/** Where more lines than this, and most of all lines, occur on one side only, an exact search gets less time. */
const LARGE_REWRITE = 20_000;
const REWRITE_STEPS = 100_000;

/** One text's lines as numbers, and which of them are outside the common subsequence. */
export interface Side {
  ids: Int32Array;
  changed: Uint8Array;
}

/** The lines of a side that occur on the other side at all. Only they need searching. */
interface Candidates {
  ids: Int32Array;
  positions: Int32Array;
  changed: Uint8Array;
}

function findCandidates({ ids, changed }: Side, other: Int32Array, idCount: number): Candidates {
  const occurs = new Uint8Array(idCount);
  for (let index = 0; index < other.length; index++) occurs[other[index]!] = 1;
  const kept = new Int32Array(ids.length);
  const positions = new Int32Array(ids.length);
  let count = 0;
  for (let index = 0; index < ids.length; index++) {
    if (occurs[ids[index]!]) {
      kept[count] = ids[index]!;
      positions[count++] = index;
    } else {
      changed[index] = 1;
    }
  }
  return { ids: kept.subarray(0, count), positions, changed };
}

function markChanged({ positions, changed }: Candidates, from: number, to: number): void {
  for (let index = from; index < to; index++) changed[positions[index]!] = 1;
}

function trim(a: Int32Array, b: Int32Array, { aFrom, aTo, bFrom, bTo }: Box): Box {
  for (; aFrom < aTo && bFrom < bTo && a[aFrom] === b[bFrom]; bFrom++) aFrom++;
  for (; aFrom < aTo && bFrom < bTo && a[aTo - 1] === b[bTo - 1]; bTo--) aTo--;
  return { aFrom, aTo, bFrom, bTo };
}

/** Marks as changed all that is outside a common subsequence: a longest one, unless the texts are large and far apart. */
export function align(first: Side, second: Side, isCapped: boolean): void {
  const idCount = first.ids.length + second.ids.length;
  const a = findCandidates(first, second.ids, idCount);
  const b = findCandidates(second, first.ids, idCount);
  const search = new MidpointSearch(a.ids, b.ids);
  let pending: Box[] = [{ aFrom: 0, aTo: a.ids.length, bFrom: 0, bTo: b.ids.length }];
  const oneSided = idCount - a.ids.length - b.ids.length;
  const isRewritten = oneSided > Math.max(LARGE_REWRITE, idCount / 2);
  let mostSteps = !isCapped ? Infinity : isRewritten ? REWRITE_STEPS : EXACT_STEPS + 2 * idCount;
  const isOrdinary = idCount <= ORDINARY_SIZE;
  let masks: Int32Array | undefined;

  while (pending.length > 0) {
    const box = trim(a.ids, b.ids, pending.pop()!);
    if (box.aFrom === box.aTo || box.bFrom === box.bTo) {
      markChanged(a, box.aFrom, box.aTo);
      markChanged(b, box.bFrom, box.bTo);
      continue;
    }
    // Once Myers' search has proved slow on these texts, it gets only a fraction of what the other search would cost.
    const allowed = masks ? Math.min(mostSteps, ROUGH_STEPS + bitParallelCost(box) / 16) : mostSteps;
    let cut = search.find(box, allowed);
    if (!cut.isOptimal && isOrdinary) cut = bitParallelCut(a.ids, b.ids, box, (masks ??= new Int32Array(idCount)));
    if (cut.isOptimal || mostSteps === ROUGH_STEPS) {
      pending.push({ ...box, aFrom: cut.a, bFrom: cut.b }, { ...box, aTo: cut.a, bTo: cut.b });
    } else {
      mostSteps = ROUGH_STEPS;
      pending = pending.concat(boxesBetweenAnchors(a.ids, b.ids, box, idCount));
    }
  }
}
