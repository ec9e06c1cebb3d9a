import type { Box } from './midpoint.js';

const ABSENT = 0;
const REPEATED = -1;

/** For each id, its only position plus one, or ABSENT or REPEATED. */
function solePositions(ids: Int32Array, from: number, to: number, idCount: number): Int32Array {
  const positions = new Int32Array(idCount);
  for (let index = from; index < to; index++) {
    positions[ids[index]!] = positions[ids[index]!] === ABSENT ? index + 1 : REPEATED;
  }
  return positions;
}

/**
 * Cuts a box at the longest in-order chain of lines that occur once on each side, and gives the boxes between them.
 * This keeps a diff readable and short when it has too many changes for an exact search.
 */
export function boxesBetweenAnchors(a: Int32Array, b: Int32Array, box: Box, idCount: number): Box[] {
  const inA = solePositions(a, box.aFrom, box.aTo, idCount);
  const inB = solePositions(b, box.bFrom, box.bTo, idCount);
  const partner = (index: number): number => inB[a[index]!]! - 1;

  // chainEnds[n] is the anchor that ends the best chain of n + 1 so far.
  const chainEnds = new Int32Array(box.aTo - box.aFrom);
  const previous = new Int32Array(a.length);
  let longest = 0;
  for (let index = box.aFrom; index < box.aTo; index++) {
    if (inA[a[index]!]! <= 0 || partner(index) < 0) continue;
    let low = longest > 0 && partner(chainEnds[longest - 1]!) < partner(index) ? longest : 0;
    for (let high = longest; low < high;) {
      const middle = (low + high) >>> 1;
      if (partner(chainEnds[middle]!) < partner(index)) low = middle + 1;
      else high = middle;
    }
    previous[index] = low > 0 ? chainEnds[low - 1]! : -1;
    chainEnds[low] = index;
    if (low === longest) longest++;
  }

  const boxes: Box[] = [];
  let { aTo, bTo } = box;
  for (let anchor = longest > 0 ? chainEnds[longest - 1]! : -1; anchor >= 0; anchor = previous[anchor]!) {
    let aFrom = anchor + 1;
    let bFrom = partner(anchor) + 1;
    for (; aFrom < aTo && bFrom < bTo && a[aFrom] === b[bFrom]; bFrom++) aFrom++;
    if (aFrom < aTo || bFrom < bTo) boxes.push({ aFrom, aTo, bFrom, bTo });
    aTo = anchor;
    bTo = partner(anchor);
  }
  boxes.push({ ...box, aTo, bTo });
  return boxes;
}
