// What commands commonly ask of each history, for a `ConsistencyCheck`.
import { hashOf } from '../../base/hash.js';
import { latestRevision } from '../latest-revision.js';
import type { Question } from './consistency-check.js';

/** The revision that a save would go on from. */
export const LATEST_REVISION: Question = (archive) => latestRevision(archive)?.number;

/** Every check-in and every removal of a revision changes the answer. */
export const ALL_REVISIONS: Question = ({ file, history: { head } }) =>
  head && `${file.deltas.length} ${head.number} ${head.stamp} ${head.commitId} ${file.branch}`;

/** Adding, moving or deleting a symbol changes the answer. */
export const ALL_SYMBOLS: Question = ({ file: { symbols } }) =>
  symbols[0] && `${symbols[0].name} ${hashOf(symbols.map(({ number }) => number).join())}`;
