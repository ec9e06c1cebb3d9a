// What commands commonly ask of each history, for a `ConsistencyCheck`.
import { hashOf } from '../../base/hash.js';
import { baseOf } from '../base/base.js';
import type { Question } from './consistency-check.js';

/** The revision that the working file stands on. */
export const BASE_REVISION: Question = (archive) => baseOf(archive)?.number;

/** Every check-in and every removal of a revision changes the answer. */
export const ALL_REVISIONS: Question = ({ file, history: { head } }) =>
  head && `${file.deltas.length} ${head.number} ${head.stamp} ${head.commitId} ${file.branch}`;

/** Adding, moving or deleting a symbol changes the answer. */
export const ALL_SYMBOLS: Question = ({ file: { symbols } }) =>
  symbols[0] && `${symbols[0].name} ${hashOf(symbols.map(({ number }) => number).join())}`;
