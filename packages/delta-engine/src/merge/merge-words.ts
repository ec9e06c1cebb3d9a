import { diff3Merge } from 'node-diff3';
import { splitWords } from '../words.js';

/** node-diff3's time follows the number of pairs of equal words. These bound it for one conflict and for a file. */
const PAIRS_PER_CONFLICT = 5_000_000;
const PAIRS_PER_MERGE = 50_000_000;

function equalPairs(base: string[], side: string[]): number {
  const counts = new Map<string, number>();
  for (const word of base) counts.set(word, (counts.get(word) ?? 0) + 1);
  return side.reduce((pairs, word) => pairs + (counts.get(word) ?? 0), 0);
}

/** Settles line conflicts word by word, within a budget of work. */
export class WordMerger {
  private pairsLeft = PAIRS_PER_MERGE;

  /** The merged region as a byte string; undefined if the changes touch the same words or it is too large. */
  merge(...regions: [mine: Uint8Array, base: Uint8Array, theirs: Uint8Array]): string | undefined {
    const [mine, base, theirs] = regions.map(splitWords);
    if (!mine || !base || !theirs) return undefined;

    const shortest = Math.min(mine.length, base.length, theirs.length);
    const agreeAt = (index: number): boolean =>
      mine.at(index) === base.at(index) && theirs.at(index) === base.at(index);
    let head = 0;
    while (head < shortest && agreeAt(head)) head++;
    let tail = 0;
    while (head + tail < shortest && agreeAt(-1 - tail)) tail++;
    const middle = (words: string[]): string[] => words.slice(head, words.length - tail);

    const pairs = equalPairs(middle(base), middle(mine)) + equalPairs(middle(base), middle(theirs));
    if (pairs > Math.min(PAIRS_PER_CONFLICT, this.pairsLeft)) return undefined;
    this.pairsLeft -= pairs;
    // node-diff3 keys a plain object by word, so none may be `constructor` or the like.
    const marked = (words: string[]): string[] => middle(words).map((word) => `.${word}`);
    const merged = diff3Merge(marked(mine), marked(base), marked(theirs), { excludeFalseConflicts: true });
    if (merged.some((region) => region.conflict)) return undefined;
    const words = merged.flatMap((region) => region.ok ?? []).map((word) => word.slice(1));
    return [base.slice(0, head), words, base.slice(base.length - tail)].flat().join('');
  }
}
