// How pairs of one file's revisions differ, found in one pass over its history.
import type { EditableText } from '@commav/delta-engine';
import type { Delta } from '@commav/format-grammar';
import { everyText, pathsTo } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../archive/archive.js';
import type { Source } from '../scope/source.js';
import { compareSides, sideOf, type Difference, type PatchOptions } from './file-change.js';
import { differenceFromLength, differenceFromScript } from './stored-differences.js';

/** At least one of the two is there. */
export interface RevisionPair {
  index: number;
  before: Delta | undefined;
  after: Delta | undefined;
}

/** Takes the results, by the pairs' indexes and in no set order. */
export interface Collector {
  /** Asked before any work on a pair. `expectedSize` is given for a patch that holds a whole text. */
  wants(index: number, expectedSize?: number): boolean;
  /** The difference is undefined if there is none. */
  add(index: number, difference: Difference | undefined): void;
}

export interface Comparison {
  source: Source;
  archive: Archive;
  path: string;
  options: PatchOptions;
  /** What `canUseStoredScripts` says. */
  isFast: boolean;
  collector: Collector;
}

function byRevision(pairs: RevisionPair[]): Map<Delta, RevisionPair[]> {
  const pairsOf = new Map<Delta, RevisionPair[]>();
  function note(delta: Delta | undefined, pair: RevisionPair): void {
    if (delta && !pairsOf.get(delta)?.push(pair)) pairsOf.set(delta, [pair]);
  }
  for (const pair of pairs) {
    note(pair.before, pair);
    if (pair.after !== pair.before) note(pair.after, pair);
  }
  return pairsOf;
}

/** If it throws, some pairs may be left without a result. */
export function compareRevisions(
  { source, archive, path, options, isFast, collector }: Comparison,
  pairs: RevisionPair[],
): void {
  const { history } = archive;
  const pairsOf = byRevision(pairs);
  /** For a pair of which the pass has come to one revision, its text, or `done` if a script has answered. */
  const begun = new Map<RevisionPair, EditableText | 'done'>();

  function beforeStep(base: Delta, delta: Delta, baseText: EditableText): void {
    for (const pair of pairsOf.get(delta) ?? []) {
      if ((pair.before !== base && pair.after !== base) || !collector.wants(pair.index)) continue;
      const step = { version: { source, archive, delta }, base, baseText, reversed: delta === pair.before };
      const difference = isFast && differenceFromScript(path, step, options);
      if (difference !== false) collector.add(pair.index, difference);
      begun.set(pair, difference === false ? baseText.fork() : 'done');
    }
  }

  function arrive(pair: RevisionPair, delta: Delta, text: EditableText): void {
    const { index, before, after } = pair;
    const [other, otherText] = [delta === before ? after : before, begun.get(pair)];
    const wholeSize = options.patch && !other ? history.head!.text.length : 0;
    begun.delete(pair);
    if (otherText === 'done' || !collector.wants(index, wholeSize)) return;
    if (other && other !== delta && !otherText) {
      const isNextStep = other.number === delta.next || delta.branches.includes(other.number);
      if (!isNextStep) begun.set(pair, text.fork());
      return;
    }
    const difference = isFast && !other && differenceFromLength(text, !before, options);
    if (difference) return collector.add(index, difference);
    const { keywordMode } = options;
    const [oldSide, newSide] = [before, after].map(
      (each) =>
        each &&
        sideOf({ source, archive, delta: each }, (each === delta ? text : otherText!).toBytes(), { keywordMode }),
    );
    collector.add(index, compareSides(path, oldSide, newSide, options));
  }

  for (const [delta, text] of everyText(history, undefined, {
    through: pathsTo(history, pairsOf.keys()),
    beforeStep,
  })) {
    for (const pair of pairsOf.get(delta) ?? []) arrive(pair, delta, text);
  }
}
