import { ByteSink, toBytes } from '../byte-sink.js';
import { Lines, NEWLINE } from '../lines.js';
import { changedBlocks, type Block } from './blocks.js';
import { WordMerger } from './merge-words.js';

/**
 * What to do where both sides changed the same lines.
 * `markers` shows both sides (`merge -E`). `markers-with-base` shows the base too, and also marks changes that
 * both sides made alike (`-A`). `take-theirs` takes the other side without a word (`-e`).
 */
export type ConflictStyle = 'markers' | 'markers-with-base' | 'take-theirs';

/** How {@link mergeTexts} treats conflicts. */
export interface MergeOptions {
  /** Default: `markers`. */
  style?: ConflictStyle | undefined;
  /** The names in conflict markers: mine, base, theirs. */
  labels?: readonly (Uint8Array | string)[] | undefined;
  /** Settle a conflict whose changes touch different words. One too large for that stays a conflict. */
  words?: boolean | undefined;
}

/** The outcome of a three-way merge. */
export interface MergeResult {
  /** The merged text, with any conflict markers. */
  text: Uint8Array<ArrayBuffer>;
  /** How many conflicts are marked. */
  conflicts: number;
}

function sameSpans(mine: Lines, theirs: Lines, block: Block): boolean {
  const count = block.mine[1] - block.mine[0];
  if (count !== block.theirs[1] - block.theirs[0]) return false;
  for (let line = 0; line < count; line++) {
    if (!mine.sameLine(block.mine[0] + line, theirs, block.theirs[0] + line)) return false;
  }
  return true;
}

/** Carries the changes that lead from `base` to `theirs` into `mine`. */
export function mergeTexts(
  mine: Uint8Array,
  base: Uint8Array,
  theirs: Uint8Array,
  options: MergeOptions = {},
): MergeResult {
  const { style = 'markers', labels = [] } = options;
  const lines = { mine: new Lines(mine), base: new Lines(base), theirs: new Lines(theirs) };
  const names = { mine: labels[0] ?? 'mine', base: labels[1] ?? 'base', theirs: labels[2] ?? 'theirs' };
  const wordMerger = options.words ? new WordMerger() : undefined;
  const out = new ByteSink(Math.ceil(mine.length * 1.1) + 1024);
  let conflicts = 0;
  let copied = 0;

  function marker(signs: string, label?: Uint8Array | string): void {
    if ((out.lastByte ?? NEWLINE) !== NEWLINE) out.text('\n');
    out.text(label === undefined ? signs : `${signs} `);
    out.bytes(toBytes(label ?? ''));
    out.text('\n');
  }

  for (const block of changedBlocks(lines.mine, lines.base, lines.theirs)) {
    const part = (side: keyof typeof lines): Uint8Array => lines[side].slice(...block[side]);
    const isAlike = block.changedBy === 'both' && sameSpans(lines.mine, lines.theirs, block);
    if (block.changedBy === 'mine' || (isAlike && style !== 'markers-with-base')) continue;
    out.bytes(lines.mine.slice(copied, block.mine[0]));
    copied = block.mine[1];

    const mayMergeWords = block.changedBy === 'both' && !isAlike;
    const settled = mayMergeWords ? wordMerger?.merge(part('mine'), part('base'), part('theirs')) : undefined;
    if (settled !== undefined) {
      out.text(settled);
    } else if (block.changedBy === 'theirs' || style === 'take-theirs') {
      out.bytes(part('theirs'));
    } else {
      conflicts++;
      const first = isAlike ? 'base' : 'mine';
      marker('<<<<<<<', names[first]);
      out.bytes(part(first));
      if (style === 'markers-with-base' && !isAlike) {
        marker('|||||||', names.base);
        out.bytes(part('base'));
      }
      marker('=======');
      out.bytes(part('theirs'));
      marker('>>>>>>>', names.theirs);
    }
  }
  out.bytes(lines.mine.slice(copied, lines.mine.count));
  return { text: out.finish(), conflicts };
}
