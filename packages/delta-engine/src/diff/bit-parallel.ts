// An exact search whose cost follows the texts' lengths, and not the number of edits. It takes over where Myers' is slow.
import type { Box, Cut } from './midpoint.js';

/** One bit of a 32-bit integer is left for the carry. */
const WORD_BITS = 31;
const ALL_SET = 0x7fffffff;

/**
 * For each prefix of `a`, the length of its longest common subsequence with `b`, by the bit-vector recurrence in
 * M. Crochemore et al., "A fast and practical bit-vector algorithm for the longest common subsequence problem" (2001).
 * It takes one word of `a` at a time, so that `masks`, which must be all zero, needs only one word for each line id.
 */
function prefixScores(a: Int32Array, b: Int32Array, masks: Int32Array): Int32Array {
  const scores = new Int32Array(a.length + 1);
  const carries = new Uint8Array(b.length);
  for (let start = 0; start < a.length; start += WORD_BITS) {
    const width = Math.min(WORD_BITS, a.length - start);
    for (let bit = 0; bit < width; bit++) masks[a[start + bit]!]! |= 1 << bit;
    let vector = ALL_SET;
    for (let row = 0; row < b.length; row++) {
      const matches = vector & masks[b[row]!]!;
      const sum = (vector + matches + carries[row]!) | 0;
      carries[row] = sum >>> WORD_BITS;
      vector = (sum | (vector ^ matches)) & ALL_SET;
    }
    for (let bit = 0; bit < width; bit++) {
      masks[a[start + bit]!] = 0;
      scores[start + bit + 1] = scores[start + bit]! + 1 - ((vector >> bit) & 1);
    }
  }
  return scores;
}

/** About how many steps {@link bitParallelCut} takes. */
export function bitParallelCost({ aFrom, aTo, bFrom, bTo }: Box): number {
  return Math.ceil((aTo - aFrom) / WORD_BITS) * (bTo - bFrom);
}

/** Where a shortest edit path crosses the middle of `b`, as in Hirschberg's method. Neither side may be empty. */
export function bitParallelCut(a: Int32Array, b: Int32Array, box: Box, masks: Int32Array): Cut {
  const lines = a.subarray(box.aFrom, box.aTo);
  // A single line has no middle, so the cut comes right before its match, if it has one.
  if (box.bTo - box.bFrom === 1) {
    const match = lines.indexOf(b[box.bFrom]!);
    return { a: match < 0 ? box.aTo : box.aFrom + match, b: box.bFrom, isOptimal: true };
  }
  const middle = (box.bFrom + box.bTo) >>> 1;
  const before = prefixScores(lines, b.subarray(box.bFrom, middle), masks);
  const after = prefixScores(lines.toReversed(), b.subarray(middle, box.bTo).toReversed(), masks);
  const total = (cut: number): number => before[cut]! + after[lines.length - cut]!;
  let best = 0;
  for (let cut = 1; cut <= lines.length; cut++) if (total(cut) > total(best)) best = cut;
  return { a: box.aFrom + best, b: middle, isOptimal: true };
}
