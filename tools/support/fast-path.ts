import type { LongTextSizes } from '../../packages/commands/src/files/long-text.js';

/** With these, even the smallest file takes the fast path for a long head, in many pieces. */
export const TINY_SIZES: LongTextSizes = { smallestFile: 0, latestStart: 1 << 16, window: 16 };
