import { formatDate, formatStamp } from '@commav/datetime';
import { deltaDate, FormatError, RcsString, type Delta, type RcsFile } from '../../index.js';
import { link } from '../add-revision.js';
import { tidyLog } from '../log-text.js';
import { compareStamps } from '../stamps.js';
import { RevisionText, serializeTrusted, storeText, type Parent } from '../store-text.js';
import { ownBytes, periodOf, treeOf } from './input.js';

/** One revision for {@link fromTexts}. */
export interface NewRevision {
  /** The whole text. A string is stored as UTF-8. */
  text: Uint8Array | string;
  /** When it was made. The format keeps whole seconds. A string without a zone is read as UTC. */
  date: Date | string;
  /** Who made it: a name without white space, `:` or `;`. */
  author: string;
  /** The log message. As in `ci`, it is trimmed and ends in one newline. Default: the mark that RCS stores for an empty log. */
  log?: Uint8Array | string | undefined;
  /** Default: `Exp`. */
  state?: string | undefined;
}

const NOTHING = RcsString.from('');

function newDelta(number: string, revision: NewRevision): Delta {
  const { date, author, log, state = 'Exp' } = revision;
  // That is its name in `checkIn`, and it must not be dropped.
  if ((log ?? undefined) === undefined && 'message' in revision) {
    throw new TypeError(`give the message of revision ${number} as log`);
  }
  if (typeof author !== 'string') throw new TypeError(`the author of revision ${number} must be a string`);
  const stamp = formatStamp(periodOf(`the date of revision ${number}`, date).start);
  const message = RcsString.from(tidyLog(ownBytes(`the log of revision ${number}`, log ?? '')));
  return { number, stamp, author, state, branches: [], log: message, text: NOTHING };
}

function requireInOrder(earlier: Delta, later: Delta): void {
  if (compareStamps(earlier.stamp, later.stamp) <= 0) return;
  const [first, second] = [earlier, later].map((delta) => `revision ${delta.number} (${formatDate(deltaDate(delta))})`);
  throw new FormatError('invalid-value', `the texts must come oldest first, but ${second} is older than ${first}`);
}

/**
 * Makes a model whose revisions 1.1, 1.2 and so on have these texts, as a row of `ci -f` would. It holds only two
 * of the texts at a time, so a generator can feed it a history of any length.
 *
 * @example
 * ```ts
 * const file = fromTexts([{ text: 'Hello\n', date: new Date(), author: 'al', log: 'Start' }]);
 * ```
 * @throws `FormatError` with code `invalid-value` if the dates are not in order, or if a name cannot be stored
 */
export function fromTexts(revisions: Iterable<NewRevision>): RcsFile {
  const comment = RcsString.from('# ');
  const file: RcsFile = { access: [], symbols: [], locks: [], strict: true, comment, deltas: [], description: NOTHING };
  const tree = treeOf(file);
  let parent: Parent | undefined;
  for (const revision of revisions) {
    const delta = newDelta(`1.${file.deltas.length + 1}`, revision);
    if (parent) requireInOrder(parent.delta, delta);
    const bytes = ownBytes(`the text of revision ${delta.number}`, revision.text);
    storeText(tree, delta, bytes, parent);
    link(tree, delta, parent?.delta);
    parent = { delta, text: RevisionText.whole(bytes) };
  }
  file.deltas.reverse();
  // The writer knows which names the format can hold.
  serializeTrusted(file);
  return file;
}
