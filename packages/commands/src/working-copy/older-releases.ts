/*
 * Reads the two notes that releases before the record left in a tree. Nothing writes them any more, and they count only for
 * a file that has no entry. Trees hold both forms, so the recipes must never change.
 */
import { decodeText } from '@commav/format-grammar';
import type { Archive } from '../archive/archive.js';
import { hashOf } from '../base/hash.js';
import { quotePath } from '../base/quoting.js';
import type { FileStatus } from '../files/file-system.js';

const LINK_NOTE = 'Saved through a symbolic link to ';

const [MICROSECOND, MILLISECOND, SECOND] = [1000n, 1_000_000n, 1_000_000_000n];

/** Whether a line in the history's description says that a link to this target was saved. Undefined if there is no such line. */
export function isNotedLink({ file }: Archive, target: string): boolean | undefined {
  const lines = decodeText(file.description.bytes).split('\n');
  const note = lines.find((line) => line.startsWith(LINK_NOTE));
  return note === undefined ? undefined : note === LINK_NOTE + quotePath(target);
}

/**
 * A restore of an older text ended the file's time with a number of microseconds that was made from the state of the history,
 * so any later check-in voids the mark. It filled the fraction of the millisecond or, earlier, that of the second.
 */
export function hasRestoreMark({ file }: Archive, { modified }: FileStatus): boolean {
  const hash = BigInt(hashOf(`${file.head} ${file.deltas.length}`));
  return [MILLISECOND, SECOND].some(
    (period) => modified % period === (1n + (hash % (period / MICROSECOND - 1n))) * MICROSECOND,
  );
}
