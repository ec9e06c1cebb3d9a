// What a page holds besides its code: an index, and the `,v` files joined into blocks. Each is gzipped on its own,
// so that the first view needs only the index, and a file only its block.
import type { TimelineCommit, TimelineFile } from '@commav/commands';

export interface StoredFile extends TimelineFile {
  /** `path` has a number after it if several files share this one. */
  sharedPath?: string;
  /** Undefined for a file that could not be read. */
  place: [block: number, offset: number, length: number] | undefined;
}

export interface Index {
  title: string;
  /** What to try for text that is not UTF-8. */
  encoding: string | undefined;
  files: StoredFile[];
  commits: TimelineCommit[];
  trunk: number | undefined;
  /** As `rcs tags` lists them. */
  symbols: { name: string; time: number | undefined; files: number }[];
}

export const INDEX_ID = 'index';

export const blockId = (block: number): string => `block-${block}`;
