// What a page holds besides its code: an index, and the `,v` files joined into blocks. Each is gzipped on its own,
// so that the first view needs only the index, and a file only its block.
import type { Outline, OutlineFile } from '@commav/commands/internal';

export interface PackedFile extends OutlineFile {
  /** Undefined for a file that could not be read. */
  place: [block: number, offset: number, length: number] | undefined;
}

export interface Index extends Outline {
  title: string;
  /** What to try for text that is not UTF-8. */
  encoding: string | undefined;
  files: PackedFile[];
}

export const INDEX_ID = 'index';

export const blockId = (block: number): string => `block-${block}`;
