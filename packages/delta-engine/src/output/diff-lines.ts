import { compareLines, type Hunk } from '../diff/diff.js';
import { Lines } from '../lines.js';
import { normalizer } from './ignore.js';
import type { DiffOptions } from './options.js';

/** Compares two texts line by line. The result is a shortest one unless the texts are very long and far apart. */
export function diffLines(
  before: Uint8Array,
  after: Uint8Array,
  options: Pick<DiffOptions, 'ignoreCase' | 'ignoreSpace'> = {},
): Hunk[] {
  return compareLines(new Lines(before), new Lines(after), { normalize: normalizer(options) });
}
