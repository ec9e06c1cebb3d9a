import { mergeTexts } from '@commav/delta-engine';
import { encodeText, type Delta } from '@commav/format-grammar';
import { lineage } from '@commav/format-grammar/revisions/internal';
import type { Archive } from '../../archive/archive.js';
import { expandedText, modeOf, type KeywordOptions } from '../../archive/expansion.js';
import { RcsError } from '../../base/error.js';

/** The changes from one revision to another, to merge into a checked-out text. */
export interface Join {
  /** Where the changes start. Default: the common ancestor of `other` and the checked-out revision. */
  base?: string | undefined;
  /** Where they end. */
  other: string;
}

export function binaryMergeError({ files }: Archive): RcsError {
  return new RcsError('bad-request', 'merging binary files', { file: files.workingFile });
}

function commonAncestor({ history }: Archive, left: Delta, right: Delta): Delta {
  const leftLine = new Set(lineage(history, left));
  const ancestor = lineage(history, right).find((delta) => leftLine.has(delta));
  if (ancestor && ancestor !== left && ancestor !== right) return ancestor;
  throw history.error('bad-revision', `common ancestor of ${left.number} and ${right.number} undefined`);
}

export function resolveJoins(archive: Archive, target: Delta, joins: Join[]): [base: Delta, other: Delta][] {
  return joins.map((join) => {
    const base = join.base === undefined ? undefined : archive.select(join.base);
    const other = archive.select(join.other);
    return [base ?? commonAncestor(archive, target, other), other];
  });
}

export function applyJoins(
  archive: Archive,
  target: Delta,
  text: Uint8Array,
  joins: [base: Delta, other: Delta][],
  { keywordMode }: KeywordOptions,
): { text: Uint8Array; conflicts: number } {
  if (joins.length > 0 && [target, ...joins.flat()].some((delta) => modeOf(archive, delta, { keywordMode }) === 'b')) {
    throw binaryMergeError(archive);
  }
  const total = { text, conflicts: 0 };
  let label = target.number;
  for (const [base, other] of joins) {
    archive.context.emit({ type: 'merging', base: base.number, other: other.number });
    const labels = [label, base.number, other.number].map(encodeText);
    const textOf = (delta: Delta): Uint8Array => expandedText(archive, delta, { keywordMode });
    const merged = mergeTexts(total.text, textOf(base), textOf(other), { labels });
    archive.context.emit({ type: 'merged', conflicts: merged.conflicts });
    total.text = merged.text;
    total.conflicts += merged.conflicts;
    label += `,${base.number}:${other.number}`;
  }
  return total;
}
